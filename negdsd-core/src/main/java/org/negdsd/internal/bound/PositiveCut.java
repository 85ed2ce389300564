package org.negdsd.internal.bound;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.negdsd.internal.flow.FlowNetwork;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.LoadBound;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Up;

/**
 * Ignores the negative edges, and shares each positive one out between its ends so that as little
 * load as possible stands above a price. The loads bound every set, and the vertices that cannot
 * shed their load are the most profitable set.
 */
public final class PositiveCut {

  private static final int MAX_ROUNDS = 40;
  private static final int LEVELLING_PASSES = 5;
  private static final int OVERSHOOT = 400;

  private final Quadratic function;
  private final Budget budget;
  private final FlowNetwork network;
  private long price;

  public PositiveCut(Quadratic function, Budget budget) {
    this.function = function;
    this.budget = budget;
    int[] degree = degrees(function);
    network = new FlowNetwork(degree);
    for (int v = 0; v < function.size; v++) {
      network.addExcess(v, function.linear[v]);
    }
    for (int e = 0; e < function.edges; e++) {
      if (function.weight[e] > 0) {
        link(function.tail[e], function.head[e], function.weight[e], degree);
      }
      budget.spend(3);
    }
  }

  private static int[] degrees(Quadratic function) {
    int[] degree = new int[function.size];
    for (int e = 0; e < function.edges; e++) {
      int counted = function.weight[e] > 0 ? 1 : 0;
      degree[function.tail[e]] += counted;
      degree[function.head[e]] += counted;
    }
    return degree;
  }

  private void link(int u, int v, long weight, int[] degree) {
    // The end with fewer edges takes more, which leaves less for the flow to move.
    long share = Math.min(weight, (long) (weight * (degree[v] / (double) (degree[u] + degree[v]))));
    network.link(u, v, share, weight - share);
    network.addExcess(u, share);
    network.addExcess(v, weight - share);
  }

  /** Evens the loads out around the price, going on from the last flow. */
  public void balance(long newPrice) {
    for (int v = 0; v < function.size; v++) {
      network.addExcess(v, price - newPrice);
    }
    price = newPrice;
    network.drain(budget);
  }

  /** A bound in units from a few cheap passes if the function is large; otherwise infinity. */
  public double roughBound(RoundedKernel rounded) {
    if (function.edges <= rounded.kernel().problem.plan.thresholds().edgesOfSlowFlow()) {
      return Double.POSITIVE_INFINITY;
    }
    level();
    return bound(rounded.sizes());
  }

  /** Evens the loads out roughly. */
  void level() {
    for (int pass = 0; pass < LEVELLING_PASSES; pass++) {
      network.level(budget);
    }
  }

  /** At least the profit of any set. */
  public long profit() {
    long profit = function.constant - price * function.fixed;
    for (int v = 0; v < function.size; v++) {
      profit += Math.max(0, network.excess(v));
    }
    return profit;
  }

  /**
   * The largest of the most profitable sets. The other vertices carry all their edges at no more
   * than the price, so no set loses profit by dropping them.
   */
  public int[] maximiser() {
    return IntStream.range(0, function.size).filter(v -> !network.reachesDeficit(v)).toArray();
  }

  /** The density, in units, that the present loads allow a set of these sizes. */
  public double bound(Sizes sizes) {
    double[] loads = new double[function.size];
    Arrays.setAll(loads, v -> Up.ofLong(network.excess(v) + price));
    return LoadBound.of(loads, Up.ofLong(function.constant), function.fixed, sizes);
  }

  /**
   * Searches for the price whose loads give about the least bound, from the given one, and returns
   * that bound in units. Each maximiser met on the way goes to the consumer.
   */
  public double leastBound(long start, long maxPrice, Sizes sizes, Consumer<int[]> maximisers) {
    boolean anySize = sizes.minIsMetBy(function.fixed);
    long low = -maxPrice;
    long high = maxPrice;
    long next = start;
    long stride = Math.abs(start) / 16 + 1;
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MAX_ROUNDS && high - low > (Math.abs(next) >> 32) + 1; round++) {
      balance(next);
      least = Math.min(least, bound(sizes));
      int[] set = maximiser();
      maximisers.accept(set);
      int size = set.length + function.fixed;
      long profit = profit();
      boolean tooLow = size >= sizes.min() && profit > 0;
      if (anySize && !tooLow) {
        break;
      }
      low = tooLow ? next : low;
      high = tooLow ? high : next;
      if (high == maxPrice) {
        // Dinkelbach's step, to the maximiser's density. A little beyond it saves the last flows.
        next += profit / Math.max(1, size) + 1;
        next += (next - start) / OVERSHOOT;
      } else {
        next = low > -maxPrice ? low + (high - low) / 2 : next - stride;
        stride = Math.min(4 * stride, maxPrice);
      }
      next = Math.max(low, Math.min(next, high));
    }
    return least;
  }
}
