package org.negdsd.internal.kernel;

import java.util.Arrays;
import org.negdsd.internal.problem.Constraints;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/**
 * Some free vertices of a problem, with each pair's weights scaled and netted, and the edges to the
 * required vertices turned into loops. All rounding is upward, so no allowed set is worth more in
 * the problem than (constant + its weight here) / (fixed + its size here). A pair penalty is not in
 * these weights, so whatever reads them asks the objective too.
 */
public final class Kernel {
  public final Problem problem;
  public final Rows rows;

  /** The weight among the required vertices. */
  public final double constant;

  /** The number of required vertices. */
  public final int fixed;

  private final int[] ids;

  private Kernel(Problem problem, Rows rows, double constant, int[] ids) {
    this.problem = problem;
    this.rows = rows;
    this.constant = constant;
    this.fixed = problem.constraints.requiredCount();
    this.ids = ids;
  }

  /** The kernel on the given free vertices. */
  public static Kernel of(Problem problem, int[] vertices, Budget budget) {
    Rows source = problem.rows;
    int[] required = problem.constraints.required();
    double[] loops = new double[vertices.length];
    Arrays.setAll(
        loops,
        i ->
            Up.add(source.loop(vertices[i], problem.objective.scale()), problem.objective.shift()));
    int[] local = Extraction.localIds(source.size, vertices);
    double constant = 0;
    for (int r : required) {
      constant =
          Up.add(
              constant,
              Up.add(source.loop(r, problem.objective.scale()), problem.objective.shift()));
      for (int i = source.start[r]; i < source.start[r + 1]; i++) {
        int u = source.target[i];
        double weight =
            i < source.split[r]
                ? source.weight(i)
                : Rows.scaled(source.weight(i), problem.objective.scale());
        if (local[u] >= 0) {
          loops[local[u]] = Up.add(loops[local[u]], weight);
        } else if (u > r && problem.constraints.isRequired(u)) {
          constant = Up.add(constant, weight);
        }
      }
    }
    Rows rows =
        new Extraction(source, vertices, local, budget)
            .netted(problem.objective.scale(), bySign(loops));
    return new Kernel(problem, rows, constant, vertices);
  }

  /** The kernel on some of this one's vertices, given in order. */
  public Kernel restrict(int[] keep, Budget budget) {
    if (keep.length == size()) {
      return this;
    }
    double[] loops = new double[keep.length];
    Arrays.setAll(loops, i -> loop(keep[i]));
    Rows part =
        new Extraction(rows, keep, Extraction.localIds(size(), keep), budget).copied(bySign(loops));
    return new Kernel(problem, part, constant, original(keep));
  }

  private static double[] bySign(double[] loops) {
    double[] signed = new double[2 * loops.length];
    for (int v = 0; v < loops.length; v++) {
      signed[loops[v] > 0 ? 2 * v : 2 * v + 1] = loops[v];
    }
    return signed;
  }

  /**
   * The kernel as a problem of its own, which knows nothing of required vertices, sizes or a cap.
   */
  public Problem unconstrained() {
    return problem.on(rows, problem.objective.forNettedWeights(), Constraints.none(rows));
  }

  public int size() {
    return rows.size;
  }

  public double loop(int v) {
    return rows.positiveLoop(v) + rows.negativeLoop(v);
  }

  /** The constant, less the penalty on all pairs of a set with so many of these vertices. */
  public double constantFor(int count) {
    return problem.objective.lessPairs(constant, Objective.pairs(fixed + count));
  }

  /** Whether some pair weighs less than nothing, so that flows alone do not solve it. */
  public boolean hasNegativePair() {
    return rows.hasNegativeEdge() || problem.plan.chargesPairs();
  }

  /** The pairs that weigh less than nothing but have no entry. */
  public long chargedPairsWithoutEdge() {
    return problem.plan.chargesPairs() ? (long) Objective.pairs(size()) - rows.entries() / 2 : 0;
  }

  /** The problem's set for a set of this kernel: its own ids, and the required vertices. */
  public int[] lift(int[] set) {
    return problem.constraints.withRequired(original(set));
  }

  /** The members of a problem's set that are in this kernel. */
  public int[] project(int[] set) {
    return Arrays.stream(set).map(v -> Arrays.binarySearch(ids, v)).filter(v -> v >= 0).toArray();
  }

  /** The problem's id of a vertex of this kernel. */
  public int original(int v) {
    return ids[v];
  }

  private int[] original(int[] set) {
    int[] original = new int[set.length];
    Arrays.setAll(original, i -> ids[set[i]]);
    return original;
  }
}
