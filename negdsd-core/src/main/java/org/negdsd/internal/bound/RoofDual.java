package org.negdsd.internal.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.flow.FlowNetwork;
import org.negdsd.internal.kernel.Grid;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.run.Budget;

/**
 * The roof dual (Hammer, Hansen and Simeone 1984) of the profit at one price, by one flow. Node 2v
 * stands for "v is in" and node 2v + 1 for "v is out". An arc from a to b with capacity c says that
 * a set with a true and b false falls c/2 short of the bound.
 */
public final class RoofDual {
  private final Quadratic function;
  private final FlowNetwork network;

  /** The two mirror arcs of each edge. */
  private final int[] arcs;

  private long price;

  /**
   * A constant plus the surplus of all nodes. It is kept by differences, as that sum may overflow.
   */
  private long twiceBound;

  /**
   * Builds the network.
   *
   * @param shares by edge id, how an earlier flow split each edge; any values are a valid start
   */
  public RoofDual(Quadratic function, long[] shares, Budget budget) {
    this.function = function;
    int[] degree = new int[2 * function.size];
    for (int e = 0; e < function.edges; e++) {
      degree[2 * function.tail[e]]++;
      degree[2 * function.head[e]]++;
    }
    for (int v = 0; v < function.size; v++) {
      degree[2 * v + 1] = degree[2 * v];
    }
    network = new FlowNetwork(degree);
    arcs = new int[2 * function.edges];
    long[] load = function.linear.clone();
    long lent = 0;
    for (int e = 0; e < function.edges; e++) {
      int u = function.tail[e];
      int v = function.head[e];
      long weight = function.weight[e];
      long share = Math.min(shares[function.edgeId[e]], Math.abs(weight));
      if (weight >= 0) {
        // w·u·v = share·u + rest·v − share·u·(1 − v) − rest·v·(1 − u)
        arcs[2 * e] = network.link(2 * u, 2 * v, share, weight - share);
        arcs[2 * e + 1] = network.link(2 * v + 1, 2 * u + 1, share, weight - share);
        load[u] += share;
        load[v] += weight - share;
      } else {
        // −c·u·v = share·(1 − u − v) − share·(1 − u)·(1 − v) − (c − share)·u·v
        share = Math.min(share, Grid.TOTAL - lent);
        arcs[2 * e] = network.link(2 * v + 1, 2 * u, share, -weight - share);
        arcs[2 * e + 1] = network.link(2 * u + 1, 2 * v, share, -weight - share);
        load[u] -= share;
        load[v] -= share;
        lent += share;
      }
      budget.spend(6);
    }
    twiceBound = 2 * (function.constant + lent);
    for (int v = 0; v < function.size; v++) {
      network.addExcess(2 * v, load[v]);
      network.addExcess(2 * v + 1, -load[v]);
      twiceBound += 2 * Math.max(0, load[v]);
    }
  }

  /** Solves at a price, going on from the last flow. */
  public void solve(long newPrice, Budget budget) {
    long rise = newPrice - price;
    price = newPrice;
    twiceBound -= 2 * rise * function.fixed;
    long[] before = new long[2 * function.size];
    for (int v = 0; v < function.size; v++) {
      // The "in" copy pays the rise if it is true, and the "out" copy if it is false.
      long wasPositive = surplus(2 * v) + surplus(2 * v + 1);
      network.addExcess(2 * v, -rise);
      network.addExcess(2 * v + 1, rise);
      twiceBound += surplus(2 * v) + surplus(2 * v + 1) - wasPositive - rise;
      before[2 * v] = surplus(2 * v);
      before[2 * v + 1] = surplus(2 * v + 1);
    }
    network.drain(budget);
    for (int node = 0; node < before.length; node++) {
      twiceBound += surplus(node) - before[node];
    }
  }

  private long surplus(int node) {
    return Math.max(0, network.excess(node));
  }

  public long price() {
    return price;
  }

  /** Twice a bound on the profit of every set. */
  public long twiceBound() {
    return twiceBound;
  }

  /** The vertex's state in every most profitable set, or free if the dual does not tell. */
  public byte persistent(int v) {
    if (network.reachesDeficit(2 * v)) {
      return Quadratic.OUT;
    }
    return network.reachesDeficit(2 * v + 1) ? Quadratic.IN : Quadratic.FREE;
  }

  /** Twice the size of the relaxed solution, in which an undecided vertex counts as a half. */
  public long twiceSize() {
    long size = 2L * function.fixed;
    for (int v = 0; v < function.size; v++) {
      size += persistent(v) == Quadratic.FREE ? 1 : 2 * persistent(v);
    }
    return size;
  }

  /** Stores the flow, for the next network to start from. */
  public void saveShares(long[] shares) {
    for (int e = 0; e < function.edges; e++) {
      shares[function.edgeId[e]] =
          (network.residual(arcs[2 * e]) + network.residual(arcs[2 * e + 1])) / 2;
    }
  }

  /**
   * The state of each vertex in every set that falls short of the bound by less than half of {@code
   * twiceSlack}. Returns null if there is no such set.
   */
  public byte @Nullable [] implied(long twiceSlack, Budget budget) {
    // The cost of a node is twice what a set falls short by if that node is false.
    long[] cost = new long[2 * function.size];
    byte[] state = new byte[function.size];
    Arrays.fill(state, Quadratic.FREE);
    IntArrayList forced = new IntArrayList();
    for (int node = 0; node < cost.length; node++) {
      cost[node] = surplus(node) + Math.max(0, -network.excess(node ^ 1));
      if (cost[node] >= twiceSlack) {
        forced.add(node);
      }
    }
    for (int next = 0; next < forced.size(); next++) {
      int node = forced.getInt(next);
      if (state[node / 2] != Quadratic.FREE) {
        return null;
      }
      state[node / 2] = node % 2 == 0 ? Quadratic.IN : Quadratic.OUT;
      for (int arc = network.firstArc(node); arc < network.firstArc(node + 1); arc++) {
        charge(network.head(arc), network.residual(arc), cost, twiceSlack, forced);
      }
      int opposite = node ^ 1;
      for (int arc = network.firstArc(opposite); arc < network.firstArc(opposite + 1); arc++) {
        charge(network.head(arc) ^ 1, network.reverseResidual(arc), cost, twiceSlack, forced);
      }
      budget.spend(2L * (network.firstArc(node + 1) - network.firstArc(node)));
    }
    return state;
  }

  private static void charge(
      int node, long amount, long[] cost, long twiceSlack, IntArrayList forced) {
    if (cost[node] < twiceSlack) {
      cost[node] += amount;
      if (cost[node] >= twiceSlack) {
        forced.add(node);
      }
    }
  }
}
