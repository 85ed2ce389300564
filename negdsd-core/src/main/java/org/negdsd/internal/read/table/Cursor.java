package org.negdsd.internal.read.table;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Rows whose cells are objects, and so need no splitting. */
public interface Cursor {
  /** Moves to the next row, and returns false after the last. */
  boolean next() throws IOException;

  /**
   * A cell of the row, or null where it is missing. Each is asked for once at most, from the left.
   */
  @Nullable Object cell(int column) throws IOException;

  /** The number of the row, or of its line in a document, from 1. */
  long place();
}
