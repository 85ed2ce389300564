package org.negdsd.io;

/** A fault in the input, on its way to where the file's name and the line are known. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String cause) {
    super(cause, null, false, false);
  }

  /** Names an option as the command line and the library spell it. */
  static String option(String flag, String method) {
    return "--" + flag + " (EdgeTable." + method + ")";
  }
}
