package org.negdsd.internal.tighten;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.MemoryUse;

/** Finds the wedges whose inequality a relaxed solution breaks. */
final class WedgeFinder {
  /** A wedge in a list that grows by halves, and in the set of those that are listed. */
  private static final int WEDGE_BYTES = 80;

  private static final double MIN_VIOLATION = 1e-5;

  private final Quadratic function;

  /** Vertex v has its positive edges from {@code first[2v]}, and its negative ones after them. */
  private final int[] first;

  private final int[] edge;
  private final int[] neighbor;

  WedgeFinder(Quadratic function) {
    this.function = function;
    first = new int[2 * function.size + 1];
    for (int e = 0; e < function.edges; e++) {
      first[slot(function.tail[e], e) + 1]++;
      first[slot(function.head[e], e) + 1]++;
    }
    for (int i = 1; i < first.length; i++) {
      first[i] += first[i - 1];
    }
    edge = new int[2 * function.edges];
    neighbor = new int[2 * function.edges];
    int[] next = first.clone();
    for (int e = 0; e < function.edges; e++) {
      int atTail = next[slot(function.tail[e], e)]++;
      int atHead = next[slot(function.head[e], e)]++;
      edge[atTail] = e;
      edge[atHead] = e;
      neighbor[atTail] = function.head[e];
      neighbor[atHead] = function.tail[e];
    }
  }

  private int slot(int v, int e) {
    return 2 * v + (function.weight[e] > 0 ? 0 : 1);
  }

  /**
   * Adds, for each leg at each centre, the most violated wedge that is not listed yet.
   *
   * @param x the value of each vertex
   * @param y the value of each edge; a negative one counts as zero
   */
  void addViolated(Wedges wedges, double[] x, double[] y, Budget budget) {
    long maxWedges = MemoryUse.WEDGES.bytes(budget) / WEDGE_BYTES;
    LongOpenHashSet listed = new LongOpenHashSet(wedges.count);
    for (int i = 0; i < wedges.count; i++) {
      listed.add(key(wedges.left[i], wedges.right[i]));
    }
    budget.spend(8L * wedges.count);
    Star star = new Star(wedges, listed, y);
    for (int u = 0; u < function.size && wedges.count < maxWedges; u++) {
      budget.spend(star.searchAt(u, Math.max(0, Math.min(1, x[u]))));
    }
  }

  /** The legs at one centre after another, by their far ends. */
  private final class Star {
    private final Wedges wedges;
    private final LongOpenHashSet listed;
    private final double[] y;
    private final double[] legValue = new double[function.size];
    private final int[] leg = new int[function.size];

    Star(Wedges wedges, LongOpenHashSet listed, double[] y) {
      this.wedges = wedges;
      this.listed = listed;
      this.y = y;
    }

    /** Returns the steps. */
    long searchAt(int u, double centre) {
      int from = first[2 * u];
      int to = first[2 * u + 1];
      load(from, to);
      long work = 1L + to - from;
      for (int i = from; i < to; i++) {
        // One leg of a violated wedge is worth more than half the centre.
        if (2 * legValue[neighbor[i]] > centre + MIN_VIOLATION) {
          work += searchFrom(u, centre, neighbor[i]);
        }
      }
      clear(from, to);
      return work;
    }

    private void load(int from, int to) {
      for (int i = from; i < to; i++) {
        legValue[neighbor[i]] = Math.max(0, y[edge[i]]);
        leg[neighbor[i]] = edge[i];
      }
    }

    private void clear(int from, int to) {
      for (int i = from; i < to; i++) {
        legValue[neighbor[i]] = 0;
      }
    }

    private int searchFrom(int u, double centre, int v) {
      int end = first[2 * v + 2];
      double most = Math.max(0, centre - legValue[v]) + MIN_VIOLATION;
      int found = -1;
      for (int j = nextAbove(most, first[2 * v + 1], end);
          j < end;
          j = nextAbove(most, j + 1, end)) {
        if (!listed.contains(key(leg[v], leg[neighbor[j]]))) {
          most = worth(j);
          found = j;
        }
      }
      if (found >= 0) {
        wedges.add(u, leg[v], leg[neighbor[found]], edge[found], 0);
        listed.add(key(leg[v], leg[neighbor[found]]));
      }
      return end - first[2 * v + 1] + 8;
    }

    private int nextAbove(double most, int from, int to) {
      int j = from;
      while (j < to && (legValue[neighbor[j]] <= most || worth(j) <= most)) {
        j++;
      }
      return j;
    }

    /** The second leg less the base. */
    private double worth(int j) {
      return legValue[neighbor[j]] - Math.max(0, y[edge[j]]);
    }
  }

  private static long key(int a, int b) {
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }
}
