package org.negdsd.internal.read.table;

import org.negdsd.internal.read.text.Cells;

/** Takes what a source finds. The cells are valid only during the call. */
public interface RowSink {
  /** A row under the table's header. */
  void row(Cells cells);

  /** A vertex that may have no edge. */
  void vertex(Cells cells, int cell);

  /** Adds to a count of things that were passed over, which the report gives after this text. */
  default void count(String what, int count) {}

  /** Only the first warning on each topic is kept. */
  default void warn(String topic, String warning) {}
}
