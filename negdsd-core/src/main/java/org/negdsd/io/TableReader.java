package org.negdsd.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.CountingInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.text.Blocks;
import org.negdsd.internal.read.text.Decoding;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;
import org.negdsd.internal.storage.Vertices;

/**
 * Takes an input through its stages: decoding, detection, the rows, and the checks on the whole.
 */
final class TableReader {
  private static final int MAX_THREADS = 8;
  private static final double MATRIX_TOLERANCE = 1e-9;
  private static final double MAX_MAGNITUDE = 5e299;

  private final Options options;
  private final List<String> notes = new ArrayList<>();

  private TableReader(Options options) {
    this.options = options;
  }

  static EdgeRows read(Options options, EdgeTable.Kind kind) throws IOException {
    String fault;
    if (options.path != null && Files.isDirectory(options.path)) {
      throw new InputException(options.name + ": this is a folder, not a file");
    }
    try (InputStream raw = options.source.open()) {
      return new TableReader(options).read(raw, kind);
    } catch (Refusal e) {
      fault = e.getMessage();
    } catch (NoSuchFileException e) {
      fault = "no such file";
    } catch (AccessDeniedException e) {
      fault = "permission denied";

    } catch (CharacterCodingException e) {
      fault =
          "this is binary data, or text that is cut off or not in the encoding that its start or "
              + Refusal.option("encoding", "encoding")
              + " gives";
    }
    throw new InputException(options.name + ": " + fault);
  }

  private EdgeRows read(InputStream raw, EdgeTable.Kind kind) throws IOException {
    CountingInputStream counted = new CountingInputStream(raw);
    long length =
        options.path != null && Files.isRegularFile(options.path) ? Files.size(options.path) : 0;
    Decoding decoding = Decoding.open(counted, options.charset, notes);
    Blocks blocks = new Blocks(decoding.stream);
    Sample sample = new Sample(blocks, options);
    Layout layout = new LayoutDetector(sample, options, notes).detect(kind);
    int threads =
        blocks.isFinished() && sample.block.length < options.blockBytes
            ? 1
            : Math.min(options.threads, MAX_THREADS);
    blocks.unread(sample.block, layout.bodyStart);
    Body body =
        new Body(
            blocks, layout, options, () -> length == 0 ? 0 : counted.getCount() / (double) length);
    if (layout.format == EdgeTable.Format.MATRIX) {
      Charset charset =
          Text.isUtf8(sample.block.bytes, 0, sample.block.length) ? UTF_8 : Text.WINDOWS;
      layout.header.forEach(label -> body.vertices.intern(label.getBytes(charset)));
    }
    body.read(threads);
    check(body, layout, layout.bodyStart > sample.start ? 0 : sample.comments.size());
    NameTable names = new DeclaredCounts(layout, body.store, body.vertices).settle();
    long rows = body.store.size;
    tidy(body.store, layout);
    Charset charset = charset(List.of(names, body.layers), decoding.declared);
    Stream.of(names, body.layers)
        .forEach(table -> LookAlikes.describe(table, charset).ifPresent(notes::add));
    Vertices<String> vertices = names.view(charset);
    Vertices<String> layers = body.layers.view(charset);
    if (layout.format == EdgeTable.Format.MULTIPLEX) {
      vertices = LabelFiles.apply(vertices, options, "nodes", notes);
      layers = body.store.layered ? LabelFiles.apply(layers, options, "layers", notes) : layers;
    }
    Map<Column, String> columns = new EnumMap<>(Column.class);
    if (layout.columns.containsKey(Column.SOURCE)) {
      layout.columns.forEach((column, place) -> columns.put(column, layout.label(place)));
    }
    return new EdgeRows(
        vertices,
        layers,
        body.store,
        layout.numbers(),
        new ReadReport(layout.describe(), columns, rows, notes),
        options.threads);
  }

  private void check(Body body, Layout layout, int leadingComments) {
    if (body.doubtfulComment != null) {
      throw new Refusal(
          "the line "
              + InputException.quote(body.doubtfulComment)
              + " may be a comment or an edge; give the comment marks, or '' for none, with "
              + Refusal.option("comments", "comments"));
    }
    if (options.decimalMark == null && Numbers.checkMarks(body.marks, layout.delimiter)) {
      notes.add("decimal commas");
    }
    if (!(body.magnitude <= MAX_MAGNITUDE)) {
      throw new Refusal("the numbers overflow when they are added up; scale them down");
    }
    if (layout.format == EdgeTable.Format.MATRIX
        && (body.matrixRows != layout.header.size()
            || body.vertices.size() != layout.header.size())) {
      throw new Refusal(
          "the matrix has "
              + layout.header.size()
              + " columns, but its "
              + body.matrixRows
              + " rows do not have the same labels");
    }
    note(body.comments - leadingComments, "comment lines among the rows: ");
    note(body.blankCells, "empty cells: ");
    if (layout.bipartite) {
      notes.add("bipartite, so the vertices are named \"row N\" and \"column N\"");
    }
  }

  private void tidy(RowStore store, Layout layout) {
    boolean matrix = layout.format == EdgeTable.Format.MATRIX;
    if (options.repeats == EdgeTable.Repeats.FIRST) {
      note(new RepeatedPairs(store).keepFirst(), "rows dropped that repeat a pair: ");
    } else if (options.repeats == EdgeTable.Repeats.AUTO) {
      note(
          new RepeatedPairs(store).dropMirror(matrix ? MATRIX_TOLERANCE : 0),
          "every edge is listed in both directions and counts once; mirror rows dropped: ");
    }
    if (options.dropLoops) {
      note(store.retain(row -> store.source[row] != store.target[row]), "loops dropped: ");
    }
    if (matrix && options.ignoreWeights && layout.columns.containsKey(Column.WEIGHT)) {
      Arrays.fill(store.values[0], 1);
    }
  }

  private void note(long count, String what) {
    if (count > 0) {
      notes.add(what + count);
    }
  }

  private Charset charset(List<NameTable> tables, boolean declaredUtf8) {
    Optional<String> other =
        tables.stream().flatMap(table -> table.firstBeyondAscii(false).stream()).findFirst();
    if (other.isEmpty()) {
      return UTF_8;
    }
    boolean undefined =
        tables.stream()
            .flatMap(table -> table.view(Text.WINDOWS).stream())
            .anyMatch(name -> name.indexOf('\ufffd') >= 0);
    if (declaredUtf8
        || undefined
        || tables.stream().anyMatch(table -> table.firstBeyondAscii(true).isPresent())) {
      throw new Refusal(
          "the name "
              + InputException.quote(other.get())
              + " is not UTF-8, and the file is not Windows-1252 throughout; name its encoding with"
              + " "
              + Refusal.option("encoding", "encoding"));
    }
    notes.add(
        "not UTF-8, so read as Windows-1252, as in "
            + InputException.quote(other.get())
            + " (--encoding names another)");
    return Text.WINDOWS;
  }
}
