package org.negdsd.internal.reduce;

import com.google.common.primitives.Longs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import org.negdsd.internal.bound.PositiveCut;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * Tries for a proof by one flow where a kernel has only a few negative edges. If u and w both have
 * an edge to v, then a set holds both edges only if it holds the pair u, w. So the weight of a
 * negative pair can be taken from those two edges, if v gets it back once. That makes no set
 * lighter, and leaves a set with all three as it was.
 */
final class Absorption {
  /** With more than one negative edge in so many, those outside the best set spoil the bound. */
  private static final int RARITY = 100;

  private Absorption() {}

  /** Raises the value and lowers the bound, for a kernel of survivors without size limits. */
  static void apply(Kernel kernel, Incumbent incumbent, Budget budget) {
    Rows rows = kernel.rows;
    long negatives = 0;
    for (int v = 0; v < rows.size; v++) {
      negatives += rows.start[v + 1] - rows.split[v];
    }
    if (negatives == 0 || RARITY * negatives > rows.entries()) {
      return;
    }
    RoundedKernel rounded =
        RoundedKernel.of(kernel, incumbent.threshold(), incumbent.bound(), budget);
    PositiveCut cut =
        new PositiveCut(
            absorbed(rounded.function(), kernel.project(incumbent.best()), budget), budget);
    double price;
    do {
      price = incumbent.threshold();
      cut.balance(rounded.grid().price(price));
      if (cut.profit() <= 0) {
        incumbent.limitSurvivors(price);
        return;
      }
      incumbent.offer(kernel.lift(cut.maximiser()), budget);
    } while (incumbent.threshold() > price && !incumbent.isSettled());
  }

  /**
   * A function that is nowhere less, and the same for a set whose negative edges it has moved to
   * its positive ones.
   */
  static Quadratic absorbed(Quadratic function, int[] set, Budget budget) {
    boolean[] inside = new boolean[function.size];
    for (int v : set) {
      inside[v] = true;
    }
    long[] weight = function.weight.clone();
    long[] linear = function.linear.clone();
    IntArrayList negatives = new IntArrayList();
    IntArrayList[] edgesAt = new IntArrayList[function.size];
    for (int e = 0; e < function.edges; e++) {
      if (weight[e] < 0 && inside[function.tail[e]] && inside[function.head[e]]) {
        negatives.add(e);
        edgesAt[function.tail[e]] = new IntArrayList();
        edgesAt[function.head[e]] = new IntArrayList();
      }
    }
    for (int e = 0; e < function.edges; e++) {
      list(e, function.tail[e], function.head[e], edgesAt, inside);
      list(e, function.head[e], function.tail[e], edgesAt, inside);
    }
    budget.spend(2L * function.edges);
    for (int pair : negatives) {
      IntArrayList ofTail = edgesAt[function.tail[pair]];
      IntArrayList ofHead = edgesAt[function.head[pair]];
      Map<Integer, Integer> edgeTo = new HashMap<>();
      ofTail.forEach(e -> edgeTo.put(otherEnd(function, e, function.tail[pair]), e));
      for (int second : ofHead) {
        int v = otherEnd(function, second, function.head[pair]);
        int first = edgeTo.getOrDefault(v, pair);
        long moved = Math.max(0, Longs.min(-weight[pair], weight[first], weight[second]));
        weight[pair] += moved;
        weight[first] -= moved;
        weight[second] -= moved;
        linear[v] += moved;
      }
      budget.spend(2L * (ofTail.size() + ofHead.size()));
    }
    return function.reweighted(linear, weight);
  }

  private static void list(int edge, int from, int to, IntArrayList[] edgesAt, boolean[] inside) {
    if (edgesAt[from] != null && inside[to]) {
      edgesAt[from].add(edge);
    }
  }

  private static int otherEnd(Quadratic function, int edge, int end) {
    return function.tail[edge] + function.head[edge] - end;
  }
}
