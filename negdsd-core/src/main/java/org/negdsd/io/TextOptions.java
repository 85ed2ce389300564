package org.negdsd.io;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.base.CharMatcher;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.negdsd.internal.read.ReadOptions;

/** The options of an {@link EdgeTable} that say how to split a text into rows and cells. */
abstract class TextOptions {
  /** Sets the encoding of input that has no byte-order mark. */
  public EdgeTable encoding(Charset charset) {
    return with(o -> o.charset = checkNotNull(charset, "charset"));
  }

  /** Sets the ASCII character between fields. A space stands for any run of spaces and tabs. */
  public EdgeTable delimiter(char delimiter) {
    checkArgument(
        delimiter == '\t'
            || (delimiter >= ' '
                && delimiter < 127
                && !Character.isLetterOrDigit(delimiter)
                && "\".+-".indexOf(delimiter) < 0),
        "the delimiter must be a tab, a space or ASCII punctuation other than \" . + -, but is"
            + " '%s'",
        delimiter);
    return with(o -> o.delimiter = delimiter);
  }

  /** Sets the decimal mark, a point or a comma. The other one may then group thousands. */
  public EdgeTable decimalMark(char mark) {
    checkArgument(
        mark == '.' || mark == ',',
        "the decimal mark must be a point or a comma, but is '%s'",
        mark);
    return with(o -> o.decimalMark = mark);
  }

  /** Says whether the first row names the columns. */
  public EdgeTable header(boolean present) {
    return with(o -> o.header = present);
  }

  /**
   * Says whether the first row holds the counts of vertices and edges. With {@code false}, counts
   * in comments are not checked either.
   */
  public EdgeTable counts(boolean present) {
    return with(o -> o.counts = present);
  }

  /** Sets the ASCII characters that start a comment line: {@code "#%"} by default, or none. */
  public EdgeTable comments(String marks) {
    checkArgument(
        CharMatcher.inRange('!', '~').matchesAllOf(marks),
        "comment marks must be visible ASCII, but are '%s'",
        marks);
    return with(o -> o.comments = marks);
  }

  /** Skips so many lines at the start. */
  public EdgeTable skipLines(int count) {
    checkArgument(count >= 0, "the lines to skip must not be negative, but are %s", count);
    return with(o -> o.skipLines = count);
  }

  /** Says whether a double quote at the start of a field quotes it, as it does by default. */
  public EdgeTable quotes(boolean quoting) {
    return with(o -> o.quotes = quoting);
  }

  abstract EdgeTable with(Consumer<ReadOptions> change);
}
