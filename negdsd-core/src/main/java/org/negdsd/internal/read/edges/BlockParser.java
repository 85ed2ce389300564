package org.negdsd.internal.read.edges;

import com.google.common.base.CharMatcher;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.store.NameTable;
import org.negdsd.internal.read.table.Ends;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Blocks;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.internal.read.text.Fields;
import org.negdsd.internal.read.text.Text;
import org.negdsd.io.Column;

/** Splits blocks into lines, and has the format turn them into rows. Each thread has its own. */
final class BlockParser {
  final Batch batch;
  private final ReadOptions options;
  private final Fields fields;
  private final LineReader reader;
  private final ValueParser values;
  private final RowParser rows;
  private final LostRowFinder lostRows;
  private final byte delimiter;
  private final boolean weighted;

  private final long least;
  private final long greatest;

  /** Whether rows are two names and at most a signed weight, in that order and nothing more. */
  private final boolean plain;

  BlockParser(TextTable input, Columns columns, ReadOptions options) {
    Table table = input.table();
    this.options = options;
    batch = new Batch(columns);
    fields = new Fields(input.dialect());
    reader = input.readers().get();
    values = new ValueParser(table, columns, options, batch);
    rows = new RowParser(table, columns, options, batch, values);
    lostRows = new LostRowFinder(input, columns);
    delimiter = (byte) input.dialect().delimiter();
    weighted = columns.place(Column.WEIGHT) == 2;

    Ends ends = Ends.of(table, options);
    least = ends.areBounded() ? 1 : 0;
    greatest = ends.areBounded() ? Math.min(ends.sources(), ends.targets()) : Long.MAX_VALUE;
    plain =
        reader.keepsLines()
            && options.tap == null
            && !ends.areApart()
            && columns.place(Column.SOURCE) == 0
            && columns.place(Column.TARGET) == 1
            && table.width() == (weighted ? 3 : 2)
            && columns.places().size() == table.width()
            && columns.sign() < 0
            && columns.time().column() < 0
            && !CharMatcher.inRange('0', '9').matchesAnyOf(options.commentMarks());
  }

  /** Fills the batch, up to the first faulty row. */
  void parse(Blocks.Block block) {
    batch.clear();
    ByteBuffer words = ByteBuffer.wrap(block.bytes).order(ByteOrder.LITTLE_ENDIAN);
    int at = 0;
    try {
      while (at < block.length) {
        int next = plain ? parsePlain(block.bytes, words, at, block.length) : -1;
        at = next >= 0 ? next : parseAny(block.bytes, at, block.length);
      }
    } catch (Refusal refusal) {
      batch.fault = refusal.getMessage() + ": " + Quoting.quote(line(block.bytes, at));
    }
    batch.seen.marks.putAll(values.numbers.seen);
  }

  private static String line(byte[] bytes, int start) {
    return Text.of(bytes, start, Fields.lineEnd(bytes, start));
  }

  /** The fast path, for small numeric names. Returns the next row's start, or -1 to decline. */
  private int parsePlain(byte[] bytes, ByteBuffer words, int start, int limit) {
    long source = NameTable.scanNumber(words.getLong(start));
    int middle = start + (int) (source >> 32);
    if (source < 0 || !separates(bytes[middle])) {
      return -1;
    }
    long target = NameTable.scanNumber(words.getLong(middle + 1));
    if (target < 0
        || Math.min((int) source, (int) target) < least
        || Math.max((int) source, (int) target) > greatest) {
      return -1;
    }
    int at = middle + 1 + (int) (target >> 32);
    double weight = 1;
    if (weighted && separates(bytes[at])) {
      weight = values.numbers.scan(bytes, at + 1);
      at = values.numbers.end;
    } else if (weighted && !values.defaultsToOne(2)) {
      return -1;
    }
    if (Double.isNaN(weight) || !Fields.isLineEnd(bytes[at])) {
      return -1;
    }
    int row = batch.add((int) source, (int) target);
    if (weighted) {
      batch.rows.values[0][row] = weight;
    }
    batch.lines++;
    return Fields.afterLineEnd(bytes, at, limit);
  }

  private boolean separates(byte b) {
    return b == delimiter || (b == '\t' && delimiter == ' ');
  }

  private int parseAny(byte[] bytes, int start, int limit) {
    fields.split(bytes, start, limit);
    int end = Math.min(fields.next, limit);
    Fields.refuseBinary(bytes, start, end, 0);
    if (fields.comment) {
      comment(bytes, start);
    } else if (fields.unclosed) {
      throw new Refusal(
          "a quote is never closed; if quotes are part of the text, use " + Cure.NO_QUOTES);
    } else if (fields.count() > 0) {
      batch.spansLines = fields.lines > 1;
      read(fields);
      if (fields.lines > 1 && options.quotes == null) {
        lostRows.inspectQuote(bytes, start, end, batch.seen);
      }
    }
    batch.lines += fields.lines;
    return fields.next;
  }

  private void read(Cells line) {
    batch.seen.contentLines++;
    reader.read(line, rows);
  }

  /** A row whose first name is a hashtag must not vanish as a comment. */
  private void comment(byte[] bytes, int start) {
    Cells data = options.comments == null ? lostRows.asData(bytes, start) : null;
    if (data != null && reader.claims(data)) {
      read(data);
      return;
    }
    batch.seen.comments++;
    if (data != null && batch.seen.wantsSuspects()) {
      lostRows.inspectComment(data, line(bytes, start), batch.seen);
    }
  }
}
