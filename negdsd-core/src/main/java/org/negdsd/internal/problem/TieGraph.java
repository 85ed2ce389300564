package org.negdsd.internal.problem;

import java.util.function.LongConsumer;
import org.negdsd.internal.storage.Rows;

/** The ties of a problem's graph, in compressed rows. Nothing writes to the arrays later. */
public final class TieGraph {
  public final int[] start;
  public final int[] target;

  /** Takes the steps of each pass over the ties, which one thread alone may make. */
  public final LongConsumer checkpoint;

  public TieGraph(Rows rows, Ties ties, LongConsumer checkpoint) {
    this.checkpoint = checkpoint;
    start = new int[rows.size + 1];
    int positives = 0;
    for (int v = 0; v < rows.size; v++) {
      positives += rows.split[v] - rows.start[v];
    }
    target = new int[positives];
    double[] negative = new double[rows.size];
    for (int v = 0, next = 0; v < rows.size; v++) {
      for (int i = rows.split[v]; i < rows.start[v + 1]; i++) {
        negative[rows.target[i]] = rows.weight(i);
      }
      for (int i = rows.start[v]; i < rows.split[v]; i++) {
        double against = negative[rows.target[i]];
        // A forbidden pair is in no set, so it joins none.
        if (against > Double.NEGATIVE_INFINITY && ties.holds(rows.weight(i), against)) {
          target[next++] = rows.target[i];
        }
      }
      for (int i = rows.split[v]; i < rows.start[v + 1]; i++) {
        negative[rows.target[i]] = 0;
      }
      start[v + 1] = next;
      checkpoint.accept(rows.length(v) / 8 + 1L);
    }
  }

  public int degree(int v) {
    return start[v + 1] - start[v];
  }

  /** The steps of one pass. */
  public long cost() {
    return (long) start.length + target.length;
  }
}
