package org.negdsd.io;

import java.io.IOException;

/** The input is malformed or ambiguous. The message names the file, the cause and any remedy. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  InputException(String message) {
    super(message);
  }
}
