package org.negdsd.internal.method;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.kernel.Extraction;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.reduce.PairNettingDegreeRule;
import org.negdsd.internal.run.Budget;

/**
 * What the degree rule leaves of a problem, at a floor and a scale of the negative weights. If any
 * set is above a floor at least as high, at a scale at least as great, then one in here is. So the
 * steps of a search over such questions need not each go through the whole graph.
 */
public final class PrunedProblem {
  /** One that keeps more of the edges is not worth its copy. */
  private static final double WORTH_COPYING = 0.25;

  /**
   * A question whose floor is higher than the last one's by less than this share gets the same one.
   */
  private static final double WORTH_ASKING = 0.1;

  public final Problem problem;
  private final double floor;
  private final double scale;

  /** The vertices' ids in the whole problem, in order. */
  private final int[] ids;

  private final @Nullable PrunedProblem parent;

  /** The last floor at which the degree rule was tried on this one. */
  private double triedAt;

  private PrunedProblem(
      Problem problem, double floor, double scale, int[] ids, @Nullable PrunedProblem parent) {
    this.problem = problem;
    this.floor = floor;
    this.scale = scale;
    this.ids = ids;
    this.parent = parent;
    triedAt = floor;
  }

  public static PrunedProblem whole(Problem problem) {
    return new PrunedProblem(problem, Double.NEGATIVE_INFINITY, 0, new int[0], null);
  }

  /**
   * The problem to put a question to: this one, one that it came from, or a new and smaller one.
   */
  public PrunedProblem forQuestion(double newFloor, double newScale, Budget budget) {
    if (parent != null && (newFloor < floor || newScale < scale)) {
      return parent.forQuestion(newFloor, newScale, budget);
    }
    boolean tried = newFloor >= triedAt && newFloor <= triedAt * (1 + WORTH_ASKING);
    if (tried || newFloor <= 0 || !problem.plan.allowsPruning()) {
      return this;
    }
    triedAt = newFloor;
    int[] keep =
        problem.constraints.withRequired(
            PairNettingDegreeRule.survivors(problem.withScale(newScale), newFloor, budget));
    // Both ends of an edge have to stay.
    double share = problem.rows.length(keep) / (problem.rows.entries() + 1.0);
    if (share * share >= WORTH_COPYING) {
      return this;
    }
    Arrays.sort(keep);
    Problem smaller = problem.among(Extraction.among(problem.rows, keep, budget), keep);
    return new PrunedProblem(smaller, newFloor, newScale, lift(keep), this);
  }

  /** A bound here, as one on the whole problem. */
  public double widen(double bound) {
    return Math.max(bound, floor);
  }

  public int[] lift(int[] set) {
    return parent == null ? set : Arrays.stream(set).map(v -> ids[v]).toArray();
  }

  public int[] project(int[] set) {
    return parent == null
        ? set
        : Arrays.stream(set).map(v -> Arrays.binarySearch(ids, v)).filter(v -> v >= 0).toArray();
  }
}
