package org.negdsd.internal.small;

import org.negdsd.internal.sorted.GreatestValues;
import org.negdsd.internal.sorted.SortedGraph;

/** The rules of docs/algorithms.md, "Small groups", which drop candidates or close a node. */
final class Pruner {
  /** The heaviest edges are looked up again once one in so many candidates has gone. */
  private static final int STALE_SHARE = 8;

  private final long[] heaviest;
  private final GreatestValues greatest = new GreatestValues();

  /** One for each candidate, in the numbers of its host. Zero outside a scan. */
  private final int[] alive;

  long work;

  /** The array bounds the weight of each number of vertices, and may fall at any time. */
  Pruner(long[] heaviest, int[] scratch) {
    this.heaviest = heaviest;
    alive = scratch;
  }

  /** False if no set of this size and the needed weight is left in the node. */
  boolean prune(Candidates node, int size, long need) {
    long degree = need - heaviest[size - 1];
    while (true) {
      if (!byGains(node, need) || !byShares(node, need, degree)) {
        return false;
      }
      // Old sums are still bounds.
      if (node.scanned > 0 && node.scanned - node.count <= node.scanned / STALE_SHARE) {
        return true;
      }
      scan(node, degree);
    }
  }

  /** The candidates weigh at most as much as any so many vertices, plus their gains. */
  private boolean byGains(Candidates node, long need) {
    if (node.count < node.room) {
      return false;
    }
    greatest.reset(node.room);
    for (int i = 0; i < node.count; i++) {
      greatest.add(node.gain[i]);
    }
    work += node.count + 2L * node.room;
    long slack = node.weight + heaviest[node.room] + greatest.sum() - need;
    if (slack < 0) {
      return false;
    }
    long least = greatest.least() - slack;
    int kept = 0;
    for (int i = 0; i < node.count; i++) {
      if (node.gain[i] >= least) {
        node.move(i, kept++);
      }
    }
    node.count = kept;
    return true;
  }

  /** Each candidate brings at most its share, and needs the degree. */
  private boolean byShares(Candidates node, long need, long degree) {
    greatest.reset(node.room);
    for (int i = 0; i < node.count; i++) {
      greatest.add(node.twiceShare(i));
    }
    work += 3L * node.count + 2L * node.room;
    long slack = 2 * (node.weight - need) + greatest.sum();
    if (slack < 0) {
      return false;
    }
    long least = greatest.least() - slack;
    int kept = 0;
    for (int i = 0; i < node.count; i++) {
      if (node.twiceShare(i) >= least && node.marginal(i) >= degree) {
        node.move(i, kept++);
      }
    }
    node.count = kept;
    return kept >= node.room;
  }

  /**
   * Looks up each candidate's heaviest edges to the others, and drops those that lack the degree.
   */
  private void scan(Candidates node, long degree) {
    SortedGraph host = node.host;
    int[] target = host.target;
    long[] weight = host.weight;
    node.scanned = node.count;
    for (int i = 0; i < node.count; i++) {
      alive[node.vertex[i]] = 1;
    }
    int kept = 0;
    long visited = 0;
    for (int i = 0; i < node.count; i++) {
      int v = node.vertex[i];
      int wanted = node.room - 1;
      long sum = 0;
      int k = host.start[v];
      for (int end = host.split[v]; k < end && wanted > 0; k++) {
        int live = alive[target[k]];
        sum += weight[k] & -live;
        wanted -= live;
      }
      visited += k - host.start[v];
      node.top[i] = sum;
      node.shorterTop[i] = wanted == 0 && node.room > 1 ? sum - weight[k - 1] : sum;
      if (node.marginal(i) >= degree) {
        node.move(i, kept++);
      } else {
        alive[v] = 0;
      }
    }
    work += visited / 2 + 4L * node.count;
    node.count = kept;
    for (int i = 0; i < kept; i++) {
      alive[node.vertex[i]] = 0;
    }
  }
}
