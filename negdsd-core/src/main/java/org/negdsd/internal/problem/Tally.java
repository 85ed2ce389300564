package org.negdsd.internal.problem;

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
    Tally tally = ofPairs(rows, set);
    for (int v : set) {
      tally.add(rows.positiveLoop(v));
      tally.add(rows.negativeLoop(v));
    }
    return tally;
  }

  /** Without the loops. */
  public static Tally ofPairs(Rows rows, int[] set) {
    long[] inside = new long[rows.size / Long.SIZE + 1];
    for (int v : set) {
      inside[v >>> 6] |= 1L << v;
    }
    Tally tally = new Tally();
    for (int v : set) {
      tally.addRow(rows, v, inside);
    }
    return tally;
  }

  /** Runs over a million entries before it is compiled well, so the test on each makes no call. */
  private void addRow(Rows rows, int v, long[] inside) {
    int[] target = rows.target;
    for (int i = rows.start[v], end = rows.start[v + 1]; i < end; i++) {
      int u = target[i];
      if ((inside[u >>> 6] >>> u & 1) != 0 && u > v) {
        add(rows.weight(i));
      }
    }
    work += rows.length(v) + 1;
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
    return net(negativeScale, 0, 0);
  }

  /** Also less so many charges of one size, and still exact until it is returned. */
  double net(double negativeScale, double charge, double charges) {
    return forbidden
        ? Double.NEGATIVE_INFINITY
        : positive.lessProduct(charge, charges).minus(negativeScale, negative);
  }

  long work() {
    return work;
  }
}
