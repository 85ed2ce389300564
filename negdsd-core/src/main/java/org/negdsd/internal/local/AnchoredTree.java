package org.negdsd.internal.local;

import java.util.Arrays;
import org.negdsd.internal.run.Budget;

/**
 * Branch and bound over the connected sets of a part that hold one vertex, its anchor. It only ever
 * adds a vertex with a tie to the set, and bounds the rest by loads.
 */
final class AnchoredTree {

  /** Takes a set that is worth more than the price, and returns a price that it does not beat. */
  interface Finder {
    long found(int[] set);
  }

  private final Residue graph;
  private final Finder finder;
  private final long[] gain;
  private final int[] ties;
  private final long[] load;
  private final boolean[] open;
  private final int[] members;

  /**
   * The open vertices come first. A node only reorders those, so its parent finds its own again.
   */
  private final int[] candidates;

  /**
   * Likewise the edges between open vertices: their ends, their surplus, and what the first end
   * holds.
   */
  private final int[] one;

  private final int[] other;
  private final long[] surplus;
  private final long[] share;
  private final long[] firstShares;
  private int size;
  private long price;
  private long stepsLeft;

  /** Sums over parts of more than a few thousand vertices could overflow. */
  AnchoredTree(Residue graph, int maxPart, long[] firstShares, Finder finder) {
    this.firstShares = firstShares;
    members = new int[maxPart];
    candidates = new int[maxPart];
    this.graph = graph;
    this.finder = finder;
    gain = new long[graph.size];
    ties = new int[graph.size];
    load = new long[graph.size];
    open = new boolean[graph.size];
    one = new int[graph.weight.length];
    other = new int[one.length];
    surplus = new long[one.length];
    share = new long[one.length];
  }

  /** Returns whether it is proved, within so many steps, that no such set beats the final price. */
  boolean refute(int[] part, int anchor, long startPrice, long steps, Budget budget) {
    price = startPrice;
    stepsLeft = steps;
    int count = 0;
    for (int v : part) {
      gain[v] = graph.loop[v];
      ties[v] = 0;
      open[v] = v != anchor;
      candidates[count] = v;
      count += open[v] ? 1 : 0;
    }
    int edgeCount = 0;
    for (int c = 0; c < count; c++) {
      edgeCount = list(candidates[c], edgeCount);
    }
    choose(anchor, 0, count, edgeCount);
    for (int v : part) {
      open[v] = false;
    }
    boolean done = stepsLeft >= 0;
    budget.spend(steps - stepsLeft);
    return done;
  }

  /** The price of the last tree, which has risen with each set that it found. */
  long price() {
    return price;
  }

  private int list(int v, int listed) {
    int count = listed;
    for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
      int edge = graph.edge[i];
      if (graph.target[i] > v && open[graph.target[i]] && graph.weight[edge] > graph.penalty) {
        long whole = graph.weight[edge] - graph.penalty;
        put(count++, v, graph.target[i], whole, Math.min(firstShares[edge], whole));
      }
    }
    stepsLeft -= graph.start[v + 1] - graph.start[v];
    return count;
  }

  /** Explores the sets that also hold a vertex, which is no longer open. */
  private void choose(int v, long total, int count, int edgeCount) {
    long more = total + gain[v] - graph.penalty * size;
    members[size++] = v;
    if (size >= graph.least && more > price * size) {
      price = finder.found(Arrays.copyOf(members, size));
    }
    spread(v, 1);
    int left = count;
    for (int edgesLeft = edgeCount; stepsLeft >= 0; ) {
      edgesLeft = weigh(left, edgesLeft);
      long bound = more - price * size + excess(left);
      left = bound > 0 ? dropCostly(left, bound) : left;
      int next = bound > 0 ? bestNeighbour(left) : -1;
      if (next < 0) {
        break;
      }
      left = close(next, left);
      choose(candidates[left], more, left, edgesLeft);
    }
    for (int c = left; c < count; c++) {
      open[candidates[c]] = true;
    }
    spread(v, -1);
    size--;
  }

  private void spread(int v, int sign) {
    for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
      long weight = graph.weight[graph.edge[i]];
      if (open[graph.target[i]]) {
        gain[graph.target[i]] += sign * weight;
        ties[graph.target[i]] += weight > 0 ? sign : 0;
      }
    }
    stepsLeft -= graph.start[v + 1] - graph.start[v];
  }

  /**
   * Works out what each open vertex brings at most, above the price. Returns the edges that are
   * left.
   */
  private int weigh(int count, int edgeCount) {
    stepsLeft -= 2L * (count + edgeCount);
    long cost = price + graph.penalty * size;
    for (int c = 0; c < count; c++) {
      load[candidates[c]] = gain[candidates[c]] - cost;
    }
    int left = edgeCount;
    for (int i = edgeCount - 1; i >= 0; i--) {
      if (open[one[i]] && open[other[i]]) {
        load[one[i]] += share[i];
        load[other[i]] += surplus[i] - share[i];
      } else {
        swap(i, --left);
      }
    }
    // One pass a node proved the most, since the shares carry over from node to node.
    level(left);
    return left;
  }

  private void swap(int edge, int with) {
    int first = one[edge];
    int second = other[edge];
    long whole = surplus[edge];
    long held = share[edge];
    put(edge, one[with], other[with], surplus[with], share[with]);
    put(with, first, second, whole, held);
  }

  private void put(int edge, int first, int second, long whole, long held) {
    one[edge] = first;
    other[edge] = second;
    surplus[edge] = whole;
    share[edge] = held;
  }

  private void level(int edgeCount) {
    for (int i = 0; i < edgeCount; i++) {
      long moved = Sifter.evening(load[one[i]], load[other[i]], share[i], surplus[i]);
      share[i] += moved;
      load[one[i]] += moved;
      load[other[i]] -= moved;
    }
  }

  private long excess(int count) {
    long sum = 0;
    for (int c = 0; c < count; c++) {
      sum += Math.max(0, load[candidates[c]]);
    }
    return sum;
  }

  /** Closes the vertices that would cost more than the bound leaves. */
  private int dropCostly(int count, long bound) {
    int left = count;
    for (int c = count - 1; c >= 0; c--) {
      left = bound + load[candidates[c]] <= 0 ? close(c, left) : left;
    }
    return left;
  }

  private int bestNeighbour(int count) {
    int best = -1;
    long most = Long.MIN_VALUE;
    for (int c = 0; c < count; c++) {
      int v = candidates[c];
      if (ties[v] > 0 && load[v] + gain[v] > most) {
        most = load[v] + gain[v];
        best = c;
      }
    }
    return best;
  }

  /** Moves the candidate at a place just behind the open ones, and returns their number. */
  private int close(int place, int count) {
    int v = candidates[place];
    open[v] = false;
    candidates[place] = candidates[count - 1];
    candidates[count - 1] = v;
    return count - 1;
  }
}
