package org.negdsd.examples.output;

import com.google.common.base.CharMatcher;

/** Keeps text that came from a file from steering the terminal that shows it. */
public final class Terminal {
  /** Control characters, and the marks that reverse the direction of the text after them. */
  private static final CharMatcher STEERING =
      CharMatcher.javaIsoControl()
          .or(CharMatcher.inRange('\u202a', '\u202e'))
          .or(CharMatcher.inRange('\u2066', '\u2069'));

  private Terminal() {}

  public static String line(String text) {
    return STEERING.replaceFrom(text, '?');
  }

  /** As {@link #line}, but line feeds stay. */
  public static String lines(String text) {
    return STEERING.and(CharMatcher.isNot('\n')).replaceFrom(text, '?');
  }
}
