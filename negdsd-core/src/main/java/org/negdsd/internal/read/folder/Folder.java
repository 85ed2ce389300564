package org.negdsd.internal.read.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.layout.Header;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.Declared;
import org.negdsd.internal.read.table.Labels;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Blocks;
import org.negdsd.internal.read.text.Decoding;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Sample;
import org.negdsd.io.Column;

/**
 * Reads the parts of a folder as one table. The largest part settles the format and the header,
 * which the others may repeat. The keys of partitions are further columns.
 */
public final class Folder {
  /** Takes a part, from where its rows start. */
  public interface PartReader {
    void read(TextTable text, Sample sample, DoubleSupplier shareRead) throws IOException;
  }

  private interface Action<T> {
    T apply(Sample sample) throws IOException;
  }

  private final List<Part> parts;
  private final ReadOptions options;

  private final TextTable model;
  private final Table table;

  /** Opens the largest part by the given function, which finds its format. */
  public Folder(
      Path path,
      ReadOptions given,
      Remarks remarks,
      BiFunction<Sample, ReadOptions, TextTable> format)
      throws IOException {

    parts = Part.in(path, remarks);
    options = given.copy();
    // Only the first part could start with counts, and no such job writes them.
    options.counts = false;
    Part largest = Collections.max(parts, Comparator.comparingLong(Part::bytes));
    model = open(largest, remarks, sample -> format.apply(sample, options));
    if (model.table().declared().origin() != Declared.Origin.COMMENT
        || model.table().has(Table.Trait.MATRIX_CELLS)
        || model.readers().get().needsAllLines()) {
      throw new Refusal(
          "a " + model.table().description() + " cannot be read in parts; name one file");
    }
    remarks.note("part files", parts.size());
    table = join();
  }

  public Table table() {
    return table;
  }

  public void read(PartReader reader) throws IOException {
    double total = parts.stream().mapToLong(Part::bytes).sum();
    long done = 0;
    for (Part part : parts) {
      done += part.bytes();
      double share = total == 0 ? 0 : done / total;
      open(
          part,
          new Remarks(),
          sample -> {
            reader.read(
                new TextTable(
                    table, model.dialect(), rows(sample).start(), () -> reader(part), Labels.NONE),
                sample,
                () -> share);
            return sample;
          });
    }
  }

  private <T> T open(Part part, Remarks notes, Action<T> action) throws IOException {
    try (InputStream raw = Files.newInputStream(part.path())) {
      Decoding decoding = Decoding.open(raw, options.charset, notes);
      try (InputStream text = decoding.stream) {
        String head = decoding.head();
        boolean hive = head.lines().findFirst().orElse("").indexOf(PartBytes.CONTROL_A) > 0;
        if (hive) {
          options.delimiter = '\t';
          options.quotes = false;
          options.comments = "";
        }
        boolean escapes = part.isSparkCsv() && !Boolean.FALSE.equals(options.quotes);
        return action.apply(
            new Sample(new Blocks(hive || escapes ? new PartBytes(text, hive) : text), options));
      }
    } catch (Refusal fault) {
      throw fault.inPart(part.name());
    }
  }

  /** The first rows of a part, without its header. */
  private Excerpt rows(Sample sample) {
    Excerpt rows = sample.split(model.dialect().delimiter());
    if (rows.size() == 0 || !model.readers().get().keepsLines()) {
      return rows;
    }
    List<String> first = rows.row(0).cells();
    List<String> header = model.table().header();
    if (first.equals(header)) {
      return rows.skip(1);
    }
    boolean named =
        header.isEmpty()
            ? options.header == null
                && Header.hasUsualEnds(first, options)
                && first.get(0).length() > 1
            : Header.hasUsualEnds(first, options) || Set.copyOf(first).equals(Set.copyOf(header));
    if (named) {
      throw new Refusal(
          rows.row(0).start().line(),
          "this part has the header "
              + Quoting.quote(String.join(", ", first))
              + ", but another has "
              + (header.isEmpty() ? "none" : Quoting.quote(String.join(", ", header))));
    }
    return rows;
  }

  private LineReader reader(Part part) {
    LineReader lines = model.readers().get();
    return part.partition().isEmpty()
        ? lines
        : new Partitioned(lines, model.table().width(), part.partition().values());
  }

  /**
   * The table with the keys of the partitions, and with a sample from as many parts as that takes.
   */
  private Table join() throws IOException {
    Table own = model.table();
    List<List<String>> sample = new ArrayList<>();
    boolean whole = true;
    for (Part part : parts) {
      if (sample.size() >= Sample.ROWS) {
        whole = false;
        break;
      }
      whole &=
          open(
              part,
              new Remarks(),
              text -> {
                sample.addAll(TableBuilder.sample(text, rows(text), reader(part), List.of()));
                return text.isWhole();
              });
    }
    List<String> header = new ArrayList<>(own.header());
    Map<Column, Integer> fixed = new HashMap<>(own.fixed());
    Set<Integer> inert = new HashSet<>();
    int width = own.width();
    for (String key : parts.get(0).partition().keySet()) {
      ColumnName name = new ColumnName(key);
      if (!own.header().isEmpty()) {
        header.add(key);
      } else if (name.means(Column.LAYER)) {
        fixed.put(Column.LAYER, width);
      }
      // A bucket or an hour is no weight.
      if (!name.means(Column.LAYER)
          && (own.header().isEmpty()
              || (!name.isUsual()
                  && !name.isSign()
                  && parts.stream()
                      .anyMatch(
                          part -> Numbers.isNumber(part.partition().getOrDefault(key, "")))))) {
        inert.add(width);
      }
      width++;
    }
    Set<Table.Trait> traits = new HashSet<>(own.traits());
    if (!whole) {
      traits.remove(Table.Trait.WHOLE);
    }
    return new Table(
        own.description(),
        header,
        width,
        sample,
        fixed,
        inert,
        traits,
        Declared.NOTHING,
        List.of());
  }
}
