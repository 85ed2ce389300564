package org.negdsd.internal.local;

/**
 * Bounds what open vertices can add to a partial set by loads. Mostly it reads only the rows of the
 * set's neighbours. The other members have no profit among themselves, so the edges between them
 * can be left out, if their price is too.
 */
final class NeighbourLoads {
  /**
   * At a price of so many penalties, leaving it out loses too much, and all rows in reach are read.
   */
  private static final int PENALTIES_WORTH_ALL_ROWS = 30;

  /** What each open neighbour of the set brings at most, above the price. */
  final long[] load;

  /** The steps that the last bound took. */
  long steps;

  private final Residue graph;
  private final LaterRows rows;
  private final PartialSet set;
  private final long[] share;
  private final long[] credit;
  private final GreatestSum greatest;
  private final boolean[] isListed;
  private final boolean[] isRead;
  private final int[] listed;
  private final int[] lower;
  private final int[] higher;
  private final int[] edges;
  private int count;
  private int edgeCount;

  NeighbourLoads(Residue graph, LaterRows rows, PartialSet set, Sifter sifter) {
    this.graph = graph;
    this.rows = rows;
    this.set = set;
    share = sifter.share;
    credit = sifter.credit;
    greatest = new GreatestSum(graph.size);
    load = new long[graph.size];
    isListed = new boolean[graph.size];
    isRead = new boolean[graph.size];
    listed = new int[graph.size];
    lower = new int[share.length];
    higher = new int[share.length];
    edges = new int[share.length];
  }

  /** The most that up to so many more members can add to the set's profit. */
  long bound(int room, long price) {
    long fee = graph.penalty * set.size;
    count = 0;
    edgeCount = 0;
    steps = 0;
    for (int i = 0; i < set.nearCount; i++) {
      int v = set.near[i];
      if (!set.closed[v]) {
        list(v, set.gain[v] + graph.loop[v] + credit[v] - fee - price);
      }
    }
    int neighbours = count;
    for (int i = 0; i < neighbours; i++) {
      listRow(listed[i], fee);
    }
    for (int i = neighbours; i < count && price > PENALTIES_WORTH_ALL_ROWS * graph.penalty; i++) {
      load[listed[i]] += graph.loop[listed[i]] + credit[listed[i]] - price;
      listRow(listed[i], fee);
    }
    // One pass is enough, since the shares carry over from node to node.
    level();
    greatest.clear();
    for (int i = 0; i < count; i++) {
      greatest.add(load[listed[i]]);
      isListed[listed[i]] = false;
      isRead[listed[i]] = false;
    }
    steps += edgeCount + count;
    return greatest.of(room);
  }

  private void list(int v, long own) {
    isListed[v] = true;
    listed[count++] = v;
    load[v] = own;
  }

  private void listRow(int v, long fee) {
    steps += rows.fetch(v);
    isRead[v] = true;
    for (int i = rows.start[v]; i < rows.end[v]; i++) {
      int u = rows.target[i];
      int edge = rows.edge[i];
      long surplus = rows.weight[i] - graph.penalty;
      if (surplus > 0 && !set.closed[u] && !isRead[u]) {
        if (!isListed[u]) {
          list(u, set.gain[u] - fee);
        }
        lower[edgeCount] = Math.min(u, v);
        higher[edgeCount] = Math.max(u, v);
        share[edge] = Math.min(share[edge], surplus);
        load[lower[edgeCount]] += share[edge];
        load[higher[edgeCount]] += surplus - share[edge];
        edges[edgeCount++] = edge;
      }
    }
  }

  private void level() {
    for (int i = 0; i < edgeCount; i++) {
      int edge = edges[i];
      long moved =
          Sifter.evening(
              load[lower[i]], load[higher[i]], share[edge], graph.weight[edge] - graph.penalty);
      share[edge] += moved;
      load[lower[i]] += moved;
      load[higher[i]] -= moved;
    }
  }
}
