package org.negdsd.internal.read;

/** A fault in the input, on its way to where the file's name and the line are known. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String cause) {
    super(cause, null, false, false);
  }

  /** Names an option as the command line and the library spell it. */
  public static String option(String flag, String method) {
    return "--" + flag + " (EdgeTable." + method + ")";
  }
}
