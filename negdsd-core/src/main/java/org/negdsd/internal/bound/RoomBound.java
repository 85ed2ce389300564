package org.negdsd.internal.bound;

import java.util.Arrays;
import org.negdsd.internal.kernel.Grid;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.problem.LoadBound;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Up;

/**
 * The bound under a greatest size: with room for r more members, each has at most r − 1 new
 * neighbours, and is charged half of its heaviest r − 1 edges.
 */
public final class RoomBound {
  /** Twice the most profit that each vertex can bring, its edges shared evenly. */
  private final long[] twiceScore;

  /** The most profit that each vertex can bring, with its edges in full. */
  private final long[] marginal;

  private final long twiceBound;

  /** Twice the score of the member that would give way to another. */
  private final long twiceWeakest;

  /** There must be room for at least one more member. */
  public RoomBound(Quadratic function, Sizes sizes, long price, Budget budget) {
    int room = Math.min(sizes.max() - function.fixed, function.size);
    long[] heaviest = heaviest(function, room - 1, budget);
    twiceScore = new long[function.size];
    marginal = new long[function.size];
    Arrays.setAll(marginal, v -> function.linear[v] - price + heaviest[v]);
    Arrays.setAll(twiceScore, v -> 2 * marginal[v] - heaviest[v]);
    long[] sorted = twiceScore.clone();
    Arrays.sort(sorted);
    int needed = sizes.min() - function.fixed;
    long sum = 2 * (function.constant - price * function.fixed);
    int taken = 0;
    while (taken < room && (taken < needed || sorted[sorted.length - 1 - taken] > 0)) {
      sum = Math.max(sum + sorted[sorted.length - ++taken], 2 * Grid.FORBIDDEN);
    }
    twiceBound = sum;
    long last = taken == 0 ? 0 : sorted[sorted.length - taken];
    twiceWeakest = taken == room ? last : Math.min(last, 0);
  }

  /** Twice a bound on the profit of every set of an allowed size. */
  public long twiceBound() {
    return twiceBound;
  }

  /** The density, in units, that the even shares allow a set of these sizes. */
  public static double density(Quadratic function, Sizes sizes, Budget budget) {
    long[] heaviest = heaviest(function, Math.max(0, sizes.max() - function.fixed - 1), budget);
    double[] loads = new double[function.size];
    Arrays.setAll(loads, v -> Up.ofLong(function.linear[v] + (heaviest[v] + 1) / 2));
    return LoadBound.of(loads, Up.ofLong(function.constant), function.fixed, sizes);
  }

  /** Whether no profitable set of an allowed size holds the vertex. */
  public boolean rulesOut(int v) {
    return twiceBound - twiceWeakest + twiceScore[v] <= 0;
  }

  /** Whether every set of an allowed size is as profitable without the vertex. */
  public boolean isUseless(int v) {
    return marginal[v] <= 0;
  }

  private static long[] heaviest(Quadratic function, int count, Budget budget) {
    int[] end = new int[function.size + 1];
    for (int e = 0; e < function.edges; e++) {
      if (function.weight[e] > 0) {
        end[function.tail[e] + 1]++;
        end[function.head[e] + 1]++;
      }
    }
    for (int v = 0; v < function.size; v++) {
      end[v + 1] += end[v];
    }
    long[] weights = new long[end[function.size]];
    for (int e = 0; e < function.edges; e++) {
      if (function.weight[e] > 0) {
        weights[end[function.tail[e]]++] = function.weight[e];
        weights[end[function.head[e]]++] = function.weight[e];
      }
    }
    long[] sums = new long[function.size];
    for (int v = 0; v < function.size; v++) {
      int from = v == 0 ? 0 : end[v - 1];
      budget.spend(4L * (end[v] - from) + 8);
      if (end[v] - from > count) {
        Arrays.sort(weights, from, end[v]);
        from = end[v] - count;
      }
      for (int i = from; i < end[v]; i++) {
        sums[v] += weights[i];
      }
    }
    return sums;
  }
}
