package org.negdsd.internal.read;

import com.google.common.base.CharMatcher;

/** A fault in the input, on its way to where the file's name is known. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_QUOTED = 120;

  private final long line;
  private final String part;

  public Refusal(String cause) {
    this(0, cause);
  }

  /** Lines count from 1. */
  public Refusal(long line, String cause) {
    this("", line, cause);
  }

  private Refusal(String file, long line, String cause) {
    super(cause, null, false, false);
    this.part = file.isEmpty() ? "" : "/" + CharMatcher.javaIsoControl().replaceFrom(file, ' ');
    this.line = line;
  }

  /** This fault, as one in a file of the folder that is being read. */
  public Refusal inPart(String file) {
    return new Refusal(file, line, String.valueOf(getMessage()));
  }

  /** The whole message, for an input of this name whose places are lines or rows. */
  public String in(String name, String unit) {
    return name + part + (line > 0 ? ", " + unit + " " + line : "") + ": " + getMessage();
  }

  /** Names an option as the command line and the library spell it. */
  public static String option(String flag, String method) {
    return "--" + flag + " (EdgeTable." + method + ")";
  }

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
