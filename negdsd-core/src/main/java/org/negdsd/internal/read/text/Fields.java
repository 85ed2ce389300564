package org.negdsd.internal.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Refusal;

/**
 * Splits one row at a time into cells, without the empty ones at its end. Quoting follows RFC 4180.
 */
public final class Fields extends Cells {
  private static final byte END_OF_FILE_MARK = 0x1a;

  private final byte delimiter;
  private final String commentMarks;
  private final boolean quotes;

  /** Where the next row starts, and how many lines this one took. */
  public int next;

  public int lines;
  public boolean comment;
  public boolean unclosed;

  public Fields(Dialect dialect) {
    delimiter = (byte) dialect.delimiter();
    commentMarks = dialect.commentMarks();
    quotes = dialect.quotes();
  }

  public static boolean isLineEnd(byte b) {
    return b == '\n' || b == '\r';
  }

  public static int lineEnd(byte[] bytes, int from) {
    int at = from;
    while (!isLineEnd(bytes[at])) {
      at++;
    }
    return at;
  }

  /** The start of the line after the one that ends at {@code at}. */
  public static int afterLineEnd(byte[] bytes, int at, int limit) {
    return bytes[at] == '\r' && at + 1 < limit && bytes[at + 1] == '\n' ? at + 2 : at + 1;
  }

  /**
   * Refuses control characters.
   *
   * @param firstLine the number of the line at {@code from}, or 0 if the caller adds the place
   */
  public static void refuseBinary(byte[] bytes, int from, int to, int firstLine) {
    for (int i = from; i < to; i++) {
      if (isControl(bytes[i]) && hasOnlyStrayNuls(bytes, from, to)) {
        String before = new String(bytes, from, i - from, ISO_8859_1) + " ";
        throw new Refusal(
            firstLine == 0 ? 0 : firstLine + before.lines().count() - 1,
            "the text holds NUL bytes, which a crash or a bad copy leaves where rows may be lost;"
                + " check them, and remove the bytes with tr -d '\\000' < OLD > NEW");
      }
      if (isControl(bytes[i])) {
        throw new Refusal(
            "this is binary data, not a text table; if it is text in a wide encoding, name that"
                + " with "
                + Cure.ENCODING);
      }
    }
  }

  private static boolean isControl(byte b) {
    return b >= 0 && b < '\t';
  }

  /** Wide encodings have a NUL beside nearly every letter, and binary data other controls too. */
  private static boolean hasOnlyStrayNuls(byte[] bytes, int from, int to) {
    int runs = 0;
    int others = 0;
    for (int i = from; i < to; i++) {
      if (bytes[i] != 0 && isControl(bytes[i])) {
        return false;
      }
      others += bytes[i] == 0 ? 0 : 1;
      runs += bytes[i] == 0 && (i == from || bytes[i - 1] != 0) ? 1 : 0;
    }
    return runs == 1 || 4 * runs < others;
  }

  /** Splits the row at {@code start}. A line end must stand at or just before {@code limit}. */
  public void split(byte[] source, int start, int limit) {
    bytes = source;
    lines = 1;
    count = 0;
    unclosed = false;
    int at = skipPadding(start);
    comment = commentMarks.indexOf(bytes[at]) >= 0;
    at = comment ? lineEnd(bytes, at) : at;
    int fields = 0;
    while (!isLineEnd(bytes[at])) {
      int after = bytes[at] == '"' && quotes ? readQuoted(fields, at, limit) : -1;
      at = after >= 0 ? after : readPlain(fields, at);
      fields++;
      count = to[fields - 1] > from[fields - 1] ? fields : count;
      at = skipPadding(bytes[at] == delimiter ? at + 1 : at);
    }
    next = afterLineEnd(bytes, at, limit);
  }

  private boolean endsField(byte b) {
    return b == delimiter || isLineEnd(b) || (delimiter == ' ' && b == '\t');
  }

  private boolean isPadding(byte b) {
    return b == ' ' || (b == '\t' && delimiter != '\t') || b == END_OF_FILE_MARK || b == '\f';
  }

  /** Passes blanks, no-break spaces, and the byte-order mark of a file that was joined on. */
  private int skipPadding(int start) {
    int at = start;
    while (true) {
      if (isPadding(bytes[at])) {
        at++;
      } else if (bytes[at] == (byte) 0xc2 && bytes[at + 1] == (byte) 0xa0) {
        at += 2;
      } else if (bytes[at] == (byte) 0xef
          && bytes[at + 1] == (byte) 0xbb
          && bytes[at + 2] == (byte) 0xbf) {
        at += 3;
      } else {
        return at;
      }
    }
  }

  private int readPlain(int field, int start) {
    int at = start;
    while (!endsField(bytes[at])) {
      at++;
    }
    int end = at;
    while (end > start) {
      if (isPadding(bytes[end - 1])) {
        end--;
      } else if (end - 2 >= start
          && bytes[end - 1] == (byte) 0xa0
          && bytes[end - 2] == (byte) 0xc2) {
        end -= 2;
      } else {
        break;
      }
    }
    set(field, start, end, false);
    return at;
  }

  /** Returns where the field ends, or -1 if the quote turns out to be part of a plain field. */
  private int readQuoted(int field, int start, int limit) {
    int breaks = 0;
    int at = start + 1;
    while (at < limit && !(delimiter == ' ' && isLineEnd(bytes[at]))) {
      if (bytes[at] != '"') {
        breaks += bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n') ? 1 : 0;
        at++;
      } else if (bytes[at + 1] == '"') {
        at += 2;
      } else {
        int after = delimiter == ' ' ? at + 1 : skipPadding(at + 1);
        if (!endsField(bytes[after])) {
          return -1;
        }
        set(field, start + 1, at, true);
        lines += breaks;
        return after;
      }
    }
    unclosed = true;
    return -1;
  }
}
