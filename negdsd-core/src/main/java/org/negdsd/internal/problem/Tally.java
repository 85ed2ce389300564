package org.negdsd.internal.problem;

import java.util.BitSet;
import org.negdsd.internal.math.Sum;
import org.negdsd.internal.storage.Rows;

/** The weight inside a set, worked out afresh from the rows so that nothing drifts. */
public final class Tally {
  private final Sum positive = new Sum();
  private final Sum negative = new Sum();
  private boolean forbidden;
  private long work;

  private Tally() {}

  public static Tally of(Rows rows, int[] set) {
    BitSet inside = new BitSet(rows.size);
    for (int v : set) {
      inside.set(v);
    }
    Tally tally = new Tally();
    for (int v : set) {
      tally.add(rows.positiveLoop(v));
      tally.add(rows.negativeLoop(v));
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        if (inside.get(rows.target[i]) && rows.target[i] > v) {
          tally.add(rows.weight[i]);
        }
      }
      tally.work += rows.length(v) + 1;
    }
    return tally;
  }

  private void add(double weight) {
    if (weight > 0) {
      positive.add(weight);
    } else if (weight == Double.NEGATIVE_INFINITY) {
      forbidden = true;
    } else {
      negative.add(-weight);
    }
  }

  public double positive() {
    return positive.value();
  }

  /** The size of the negative weight; infinite if the set holds a forbidden pair. */
  public double negative() {
    return forbidden ? Double.POSITIVE_INFINITY : negative.value();
  }

  public double net(double negativeScale) {
    return forbidden ? Double.NEGATIVE_INFINITY : positive.minus(negativeScale, negative);
  }

  long work() {
    return work;
  }
}
