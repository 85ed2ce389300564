package org.negdsd.internal.read;

import java.util.List;
import java.util.function.Supplier;

/**
 * Takes the rows of a second read, which stores nothing. It is called in order, on the thread that
 * reads.
 */
public interface RowTap {
  /** The time is as its cell alone gives it. The cells can be asked for only during the call. */
  void row(String source, String target, double time, int shiftDays, Supplier<List<String>> cells);
}
