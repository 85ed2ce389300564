package org.negdsd.internal.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import java.util.Set;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.shared.MissingMarks;

/** The text in bytes that are UTF-8 or, failing that, Windows-1252. */
public final class Text {
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final Set<String> MISSING_MARKS = MissingMarks.all();

  private static final int LONGEST_MARK = 4;

  /** A spreadsheet's errors, which start with #. */
  private static final int LONGEST_ERROR = 8;

  private Text() {}

  public static String of(byte[] bytes, int from, int to) {
    return new String(bytes, from, to - from, isUtf8(bytes, from, to) ? UTF_8 : WINDOWS);
  }

  /** Quotes a name, so that the user can check the guess at its encoding. */
  public static String legacyNote(String example) {
    return "not UTF-8, so read as Windows-1252, as in "
        + Quoting.quote(example)
        + " ("
        + Cure.ENCODING.flags()
        + " names another)";
  }

  public static boolean isUtf8(byte[] bytes, int from, int to) {
    return Utf8.isWellFormed(bytes, from, to - from);
  }

  /** One character for each byte, so that names pass through string operations unchanged. */
  public static String raw(Cells cells, int cell) {
    return cells.isEmpty(cell)
        ? ""
        : new String(
            cells.bytes(), cells.from(cell), cells.to(cell) - cells.from(cell), ISO_8859_1);
  }

  public static boolean isMissing(String cell) {
    return cell.isEmpty() || MISSING_MARKS.contains(cell);
  }

  static boolean marksMissing(byte[] bytes, int from, int to) {
    // Nearly every cell is ruled out before a string is made.
    return to - from <= (bytes[from] == '#' ? LONGEST_ERROR : LONGEST_MARK)
        && (bytes[to - 1] < '0' || bytes[to - 1] > '9')
        && "Nn#<\\-?".indexOf(bytes[from]) >= 0
        && MISSING_MARKS.contains(new String(bytes, from, to - from, ISO_8859_1));
  }
}
