package org.negdsd.internal.read.text;

import org.negdsd.internal.read.ReadOptions;

/**
 * How lines are split into fields.
 *
 * @param delimiter a space stands for any run of spaces and tabs
 * @param commentMarks the characters that start a comment line
 * @param quotes whether a double quote at the start of a field quotes it
 */
public record Dialect(char delimiter, String commentMarks, boolean quotes) {
  /** No text holds this delimiter, so each line is one field. */
  public static final char WHOLE_LINES = 0;

  public static Dialect of(char delimiter, ReadOptions options) {
    return new Dialect(
        delimiter,
        options.commentMarks(),
        delimiter != WHOLE_LINES && !Boolean.FALSE.equals(options.quotes));
  }

  public Dialect withoutComments() {
    return new Dialect(delimiter, "", quotes);
  }

  /** Whether a row can take more than one line. */
  public boolean spansLines() {
    return quotes && delimiter != ' ';
  }
}
