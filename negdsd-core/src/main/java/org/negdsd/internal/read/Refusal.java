package org.negdsd.internal.read;

import com.google.common.base.CharMatcher;

/** A fault in the input, on its way to where the file's name is known. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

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
}
