package org.negdsd.io;

import com.google.common.base.CharMatcher;
import java.io.IOException;

/** The input is malformed or ambiguous. The message names the file, the cause and any remedy. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;
  private static final int MAX_QUOTED = 120;

  InputException(String message) {
    super(message);
  }

  /** Text from the input, made short and safe to show on a terminal. */
  static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return '"' + CharMatcher.javaIsoControl().replaceFrom(shown, ' ').strip() + '"';
  }
}
