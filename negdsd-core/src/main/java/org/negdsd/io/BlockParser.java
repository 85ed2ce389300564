package org.negdsd.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.util.Arrays;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.text.Blocks;
import org.negdsd.internal.read.text.Fields;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;

/** Parses blocks into batches. Each thread has its own. */
final class BlockParser {
  private static final byte[] LEFT = "row ".getBytes(UTF_8);
  private static final byte[] RIGHT = "column ".getBytes(UTF_8);
  private static final byte[] BARE = new byte[0];

  final Numbers numbers;
  final Batch batch;
  private final Layout layout;
  private final Fields fields;
  private final Fields uncommented;
  private final Column[] valueKinds;
  private final int[] valueColumns;
  private final int sourceColumn;
  private final int targetColumn;
  private final int layerColumn;
  private final boolean suspectComments;

  /** Whether rows are two names and at most a signed weight, in that order and nothing more. */
  private final boolean plain;

  BlockParser(Layout layout, Options options) {
    this.layout = layout;
    numbers = new Numbers(options.decimalMark);
    batch = new Batch(layout);
    fields = new Fields(layout.delimiter, options.commentMarks());
    uncommented = new Fields(layout.delimiter, "");
    valueKinds = layout.numbers().toArray(Column[]::new);
    valueColumns = Arrays.stream(valueKinds).mapToInt(this::place).toArray();
    sourceColumn = place(Column.SOURCE);
    targetColumn = place(Column.TARGET);
    layerColumn = place(Column.LAYER);
    suspectComments = options.comments == null && layout.format == EdgeTable.Format.TABLE;
    plain =
        layout.format != EdgeTable.Format.NETWORKX
            && !layout.bipartite
            && sourceColumn == 0
            && targetColumn == 1
            && layout.columns.size() == layout.width
            && (layout.width == 2 || (layout.width == 3 && place(Column.WEIGHT) == 2))
            && !CharMatcher.inRange('0', '9').matchesAnyOf(options.commentMarks());
  }

  private int place(Column column) {
    return layout.columns.getOrDefault(column, -1);
  }

  /** Fills the batch, up to the first faulty row. */
  void parse(Blocks.Block block) {
    batch.clear();
    int at = 0;
    try {
      while (at < block.length) {
        int next = plain ? parsePlain(block.bytes, at, block.length) : -1;
        at = next >= 0 ? next : parseAny(block.bytes, at, block.length);
      }
    } catch (Refusal refusal) {
      batch.fault =
          refusal.getMessage()
              + ": "
              + InputException.quote(Text.of(block.bytes, at, Fields.lineEnd(block.bytes, at)));
    }
  }

  /** The fast path, for small numeric names. Returns the next row's start, or -1 to decline. */
  private int parsePlain(byte[] bytes, int start, int limit) {
    long source = NameTable.scanNumber(bytes, start);
    if (source < 0 || !separates(bytes[(int) (source >> 32)])) {
      return -1;
    }
    long target = NameTable.scanNumber(bytes, (int) (source >> 32) + 1);
    if (target < 0) {
      return -1;
    }
    int at = (int) (target >> 32);
    double weight = 0;
    if (valueColumns.length > 0) {
      weight = separates(bytes[at]) ? numbers.scan(bytes, at + 1) : Double.NaN;
      at = numbers.end;
    }
    if (Double.isNaN(weight) || !Fields.isLineEnd(bytes[at])) {
      return -1;
    }
    int row = batch.add((int) source, (int) target);
    if (valueColumns.length > 0) {
      batch.rows.values[0][row] = weight;
    }
    batch.lines++;
    return Fields.afterLineEnd(bytes, at, limit);
  }

  private boolean separates(byte b) {
    return b == layout.delimiter || (b == '\t' && layout.delimiter == ' ');
  }

  private int parseAny(byte[] bytes, int start, int limit) {
    fields.split(bytes, start, limit);
    int next = fields.next;
    int lines = fields.lines;
    Fields.refuseBinary(bytes, start, Math.min(next, limit));
    if (fields.comment) {
      comment(bytes, start);
    } else if (fields.unclosed) {
      throw new Refusal("a quote is never closed");
    } else if (fields.count > 0) {
      switch (layout.format) {
        case SIF -> sifRow();
        case MATRIX -> matrixRow();
        case NETWORKX -> {
          byte[] row = NetworkxRows.asTable(bytes, start, Fields.lineEnd(bytes, start), layout);
          fields.split(row, 0, row.length);
          tableRow();
        }
        default -> tableRow();
      }
    }
    batch.lines += lines;
    return next;
  }

  /** A row whose first name is a hashtag must not vanish as a comment. */
  private void comment(byte[] bytes, int start) {
    batch.comments++;
    if (!suspectComments || batch.doubtfulComment != null) {
      return;
    }
    int end = Fields.lineEnd(bytes, start);
    uncommented.split(bytes, start, end);
    String first = uncommented.text(0);
    if (uncommented.count == layout.width
        && first.length() > 1
        && Character.isLetter(first.codePointAt(1))
        && !uncommented
            .text(layout.width - 1)
            .equals(layout.header.isEmpty() ? "" : Iterables.getLast(layout.header))
        && (layout.delimiter != ' '
            || valueColumns.length > 0
            || uncommented.text(1).startsWith("#"))
        && Arrays.stream(valueColumns)
            .allMatch(column -> Numbers.isNumber(uncommented.text(column)))) {
      batch.doubtfulComment = Text.of(bytes, start, end);
    }
  }

  private void tableRow() {
    if (fields.count > layout.width) {
      throw new Refusal(
          "expected "
              + layout.width
              + " fields but found "
              + fields.count
              + "; quote a name or number that holds the delimiter, or set "
              + Refusal.option("delimiter", "delimiter"));
    }
    if (valueColumns.length == 0 && !layout.header.isEmpty() && repeatsHeader()) {
      throw new Refusal("the header is repeated");
    }
    int row =
        batch.add(
            name(sourceColumn, Column.SOURCE, layout.bipartite ? LEFT : BARE),
            name(targetColumn, Column.TARGET, layout.bipartite ? RIGHT : BARE));
    if (layerColumn >= 0) {
      batch.rows.layer[row] = name(layerColumn, Column.LAYER, BARE);
    }
    for (int i = 0; i < valueColumns.length; i++) {
      batch.rows.values[i][row] = value(valueColumns[i], valueKinds[i]);
    }
  }

  private boolean repeatsHeader() {
    String name = layout.header.get(0);
    return fields.to[0] - fields.from[0] == name.length()
        && (name.isEmpty() || fields.bytes()[fields.from[0]] == name.charAt(0))
        && fields.texts().equals(layout.header);
  }

  private void sifRow() {
    int source = name(0, Column.SOURCE, BARE);
    if (fields.count == 1) {
      batch.add(source, Batch.NO_TARGET);
      return;
    }
    int layer = name(1, Column.LAYER, BARE);
    for (int column = 2; column < Math.max(3, fields.count); column++) {
      int row = batch.add(source, name(column, Column.TARGET, BARE));
      if (layerColumn >= 0) {
        batch.rows.layer[row] = layer;
      }
    }
  }

  private void matrixRow() {
    if (fields.count > layout.header.size() + 1) {
      throw new Refusal(
          "expected a label and "
              + layout.header.size()
              + " cells but found "
              + fields.count
              + " fields");
    }
    batch.matrixRows++;
    String label = fields.text(0);
    int source = name(0, Column.SOURCE, BARE);
    batch.add(source, Batch.NO_TARGET);
    for (int column = 1; column <= layout.header.size(); column++) {
      if (label.equals(layout.header.get(column - 1))) {
        continue;
      }
      if (fields.isEmpty(column)) {
        batch.blankCells++;
        continue;
      }
      double value = value(column, valueKinds[0]);
      if (value != 0) {
        // The column labels were numbered first, so a column's number is its vertex.
        int row = batch.add(source, column - 1);
        batch.rows.values[0][row] = value;
      }
    }
  }

  private int name(int column, Column meaning, byte[] prefix) {
    requireField(column, meaning);
    int from = batch.text.size();
    batch.text.addElements(from, prefix);
    fields.copy(column, batch.text);
    for (int i = from; fields.lines > 1 && i < batch.text.size(); i++) {
      if (Fields.isLineEnd(batch.text.getByte(i))) {
        throw new Refusal("a quote is not closed on its line, so a name would span lines");
      }
    }
    return batch.endName(from);
  }

  private void requireField(int column, Column meaning) {
    if (fields.isEmpty(column)) {
      throw new Refusal("the " + Headers.word(meaning) + " is missing");
    }
  }

  private double value(int column, Column meaning) {
    requireField(column, meaning);
    double value = numbers.parse(fields.bytes(), fields.from[column], fields.to[column]);
    value = layout.perMille && meaning == Column.PROBABILITY ? value / 1000 : value;
    boolean signed = meaning == Column.WEIGHT && layerColumn < 0;
    String fault = null;
    if (Double.isNaN(value)) {
      fault = "is not a number";
    } else if (value == Double.POSITIVE_INFINITY) {
      fault = "is too large";
    } else if (meaning == Column.PROBABILITY && !(value >= 0 && value <= 1)) {
      fault = "is not between 0 and " + (layout.perMille ? 1000 : 1);
    } else if (value < 0 && !signed) {
      fault = "is negative";
    }
    if (fault != null) {
      throw new Refusal(
          "the "
              + Headers.word(meaning)
              + " "
              + InputException.quote(fields.text(column))
              + " "
              + fault);
    }
    batch.magnitude +=
        Double.isFinite(value)
            ? Math.abs(value) * (meaning == Column.REWARD ? Math.max(1, value) : 1)
            : 0;
    return value;
  }
}
