package org.negdsd.internal.read.table;

import org.negdsd.internal.read.text.Cells;

/** Turns the lines of one format into rows. Each thread has its own, and sees only some lines. */
public interface LineReader {
  /** For formats whose lines are their rows. */
  LineReader AS_THEY_ARE =
      new LineReader() {
        @Override
        public void read(Cells line, RowSink sink) {
          sink.row(line);
        }

        @Override
        public boolean keepsLines() {
          return true;
        }
      };

  /** Hands on what a line holds, or throws a {@link org.negdsd.internal.read.Refusal}. */
  void read(Cells line, RowSink sink);

  /** Whether a line that starts with a comment mark is plainly data. */
  default boolean claims(Cells comment) {
    return false;
  }

  /** Whether each line is a row as it stands, so that a fast path may pass this reader by. */
  default boolean keepsLines() {
    return false;
  }

  /** Whether one reader must see all the lines in their order, which leaves work for one thread. */
  default boolean needsAllLines() {
    return false;
  }
}
