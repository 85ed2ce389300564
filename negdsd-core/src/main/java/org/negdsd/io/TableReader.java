package org.negdsd.io;

import com.google.common.io.CountingInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.Cures;
import org.negdsd.internal.read.GraphKind;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.columns.ColumnChooser;
import org.negdsd.internal.read.columns.Columns;
import org.negdsd.internal.read.edges.EdgeReader;
import org.negdsd.internal.read.edges.Edges;
import org.negdsd.internal.read.layout.ForeignFormats;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Blocks;
import org.negdsd.internal.read.text.Decoding;
import org.negdsd.internal.read.text.Sample;
import org.negdsd.internal.run.Logs;

/** The one way through: bytes, a format, a header and rows, the chosen columns, the edges. */
final class TableReader {
  /** Opens the input. */
  interface Source {
    InputStream open() throws IOException;
  }

  private final ReadOptions options;
  private final EdgeTable.@Nullable Format format;
  private final GraphKind kind;
  private final Remarks remarks = new Remarks();

  TableReader(ReadOptions options, EdgeTable.@Nullable Format format, EdgeTable.Kind kind) {
    this.options = options;
    this.format = format;
    this.kind = GraphKind.valueOf(kind.name());
  }

  EdgeRows read(Source source) throws IOException {
    if (options.path != null && Files.isDirectory(options.path)) {
      throw new InputException(options.name + ": this is a folder, not a file");
    }
    Refusal fault;
    try (CountingInputStream raw = new CountingInputStream(source.open())) {
      return read(raw);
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
                  + Cures.ENCODING
                  + " gives");
    }
    // A doubt about the columns is often the cause, and its cure the one that works.
    StringBuilder message = new StringBuilder(fault.in(options.name));
    for (String warning : remarks.warnings()) {
      message.append(warning.equals(fault.getMessage()) ? "" : "\nAlso, " + warning);
    }
    throw new InputException(message.toString());
  }

  private EdgeRows read(CountingInputStream raw) throws IOException {
    long length =
        options.path != null && Files.isRegularFile(options.path) ? Files.size(options.path) : 0;
    Decoding decoding = Decoding.open(raw, options.charset, remarks);
    try (InputStream text = decoding.stream) {
      Sample sample = new Sample(new Blocks(text), options);
      Input input = new Input(sample, options, kind, format != null, remarks);
      TextTable table = (format != null ? format : detect(input)).reader().open(input);
      Columns columns = ColumnChooser.choose(table.table(), kind, options, remarks);
      Edges edges =
          new EdgeReader(table, columns, options, remarks)
              .read(
                  sample,
                  decoding.declared,
                  () -> length == 0 ? 0 : raw.getCount() / (double) length);
      return new EdgeRows(edges, report(table.table(), columns, edges), options.threads);
    }
  }

  /** The first format that knows the input. Any text may be a table, so that comes last. */
  private static EdgeTable.Format detect(Input input) {
    ForeignFormats.refuse(input);
    for (EdgeTable.Format candidate : EdgeTable.Format.values()) {
      if (candidate != EdgeTable.Format.TABLE && candidate.reader().recognizes(input)) {
        return candidate;
      }
    }
    return EdgeTable.Format.TABLE;
  }

  private ReadReport report(Table table, Columns columns, Edges edges) {
    List<String> warnings = remarks.warnings();
    if (options.strict && !warnings.isEmpty()) {
      throw new Refusal(warnings.get(0));
    }
    for (String warning : warnings) {
      Logs.of(EdgeTable.class).warn("{}: {}", options.name, warning);
    }
    Map<Column, String> taken = new EnumMap<>(Column.class);
    for (Column column : Column.values()) {
      if (columns.place(column.role()) >= 0) {
        taken.put(column, table.label(columns.place(column.role())));
      }
    }
    return new ReadReport(table.description(), taken, edges.listed(), remarks.notes(), warnings);
  }
}
