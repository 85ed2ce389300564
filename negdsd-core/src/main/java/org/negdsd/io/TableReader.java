package org.negdsd.io;

import com.google.common.io.CountingInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Formulas;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.columns.ColumnChooser;
import org.negdsd.internal.read.document.Document;
import org.negdsd.internal.read.edges.EdgeReader;
import org.negdsd.internal.read.folder.Folder;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.parser.Documents;
import org.negdsd.internal.read.rows.ListCursor;
import org.negdsd.internal.read.rows.ResultSetCursor;
import org.negdsd.internal.read.rows.SampledRows;
import org.negdsd.internal.read.rows.SheetText;
import org.negdsd.internal.read.store.Edges;
import org.negdsd.internal.read.store.RowStore;
import org.negdsd.internal.read.table.Cursor;
import org.negdsd.internal.read.table.Labels;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.table.Typed;
import org.negdsd.internal.read.text.Blocks;
import org.negdsd.internal.read.text.Decoding;
import org.negdsd.internal.read.text.Sample;
import org.negdsd.internal.run.Logs;
import org.negdsd.internal.run.Workers;
import org.negdsd.internal.shared.Vertices;

/** The one way through: a source, a header and rows, the chosen columns, the edges. */
final class TableReader {
  /** Calls the one method below that reads its sort of input. */
  interface Source {
    EdgeRows readWith(TableReader reader) throws IOException;
  }

  private interface Rows {
    void addTo(EdgeReader reader) throws IOException;
  }

  private static final String NOT_TEXT = "ignored the options that say how to split a text";

  private final ReadOptions options;
  private final EdgeTable.@Nullable Format format;
  private final EdgeTable.Kind kind;
  private final Workers workers;
  private final Remarks remarks = new Remarks();

  /** What a place in this input is called. */
  private String unit = "line";

  TableReader(
      ReadOptions options,
      EdgeTable.@Nullable Format format,
      EdgeTable.Kind kind,
      Workers workers) {
    this.workers = workers;
    this.options = options;
    this.format = format;
    this.kind = kind;
  }

  EdgeRows read(Source source) throws IOException {
    Refusal fault;
    try {
      return source.readWith(this);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (Refusal e) {
      fault = e;
    } catch (NoSuchFileException e) {
      fault = new Refusal("no such file");
    } catch (AccessDeniedException e) {
      fault = new Refusal("permission denied");
    } catch (CharacterCodingException e) {
      fault =
          new Refusal(
              "this is binary data, or text that is cut off or not in the encoding that its start"
                  + " or "
                  + Cure.ENCODING
                  + " gives");
    }
    // A doubt about the columns is often the cause, and its cure the one that works.
    String shape = remarks.doubtedShape().orElse("");
    boolean misread = !shape.isEmpty() && !shape.equals(fault.getMessage());
    StringBuilder message =
        new StringBuilder(
            misread ? options.name + ": " + shape + "\nRead as a table, it fails: " : "");
    message.append(fault.in(options.name, unit));
    for (String warning : shape.isEmpty() ? remarks.warnings() : List.<String>of()) {
      message.append(warning.equals(fault.getMessage()) ? "" : "\nAlso, " + warning);
    }
    if (Formulas.isIn(message.toString()) && message.indexOf(Formulas.CURE) < 0) {
      message.append("\nTo calculate the formulas, " + Formulas.CURE);
    }
    throw new InputException(message.toString());
  }

  EdgeRows path(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return folder(path);
    }
    try (InputStream raw = Files.newInputStream(path)) {
      return bytes(raw, Files.isRegularFile(path) ? Files.size(path) : 0);
    }
  }

  EdgeRows stream(InputStream stream, boolean again) throws IOException {
    PushbackInputStream own =
        new PushbackInputStream(stream) {
          @Override
          public void close() {
            // The stream is the caller's.
          }
        };
    if (again) {
      int next = own.read();
      if (next < 0) {
        throw new Refusal("this stream has been read already; open it again");
      }
      own.unread(next);
    }
    return bytes(own, 0);
  }

  EdgeRows lists(List<String> header, Iterator<? extends List<?>> rows) throws IOException {
    unit = "row";
    if (!header.isEmpty()) {
      return cursor("rows", header, new ListCursor(rows, header.size()));
    }
    ReadOptions asText = SheetText.options(options);
    SheetText sheet = new SheetText(rows, options);
    Sample sample = new Sample(new Blocks(sheet), asText);
    TextTable text = open(format, sample, asText);
    Labels labels = (ids, layers) -> sheet.restore(text.labels().apply(ids, layers));
    return finish(text.table(), labels, true, asText, edges -> edges.add(text, sample, () -> 0));
  }

  EdgeRows resultSet(ResultSet rows, boolean again) throws IOException {
    unit = "row";
    ResultSetCursor cursor = new ResultSetCursor(rows, again, options.needsTimes());
    return cursor("result set", cursor.header(), cursor);
  }

  private EdgeRows cursor(String description, List<String> header, Cursor cursor)
      throws IOException {
    if (options.describesTable() || format != null || options.skipLines > 0) {
      remarks.note(NOT_TEXT);
    }
    SampledRows rows = new SampledRows(header, cursor);
    return finish(rows.table(description), Labels.NONE, true, options, edges -> edges.add(rows));
  }

  /** The length is 0 where it is unknown. */
  private EdgeRows bytes(InputStream stream, long length) throws IOException {
    CountingInputStream raw = new CountingInputStream(stream);
    Decoding decoding = Decoding.open(raw, options.charset, remarks);
    try (InputStream text = decoding.stream) {
      EdgeTable.Format known = Formats.known(format, decoding.head(), options);
      if (known != null && Documents.includes(known)) {
        return document(Documents.read(known, decoding, options, remarks));
      }
      Sample sample = new Sample(new Blocks(text), options);
      TextTable table = open(known, sample, options);
      return finish(
          table.table(),
          table.labels(),
          decoding.declared,
          options,
          edges ->
              edges.add(table, sample, () -> length == 0 ? 0 : raw.getCount() / (double) length));
    }
  }

  private EdgeRows document(Document document) throws IOException {
    if (options.describesTable()) {
      remarks.note(NOT_TEXT);
    }
    Table table = document.table();
    return finish(
        table,
        Labels.NONE,
        true,
        options,
        edges -> {
          document.doubt(table, edges.columns(), options, remarks);
          edges.declare(document.vertices());
          edges.add(document.rows());
        });
  }

  private EdgeRows folder(Path path) throws IOException {
    Folder folder = new Folder(path, options, remarks, (sample, own) -> open(format, sample, own));
    return finish(
        folder.table(),
        Labels.NONE,
        options.charset != null,
        options,
        edges -> folder.read(edges::add));
  }

  private TextTable open(EdgeTable.@Nullable Format chosen, Sample sample, ReadOptions own) {
    return Formats.open(chosen, new Input(sample, own, kind, chosen != null, remarks));
  }

  private EdgeRows finish(Table table, Labels labels, boolean utf8, ReadOptions own, Rows rows)
      throws IOException {
    if ((own.lowerOnly || own.upperOnly) && !table.has(Table.Trait.MATRIX_CELLS)) {
      throw new Refusal(
          "a triangle was chosen, but this is no matrix; if it is one, use "
              + Cure.FORMAT.is("matrix"));
    }
    Columns columns = ColumnChooser.choose(table, kind, own, remarks);
    EdgeReader reader = new EdgeReader(table, columns, own, remarks, workers);
    rows.addTo(reader);
    Edges edges = reader.finish(labels, utf8);
    return new EdgeRows(
        edges, report(table, columns, edges, own.sheet), options.threads, options.executor);
  }

  private ReadReport report(Table table, Columns columns, Edges edges, boolean sheet) {
    List<String> warnings = options.tap == null ? remarks.warnings() : List.of();
    if (options.strict && !warnings.isEmpty()) {
      throw new Refusal(warnings.get(0));
    }
    for (String warning : warnings) {
      Logs.of(EdgeTable.class).warn("{}: {}", options.name, warning);
    }
    Map<Column, String> taken = new EnumMap<>(Column.class);
    Map<Column, Integer> numbers = new EnumMap<>(Column.class);
    if (columns.relation() >= 0) {
      numbers.put(Column.LAYER, columns.relation() + 1);
    }
    for (Column column : Column.values()) {
      if (columns.place(column) >= 0) {
        numbers.put(column, columns.place(column) + 1);
        taken.put(column, table.label(columns.place(column)));
      }
    }
    List<Integer> signs = columns.signs().terms().stream().map(term -> term.column() + 1).toList();
    return new ReadReport(
        table.description(),
        taken,
        new ReadReport.Positions(
            Collections.unmodifiableMap(numbers), signs, columns.time().numbers()),
        new ReadReport.Origin(
            SecondRead.suits(table)
                ? Optional.of(
                    new SecondRead(
                        options,
                        format,
                        kind,
                        SecondRead.header(table, columns),
                        edges.vertices(),
                        edges.timeScale(),
                        sheet,
                        edges.store().droppedFirst))
                : Optional.empty(),
            Boolean.FALSE.equals(options.bipartite)
                ? List.of()
                : Vertices.select(edges.vertices(), edges.store().sourceSide()),
            List.of(),
            edges.vertices()),
        edges.listed(),
        firstEdges(edges),
        remarks.notes(),
        warnings,
        remarks.assumptions());
  }

  private List<Map<Column, String>> firstEdges(Edges edges) {
    RowStore store = edges.store();
    List<Map<Column, String>> first = new ArrayList<>();
    for (int row = 0; row < Math.min(ReadReport.FIRST_EDGES, store.size); row++) {
      Map<Column, String> edge = new EnumMap<>(Column.class);
      edge.put(Column.SOURCE, edges.vertices().get(store.source[row]));
      edge.put(Column.TARGET, edges.vertices().get(store.target[row]));
      if (!edges.layers().isEmpty()) {
        edge.put(Column.LAYER, edges.layers().get(store.layer[row]));
      }
      if (edges.numbers().isEmpty() && !options.actions) {
        edge.put(Column.WEIGHT, "1");
      }
      for (int i = 0; i < edges.numbers().size(); i++) {
        edge.put(edges.numbers().get(i), Typed.text(store.values[i][row]));
      }
      if (edges.timeStyle().isPresent()) {
        edge.put(Column.TIME, edges.timeStyle().get().show(store.time[row]));
      }
      first.add(edge);
    }
    return first;
  }
}
