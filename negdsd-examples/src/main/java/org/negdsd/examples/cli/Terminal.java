package org.negdsd.examples.cli;

import com.google.common.base.CharMatcher;

/** Keeps text that came from a file from steering the terminal that shows it. */
final class Terminal {
  /** Control characters, and the marks that reverse the direction of the text after them. */
  private static final CharMatcher STEERING =
      CharMatcher.javaIsoControl()
          .or(CharMatcher.inRange('\u202a', '\u202e'))
          .or(CharMatcher.inRange('\u2066', '\u2069'));

  private Terminal() {}

  static String line(String text) {
    return STEERING.replaceFrom(text, '?');
  }

  /** As {@link #line}, but line feeds stay. */
  static String lines(String text) {
    return STEERING.and(CharMatcher.isNot('\n')).replaceFrom(text, '?');
  }
}
