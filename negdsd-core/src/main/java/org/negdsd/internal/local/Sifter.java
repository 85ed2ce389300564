package org.negdsd.internal.local;

import java.util.Arrays;
import org.negdsd.internal.run.Budget;

/**
 * Rules out the vertices that no best set above a price can hold. Each edge's surplus over the pair
 * penalty is shared out between its ends, as docs/algorithms.md argues under "Long lists under a
 * pair penalty".
 */
final class Sifter {
  private static final int PASSES = 3;

  private final Residue graph;

  /**
   * What the lower end of each edge holds. Any share is valid, and the last one is a good start.
   */
  final long[] share;

  /** For each survivor, the greatest profit of a set with it that is too small to be allowed. */
  final long[] heavy;

  /** For each survivor, what it could bring by joining such sets. */
  final long[] credit;

  private final long[] load;
  private final int[] stamp;
  private final int[] queue;
  private final int[] lower;
  private final int[] higher;
  private final int[] edges;
  private int edgeCount;
  private int now;

  /** No best set among the vertices last sifted is worth more than this, or than the price. */
  long ceiling;

  Sifter(Residue graph) {
    this.graph = graph;
    share = new long[graph.weight.length];
    lower = new int[share.length];
    higher = new int[share.length];
    edges = new int[share.length];
    load = new long[graph.size];
    heavy = new long[graph.size];
    credit = new long[graph.size];

    stamp = new int[graph.size];
    queue = new int[graph.size];
  }

  /** The vertices that stay. */
  int[] survivors(int[] vertices, long price, Budget budget) {
    int[] left = vertices;
    int before;
    ceiling = Long.MAX_VALUE;
    do {
      before = left.length;
      budget.spend(10 + list(left, price) + (PASSES + 1L) * edgeCount);
      for (int pass = 0; pass < PASSES; pass++) {
        level();
      }
      left = above(left, price);
    } while (left.length > 0 && left.length < 0.8 * before);
    return left;
  }

  /**
   * Marks the vertices, lists their edges with a surplus, and starts their loads. Returns the
   * steps.
   */
  private long list(int[] vertices, long price) {
    now += 2;
    for (int v : vertices) {
      stamp[v] = graph.gone[v] ? 0 : now;
      load[v] = graph.loop[v];
    }
    edgeCount = 0;
    long steps = 0;
    boolean anyHeavy = false;
    for (int v : vertices) {
      heavy[v] = stamp[v] == now ? Math.max(0, listRow(v, price)) : 0;
      anyHeavy |= heavy[v] > 0;
      steps += graph.start[v + 1] - graph.start[v];
    }
    for (int v : vertices) {
      credit[v] = anyHeavy ? creditOf(v) : 0;
      load[v] += credit[v];
    }
    return anyHeavy ? 2 * steps : steps;
  }

  /** Lists a vertex's edges, and returns how heavy it is. */
  private long listRow(int v, long price) {
    long partner = Long.MIN_VALUE / 2;
    for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
      int u = graph.target[i];
      int edge = graph.edge[i];
      long surplus = graph.weight[edge] - graph.penalty;
      if (stamp[u] == now && graph.weight[edge] > 0) {
        partner = Math.max(partner, surplus + graph.loop[u] - price);
        if (u > v && surplus > 0) {
          share[edge] = Math.min(share[edge], surplus);
          load[v] += share[edge];
          load[u] += surplus - share[edge];
          lower[edgeCount] = v;
          higher[edgeCount] = u;
          edges[edgeCount++] = edge;
        }
      }
    }
    return graph.least == 1
        ? 0
        : graph.loop[v] - price + (graph.least == 3 ? Math.max(0, partner) : 0);
  }

  /**
   * Of the small sets that a vertex joins, all but the heaviest pay for their pairs with that one.
   */
  private long creditOf(int v) {
    long most = 0;
    long others = 0;
    for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
      int u = graph.target[i];
      if (stamp[u] == now && heavy[u] > 0 && graph.weight[graph.edge[i]] > 0) {
        others =
            Math.min(
                1L << 56,
                others
                    + Math.max(
                        0,
                        Math.min(most, heavy[u])
                            - graph.penalty * graph.smallest * graph.smallest));
        most = Math.max(most, heavy[u]);
      }
    }
    return most + others;
  }

  private void level() {
    for (int i = 0; i < edgeCount; i++) {
      int edge = edges[i];
      long moved =
          evening(load[lower[i]], load[higher[i]], share[edge], graph.weight[edge] - graph.penalty);
      share[edge] += moved;
      load[lower[i]] += moved;
      load[higher[i]] -= moved;
    }
  }

  /**
   * How much of an edge's surplus should move to its first end, which holds a share of it. It has
   * no branch.
   */
  static long evening(long first, long second, long share, long surplus) {
    long wanted = share + ((second - first) >> 1);
    long beyond = (wanted & ~(wanted >> 63)) - surplus;
    return surplus + (beyond & (beyond >> 63)) - share;
  }

  /** Those above the price stay, and so does whoever passes it on taking over the edges to them. */
  private int[] above(int[] vertices, long price) {
    int count = 0;
    long greatest = price;
    for (int v : vertices) {
      if (stamp[v] == now && load[v] > price) {
        greatest = Math.max(greatest, load[v]);
        stamp[v] = now + 1;
        queue[count++] = v;
      }
    }
    ceiling = Math.min(ceiling, greatest);
    for (int next = 0; next < count; next++) {
      count = handOver(queue[next], price, count);
    }
    return Arrays.copyOf(queue, count);
  }

  private int handOver(int v, long price, int queued) {
    int count = queued;
    for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
      int u = graph.target[i];
      long surplus = graph.weight[graph.edge[i]] - graph.penalty;
      if (stamp[u] == now && surplus > 0) {
        load[u] += u > v ? share[graph.edge[i]] : surplus - share[graph.edge[i]];
        if (load[u] > price) {
          stamp[u] = now + 1;
          queue[count++] = u;
        }
      }
    }
    return count;
  }
}
