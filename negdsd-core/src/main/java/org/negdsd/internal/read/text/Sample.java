package org.negdsd.internal.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.text.Excerpt.Position;
import org.negdsd.internal.read.text.Excerpt.Row;

/** The start of the input, from which its format and its columns are worked out. */
public final class Sample {
  public static final int ROWS = 200;
  private static final int BYTES = 1 << 16;
  private static final int LEAST_ROWS = 20;

  private final Blocks.Block block = new Blocks.Block();
  private final Blocks blocks;
  private final ReadOptions options;
  private final List<String> comments = new ArrayList<>();
  private final List<Position> commentStarts = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private final Map<Character, Excerpt> excerpts = new HashMap<>();

  /** Where the input starts, after the lines that are skipped. */
  private Position start = new Position(0, 1);

  public Sample(Blocks blocks, ReadOptions options) throws IOException {
    this.blocks = blocks;
    this.options = options;
    for (int size = BYTES; ; size *= 4) {
      blocks.next(block, size, null);
      Fields.refuseBinary(block.bytes, 0, block.length, 1);
      scan();
      if (lines.size() >= LEAST_ROWS || blocks.isFinished() || size >= Blocks.MAX_LINE) {
        break;
      }
      blocks.unread(block, 0);
    }
    if (lines.isEmpty() && !blocks.isFinished()) {
      throw new Refusal(
          "the first 16 MB hold no row; if its names start like comments, use " + Cure.NO_COMMENTS);
    }
  }

  private void scan() {
    comments.clear();
    commentStarts.clear();
    lines.clear();
    start = new Position(0, 1);
    Position at = start;
    while (at.offset() < block.length && lines.size() < ROWS) {
      int end = Fields.lineEnd(block.bytes, at.offset());
      String line = Text.of(block.bytes, at.offset(), end).strip();
      Position next = lineAfter(at, end);
      if (at.line() <= options.skipLines
          || (lines.isEmpty()
              && comments.isEmpty()
              && line.contains("sep=")
              && line.matches("\"?sep=.\"?"))) {
        start = next;
      } else if (!line.isEmpty() && options.commentMarks().indexOf(line.charAt(0)) < 0) {
        lines.add(line);
      } else if (!line.isEmpty() && lines.isEmpty()) {
        comments.add(line);
        commentStarts.add(at);
      }
      at = next;
    }
  }

  /** The comment lines above the first row. */
  public List<String> comments() {
    return comments;
  }

  /** How many of those stand at or after a place. */
  public int commentsFrom(Position position) {
    int count = 0;
    for (Position comment : commentStarts) {
      count += comment.offset() >= position.offset() ? 1 : 0;
    }
    return count;
  }

  /** The first lines that are neither blank nor comments. */
  public List<String> lines() {
    return lines;
  }

  /** Whether those lines are all that the input has. */
  public boolean isWhole() {
    return blocks.isFinished() && lines.size() < ROWS;
  }

  /** Whether the input is too short to be worth a second thread. */
  public boolean isShort() {
    return blocks.isFinished() && block.length < options.blockBytes;
  }

  /** The first rows, as this delimiter splits them. */
  public Excerpt split(char delimiter) {
    Excerpt excerpt = excerpts.get(delimiter);
    if (excerpt == null) {
      Dialect dialect = Dialect.of(delimiter, options);
      excerpt = new Excerpt(dialect, start, rows(dialect));
      excerpts.put(delimiter, excerpt);
    }
    return excerpt;
  }

  /** The last comment above the rows as a row, without its mark. */
  public Optional<Row> lastComment(Dialect dialect) {
    if (comments.isEmpty()) {
      return Optional.empty();
    }
    Position at = commentStarts.get(commentStarts.size() - 1);
    int end = Fields.lineEnd(block.bytes, at.offset());
    int mark = at.offset();
    while (block.bytes[mark] != comments.get(comments.size() - 1).charAt(0)) {
      mark++;
    }
    Fields fields = new Fields(dialect.withoutComments());
    fields.split(block.bytes, mark + 1, end);
    Position next = lineAfter(at, end);
    return Optional.of(new Row(fields.texts(), at, next));
  }

  /** Splits a row of this sample again, for its bytes. */
  public Fields fields(Row row, Dialect dialect) {
    Fields fields = new Fields(dialect);
    fields.split(block.bytes, row.start().offset(), block.length);
    return fields;
  }

  /** Texts from this sample as {@link Text#raw} would give them. */
  public List<String> raw(List<String> texts) {
    Charset charset =
        texts.isEmpty() || Text.isUtf8(block.bytes, 0, block.length) ? UTF_8 : Text.WINDOWS;
    return texts.stream().map(text -> new String(text.getBytes(charset), ISO_8859_1)).toList();
  }

  /** Hands the input back from a place on, for the rows to be read. */
  public Blocks resumeAt(Position position) {
    blocks.unread(block, position.offset());
    return blocks;
  }

  private List<Row> rows(Dialect dialect) {
    List<Row> rows = new ArrayList<>();
    Fields fields = new Fields(dialect);
    Position at = start;
    while (at.offset() < block.length && rows.size() < ROWS) {
      fields.split(block.bytes, at.offset(), block.length);
      Position next = new Position(Math.min(fields.next, block.length), at.line() + fields.lines);
      if (fields.count() > 0) {
        rows.add(new Row(fields.texts(), at, next));
      }
      at = next;
    }
    return rows;
  }

  private Position lineAfter(Position line, int end) {
    return new Position(
        Math.min(block.length, Fields.afterLineEnd(block.bytes, end, block.length)),
        line.line() + 1);
  }
}
