package org.negdsd.internal.advice;

import com.google.common.base.CharMatcher;

/** How a message shows what a user wrote. */
public final class Quoting {
  private static final int MAX_QUOTED = 120;

  private Quoting() {}

  /** Text from the input, made short and safe to show on a terminal. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return '"'
        + CharMatcher.javaIsoControl()
            .or(CharMatcher.inRange('\uf700', '\uf71f'))
            .replaceFrom(shown, ' ')
            .strip()
        + '"';
  }
}
