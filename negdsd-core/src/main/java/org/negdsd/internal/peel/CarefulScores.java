package org.negdsd.internal.peel;

import java.util.function.IntPredicate;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/**
 * Peeling scores for graphs with forbidden pairs or weights of very different sizes. Forbidden
 * pairs are counted apart, and the rest is summed in twice the usual precision.
 */
final class CarefulScores {
  private final Rows rows;
  private final double positiveFactor;
  private final double negativeFactor;
  private final double[] high;
  private final double[] low;
  private final int[] conflicts;

  /** More than any two finite scores can differ by. */
  private double conflictWeight = Double.MIN_NORMAL;

  CarefulScores(Rows rows, double positiveFactor, double negativeFactor) {
    this.rows = rows;
    this.positiveFactor = positiveFactor;
    this.negativeFactor = negativeFactor;
    high = new double[rows.size];
    low = new double[rows.size];
    conflicts = new int[rows.size];
  }

  /** Scores the vertices against the present ones, and writes their keys. */
  void start(int[] vertices, IntPredicate present, double[] keys, Budget budget) {
    for (int v : vertices) {
      double reach = change(v, rows.positiveLoop(v), 1) + change(v, rows.negativeLoop(v), 1);
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        if (present.test(rows.target[i])) {
          reach += change(v, rows.weight(i), 1);
        }
      }
      conflictWeight = Math.max(conflictWeight, Math.scalb(8.0, Math.getExponent(reach)));
      budget.spend(rows.length(v) + 1L);
    }
    for (int v : vertices) {
      keys[v] = key(v);
    }
  }

  /** Takes an edge from the vertex, and returns its new key. */
  double remove(int v, double weight) {
    change(v, weight, -1);
    return key(v);
  }

  private double key(int v) {
    return high[v] + low[v] - conflictWeight * conflicts[v];
  }

  /** Returns the finite size of the change. */
  private double change(int v, double weight, int sign) {
    if (weight == Double.NEGATIVE_INFINITY) {
      conflicts[v] += sign;
      return 0;
    }
    double term = sign * weight * (weight > 0 ? positiveFactor : negativeFactor);
    double sum = high[v] + term;
    low[v] += Up.error(high[v], term, sum);
    high[v] = sum;
    return Math.abs(term);
  }
}
