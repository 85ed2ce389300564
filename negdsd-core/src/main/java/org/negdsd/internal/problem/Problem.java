package org.negdsd.internal.problem;

import java.util.BitSet;
import org.negdsd.internal.run.Tactics;
import org.negdsd.internal.run.Techniques;
import org.negdsd.internal.storage.Rows;

/**
 * Maximise an objective over the sets of a graph that some constraints allow. A related problem is
 * made from this one, never afresh, so that it keeps whatever it does not mean to change.
 */
public final class Problem {
  public final Rows rows;
  public final Objective objective;
  public final Constraints constraints;

  public final Plan plan;
  private final Tactics tactics;

  public Problem(Rows rows, Objective objective, Constraints constraints, Tactics tactics) {
    this.rows = rows;
    this.objective = objective;
    this.constraints = constraints;
    this.tactics = tactics;
    plan = new Plan(rows.size, rows.entries(), objective, constraints, tactics);
  }

  /** The plain density of any set, for work outside a query. */
  public static Problem of(Rows rows) {
    return new Problem(rows, Objective.DENSITY, Constraints.none(rows), Tactics.THOROUGH);
  }

  /** Another problem of the same run. */
  public Problem on(Rows newRows, Objective newObjective, Constraints newConstraints) {
    return new Problem(newRows, newObjective, newConstraints, tactics);
  }

  public Problem with(Objective newObjective) {
    return on(rows, newObjective, constraints);
  }

  public Problem withScale(double scale) {
    return with(objective.withScale(scale));
  }

  public Problem withSizes(Sizes sizes) {
    return on(rows, objective, constraints.withSizes(sizes));
  }

  /** Allows only sets that these ties join. */
  public Problem connectedBy(Ties ties) {
    return on(rows, objective, constraints.connectedBy(ties));
  }

  public Problem withAnyShape() {
    return on(rows, objective, constraints.connectedBy(null));
  }

  /** This problem with some free vertices required, and others ruled out. */
  public Problem narrowed(int[] in, BitSet out) {
    return on(rows, objective, constraints.narrowed(rows, in, out));
  }

  /** This problem on the graph of some ascending vertices: the required, and some free ones. */
  public Problem among(Rows part, int[] kept) {
    return on(part, objective, constraints.among(part, kept));
  }

  /** This problem for a caller who sets the amount of work, and gains nothing from an early end. */
  public Problem withoutThrift() {
    return new Problem(
        rows,
        objective,
        constraints,
        new Tactics(tactics.techniques(), tactics.thresholds(), false));
  }

  /** This problem, to be solved by {@link Techniques#HASTY}. */
  public Problem hasty() {
    return new Problem(
        rows,
        objective,
        constraints,
        new Tactics(Techniques.HASTY, tactics.thresholds(), tactics.hasDefaultBudget()));
  }

  public Sizes sizes() {
    return constraints.sizes();
  }

  /** The objective from a set's totals, or negative infinity if they are not allowed. */
  public double value(double positive, double negative, int size) {
    return sizes().allows(size)
        ? objective.value(positive, negative, size)
        : Double.NEGATIVE_INFINITY;
  }

  /** Whether some pair of free vertices may weigh less than nothing. */
  public boolean hasNetNegativePair() {
    if (plan.chargesPairs()) {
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
