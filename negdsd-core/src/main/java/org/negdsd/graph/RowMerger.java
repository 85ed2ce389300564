package org.negdsd.graph;

/** Adds up parallel entries of the same sign, and closes the gaps that this leaves. */
final class RowMerger {
  private final int[] start;
  private final int[] split;
  private final int[] target;
  private final double[] weight;
  private final long[] seen;
  private final int[] place;

  RowMerger(int[] start, int[] split, int[] target, double[] weight) {
    this.start = start;
    this.split = split;
    this.target = target;
    this.weight = weight;
    this.seen = new long[split.length / Long.SIZE + 1];
    this.place = new int[split.length];
  }

  /** Rewrites the arrays, and returns the number of distinct pairs. */
  int merge() {
    int write = 0;
    int ends = 0;
    for (int v = 0; v < split.length; v++) {
      int from = start[v];
      int middle = split[v];
      int to = start[v + 1];
      int distinct = distinct(from, to);
      ends += distinct;
      start[v] = write;
      if (distinct == to - from) {
        System.arraycopy(target, from, target, write, distinct);
        System.arraycopy(weight, from, weight, write, distinct);
        split[v] = write + middle - from;
        write += distinct;
      } else {
        split[v] = mergePart(from, middle, write);
        write = mergePart(middle, to, split[v]);
      }
    }
    start[split.length] = write;
    return ends / 2;
  }

  /** Most rows have no repeat, and a bit set that fits the cache finds that out quickly. */
  private int distinct(int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      int u = target[i];
      count += (int) (~seen[u >>> 6] >>> u) & 1;
      seen[u >>> 6] |= 1L << u;
    }
    for (int i = from; i < to; i++) {
      seen[target[i] >>> 6] = 0;
    }
    return count;
  }

  private int mergePart(int from, int to, int first) {
    int write = first;
    for (int i = from; i < to; i++) {
      int u = target[i];
      int at = place[u];
      if (at >= first && at < write && target[at] == u) {
        weight[at] += weight[i];
      } else {
        place[u] = write;
        target[write] = u;
        weight[write++] = weight[i];
      }
    }
    return write;
  }
}
