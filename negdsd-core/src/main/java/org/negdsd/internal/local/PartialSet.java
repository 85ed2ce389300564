package org.negdsd.internal.local;

/** A connected set that a tree grows from its anchor and shrinks again. */
final class PartialSet {
  /** More members could overflow a sum. */
  static final int MAX_SIZE = 256;

  final int[] members = new int[MAX_SIZE];

  /** Each vertex's weight into the set, and its number of ties to it. */
  final long[] gain;

  final int[] ties;

  /** The members, and the vertices that may no longer join. All others are open. */
  final boolean[] closed;

  /** The vertices that were open when they got their first tie. */
  final int[] near;

  int size;
  int nearCount;

  private final LaterRows rows;
  private final int[] trail;
  private final int[] nearBefore = new int[MAX_SIZE];
  private final int[] trailBefore = new int[MAX_SIZE];
  private int trailCount;

  PartialSet(LaterRows rows) {
    this.rows = rows;
    int vertices = rows.start.length;
    gain = new long[vertices];
    ties = new int[vertices];
    closed = new boolean[vertices];
    near = new int[vertices];
    trail = new int[vertices];
  }

  /** An open vertex stays out until the newest member is removed. */
  void close(int v) {
    closed[v] = true;
    trail[trailCount++] = v;
  }

  /** Adds an open vertex whose row has been fetched. */
  void add(int v) {
    close(v);
    nearBefore[size] = nearCount;
    trailBefore[size] = trailCount;
    members[size++] = v;
    for (int i = rows.start[v], end = rows.end[v]; i < end; i++) {
      int u = rows.target[i];
      gain[u] += rows.weight[i];
      if (rows.weight[i] > 0 && ties[u]++ == 0 && !closed[u]) {
        near[nearCount++] = u;
      }
    }
  }

  /** Undoes whatever a halt has left behind. */
  void clear() {
    while (size > 0) {
      removeNewest();
    }
  }

  /** That member stays closed, unless it was the last. */
  void removeNewest() {
    int v = members[--size];
    nearCount = nearBefore[size];
    for (int kept = size == 0 ? 0 : trailBefore[size]; trailCount > kept; ) {
      closed[trail[--trailCount]] = false;
    }
    for (int i = rows.start[v], end = rows.end[v]; i < end; i++) {
      gain[rows.target[i]] -= rows.weight[i];
      ties[rows.target[i]] -= rows.weight[i] > 0 ? 1 : 0;
    }
  }
}
