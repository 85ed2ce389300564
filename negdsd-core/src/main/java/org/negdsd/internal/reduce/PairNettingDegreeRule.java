package org.negdsd.internal.reduce;

import java.util.Arrays;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/**
 * As {@link DegreeRule}, but a pair that has both signs counts with its net weight and not with its
 * positive one. That removes far more of an uncertain graph, where every pair has both, without the
 * copy that netting takes otherwise. It goes in a few whole passes, and nets a pair only where a
 * row lists both signs in the same order, so it may keep a vertex that it could drop.
 */
public final class PairNettingDegreeRule {
  /** Passes go on while each leaves at most this share of the entries. */
  private static final double PROGRESS = 0.85;

  private PairNettingDegreeRule() {}

  /** The free vertices that survive, in order. */
  public static int[] survivors(Problem problem, double price, Budget budget) {
    Rows rows = problem.rows;
    int[] survivors = problem.constraints.free();
    long entries = rows.length(survivors);
    while (true) {
      int[] candidates = survivors;
      long[] alive = new long[rows.size / Long.SIZE + 1];
      for (int v : problem.constraints.withRequired(candidates)) {
        alive[v >>> 6] |= 1L << v;
      }
      boolean[] pays = new boolean[rows.size];
      budget.pass(
          candidates.length,
          entries + candidates.length,
          (from, to) -> {
            for (int k = from; k < to; k++) {
              int v = candidates[k];
              pays[v] =
                  Up.add(
                          degree(rows, v, problem.objective.scale(), alive),
                          rows.loop(v, problem.objective.scale()))
                      > price;
            }
          });
      survivors = Arrays.stream(candidates).filter(v -> pays[v]).toArray();
      long before = entries;
      entries = rows.length(survivors);
      if (entries >= PROGRESS * before) {
        return survivors;
      }
    }
  }

  /** At least the sum of the positive net weights from v to the vertices that are alive. */
  private static double degree(Rows rows, int v, double scale, long[] alive) {
    double sum = 0;
    int twin = rows.split[v];
    int end = rows.start[v + 1];
    for (int i = rows.start[v]; i < rows.split[v]; i++) {
      int u = rows.target[i];
      double net = rows.weight(i);
      if (twin < end && rows.target[twin] == u) {
        double loss = rows.weight(twin++);
        net = loss == Double.NEGATIVE_INFINITY ? 0 : Math.max(0, net + scale * loss);
      }
      sum += net * (alive[u >>> 6] >>> u & 1);
    }
    // Netting errs by at most two roundings of the positive weight, or by underflow.
    int count = rows.split[v] - rows.start[v];
    return Up.add(
        Up.ofSum(sum, count),
        Up.multiply(rows.positiveDegree(v), 0x1p-50) + count * Double.MIN_VALUE);
  }
}
