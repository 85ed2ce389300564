package org.negdsd.internal.problem;

import java.util.BitSet;
import org.negdsd.internal.storage.Rows;

/**
 * Maximise an objective over the sets of a graph that some constraints allow. A related problem is
 * made from this one, never afresh, so that it keeps whatever it does not mean to change.
 */
public final class Problem {
  public final Rows rows;
  public final Objective objective;
  public final Constraints constraints;

  public Problem(Rows rows, Objective objective, Constraints constraints) {
    this.rows = rows;
    this.objective = objective;
    this.constraints = constraints;
  }

  public Problem with(Objective newObjective) {
    return new Problem(rows, newObjective, constraints);
  }

  public Problem withScale(double scale) {
    return with(objective.withScale(scale));
  }

  public Problem withSizes(Sizes sizes) {
    return new Problem(rows, objective, constraints.withSizes(sizes));
  }

  /** Allows only sets that these ties join. */
  public Problem connectedBy(Ties ties) {
    return new Problem(rows, objective, constraints.connectedBy(ties));
  }

  public Problem withAnyShape() {
    return new Problem(rows, objective, constraints.connectedBy(null));
  }

  /** This problem with some free vertices required, and others ruled out. */
  public Problem narrowed(int[] in, BitSet out) {
    return new Problem(rows, objective, constraints.narrowed(rows, in, out));
  }

  /** This problem on the graph of some ascending vertices: the required, and some free ones. */
  public Problem among(Rows part, int[] kept) {
    return new Problem(part, objective, constraints.among(part, kept));
  }

  public Sizes sizes() {
    return constraints.sizes();
  }

  /** Whether an allowed set stays allowed when it loses free vertices (and is not left empty). */
  public boolean mayDrop() {
    return !objective.isCapped() && sizes().minIsMetBy(constraints.requiredCount());
  }

  /** Whether free vertices may be both dropped and added at will. */
  public boolean isUnlimited() {
    return mayDrop() && sizes().max() >= rows.size;
  }

  /** The objective from a set's totals, or negative infinity if they are not allowed. */
  public double value(double positive, double negative, int size) {
    return sizes().allows(size)
        ? objective.value(positive, negative, size)
        : Double.NEGATIVE_INFINITY;
  }

  /** Whether some pair of free vertices may weigh less than nothing. */
  public boolean hasNetNegativePair() {
    if (objective.chargesPairs()) {
      return true;
    }
    double[] positive = new double[rows.size];
    for (int v : constraints.free()) {
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        int u = rows.target[i];
        if (i < rows.split[v]) {
          positive[u] = rows.weight(i);
        } else if (constraints.isFree(u)
            && positive[u] + Rows.scaled(rows.weight(i), objective.scale()) < 0) {
          return true;
        }
      }
      for (int i = rows.start[v]; i < rows.split[v]; i++) {
        positive[rows.target[i]] = 0;
      }
    }
    return false;
  }
}
