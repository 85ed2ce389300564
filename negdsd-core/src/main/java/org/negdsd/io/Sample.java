package org.negdsd.io;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.text.Blocks;
import org.negdsd.internal.read.text.Fields;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;

/** The start of the input, from which its layout is worked out. */
final class Sample {
  private static final int BYTES = 1 << 16;
  private static final int ROWS = 200;

  /** A row that is neither blank nor a comment. Lines count from 1. */
  record Row(List<String> cells, int start, int next, long line, long nextLine) {
    int width() {
      return cells.size();
    }

    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    int filled() {
      return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean isAll(Predicate<String> test) {
      return cells.stream().allMatch(test);
    }
  }

  final Blocks.Block block = new Blocks.Block();

  /** The comment lines above the first row. */
  final List<String> comments = new ArrayList<>();

  /** The first lines that are neither blank nor comments. */
  final List<String> lines = new ArrayList<>();

  /** Where the input starts, after the lines that are skipped. */
  int start;

  long firstLine = 1;
  private final String commentMarks;
  private final Map<Character, List<Row>> rows = new HashMap<>();

  Sample(Blocks blocks, Options options) throws IOException {
    commentMarks = options.commentMarks();
    for (int size = BYTES; ; size *= 4) {
      blocks.next(block, size, null);
      Fields.refuseBinary(block.bytes, 0, block.length);
      scan(options.skipLines);
      if (lines.size() >= 20 || blocks.isFinished() || size >= Blocks.MAX_LINE) {
        break;
      }
      blocks.unread(block, 0);
    }
    if (lines.isEmpty() && !blocks.isFinished()) {
      throw new Refusal("the first 16 MB hold no row");
    }
  }

  private void scan(int skipLines) {
    comments.clear();
    lines.clear();
    start = 0;
    firstLine = 1;
    int at = 0;
    while (at < block.length && lines.size() < ROWS) {
      int end = Fields.lineEnd(block.bytes, at);
      String line = Text.of(block.bytes, at, end).strip();
      at = Math.min(block.length, Fields.afterLineEnd(block.bytes, end, block.length));
      if (firstLine <= skipLines
          || (lines.isEmpty() && comments.isEmpty() && line.matches("\"?sep=.\"?"))) {
        start = at;
        firstLine++;
      } else if (!line.isEmpty() && commentMarks.indexOf(line.charAt(0)) < 0) {
        lines.add(line);
      } else if (!line.isEmpty() && lines.isEmpty()) {
        comments.add(line);
      }
    }
  }

  /** The first rows, as this delimiter splits them. */
  List<Row> rows(char delimiter) {
    return rows.computeIfAbsent(delimiter, this::split);
  }

  private List<Row> split(char delimiter) {
    List<Row> found = new ArrayList<>();
    Fields fields = new Fields(delimiter, commentMarks);
    long line = firstLine;
    for (int at = start; at < block.length && found.size() < ROWS; at = fields.next) {
      fields.split(block.bytes, at, block.length);
      if (fields.count > 0) {
        found.add(
            new Row(
                fields.texts(),
                at,
                Math.min(fields.next, block.length),
                line,
                line + fields.lines));
      }
      line += fields.lines;
    }
    return found;
  }

  /** The commonest width among rows, the greater of equals; 0 if there are none. */
  static int usualWidth(List<Row> rows) {
    Map<Integer, Long> counts =
        rows.stream().collect(Collectors.groupingBy(Row::width, Collectors.counting()));
    return counts.entrySet().stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** Whether most of the rows hold a number in this column. */
  static boolean isNumeric(List<Row> rows, int column) {
    return 2 * rows.stream().filter(row -> Numbers.isNumber(row.cell(column))).count()
        > rows.size();
  }

  static boolean isCount(String cell) {
    return !cell.isEmpty()
        && cell.length() <= 18
        && CharMatcher.inRange('0', '9').matchesAllOf(cell);
  }
}
