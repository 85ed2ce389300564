package org.negdsd.internal.storage;

/** Adds up the parallel entries of the same sign in a row. Each thread has its own. */
final class RowMerger {
  private final Bands bands;
  private final long[] seen;
  private int[] place = new int[0];

  RowMerger(Bands bands) {
    this.bands = bands;
    this.seen = new long[bands.size / Long.SIZE + 1];
  }

  /**
   * Counts neighbours. Most rows have no repeat, which a bit set in the cache finds out quickly.
   */
  int distinct(int from, int to) {
    int[] target = bands.target;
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

  /** Writes the merged entries from {@code first} on, and returns their end. */
  int merge(int from, int to, int first) {
    int[] target = bands.target;
    double[] weight = bands.weight;
    if (distinct(from, to) == to - from) {
      System.arraycopy(target, from, target, first, to - from);
      System.arraycopy(weight, from, weight, first, to - from);
      return first + to - from;
    }
    if (place.length == 0) {
      place = new int[bands.size];
    }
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
