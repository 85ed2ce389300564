package org.negdsd.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.storage.Bands;
import org.negdsd.internal.storage.SignedColumns;

/**
 * One thread's part of a list of edges, which it checks and counts, and later deals to the bands.
 * Both passes go by runs in arrays that hold no loop, no zero and no fault. Columns that are like
 * that serve as they are, and anything else is copied run by run.
 */
final class EdgeDealer {
  private static final int RUN = 2048;

  /** For each band: first the count of entries, then the next free place. */
  final int[] cursor;

  final IntArrayList loops = new IntArrayList();

  /** The sum of the sizes of the finite weights. */
  double total;

  /** Whether some edge that is no loop has another weight than 1. */
  boolean weighted;

  private final List<?> vertices;
  private final IndexedEdges edges;
  private final @Nullable SignedColumns columns;
  private final Bands bands;
  private final int first;
  private final int end;
  private final BitSet copiedRuns = new BitSet();
  private int[] sources = new int[0];
  private int[] targets = new int[0];
  private double[] weights = new double[0];

  EdgeDealer(List<?> vertices, IndexedEdges edges, Bands bands, int first, int end) {
    this.vertices = vertices;
    this.edges = edges;
    this.bands = bands;
    this.first = first;
    this.end = end;
    columns = edges instanceof SignedColumns arrays ? arrays : null;
    cursor = new int[bands.count];
  }

  void count() {
    for (int from = first; from < end; from += RUN) {
      int to = Math.min(end, from + RUN);
      if (columns != null
          && joinDistinctVertices(columns.sources, columns.targets, from, to)
          && takeWeights(columns.weights, from, to)) {
        bands.count(cursor, columns.sources, columns.targets, from, to);
      } else {
        copiedRuns.set((from - first) / RUN);
        int copied = copy(from, to, true);
        bands.count(cursor, sources, targets, 0, copied);
      }
    }
  }

  void deal() {
    for (int from = first; from < end; from += RUN) {
      int to = Math.min(end, from + RUN);
      if (columns != null && !copiedRuns.get((from - first) / RUN)) {
        bands.deal(cursor, columns.sources, columns.targets, columns.weights, from, to);
      } else {
        int copied = copy(from, to, false);
        bands.deal(cursor, sources, targets, weights, 0, copied);
      }
    }
  }

  private boolean joinDistinctVertices(int[] ones, int[] others, int from, int to) {
    int last = bands.size - 1;
    int signs = 0;
    for (int e = from; e < to; e++) {
      int u = ones[e];
      int v = others[e];
      signs |= u | v | (last - u) | (last - v) | ((u ^ v) - 1);
    }
    return signs >= 0;
  }

  /** Adds the weights to the total, unless one is zero or not finite. */
  private boolean takeWeights(double[] signed, int from, int to) {
    if (signed.length == 0) {
      total += to - from;
      return true;
    }
    double sum = 0;
    long others = 0;
    for (int e = from; e < to; e++) {
      if (signed[e] == 0) {
        return false;
      }
      sum += Math.abs(signed[e]);
      others |= Double.doubleToRawLongBits(signed[e] - 1);
    }
    if (!Double.isFinite(sum)) {
      return false;
    }
    total += sum;
    weighted |= others != 0;
    return true;
  }

  /** Returns the length of the copy, in which an edge with both signs stands twice. */
  private int copy(int from, int to, boolean checking) {
    if (sources.length < 2 * (to - from)) {
      sources = new int[2 * (to - from)];
      targets = new int[sources.length];
      weights = new double[sources.length];
    }
    int length = 0;
    for (int e = from; e < to; e++) {
      length = append(e, length, checking);
    }
    return length;
  }

  private int append(int e, int at, boolean checking) {
    int u = edges.source(e);
    int v = edges.target(e);
    double positive = edges.positive(e);
    double negative = edges.negative(e);
    if (checking) {
      take(e, u, v, positive, negative);
    }
    // Most edges have one sign, at random. Their difference picks it without a branch.
    boolean both = Math.min(positive, negative) > 0;
    double weight = both ? positive : positive - negative;
    if (u == v || weight == 0) {
      return at;
    }
    weighted |= weight != 1 || both;
    put(at, u, v, weight);
    if (both) {
      put(at + 1, u, v, -negative);
    }
    return at + (both ? 2 : 1);
  }

  private void put(int at, int u, int v, double weight) {
    sources[at] = u;
    targets[at] = v;
    weights[at] = weight;
  }

  private void take(int e, int u, int v, double positive, double negative) {
    int size = bands.size;
    if (u < 0 || u >= size || v < 0 || v >= size) {
      throw new IllegalArgumentException(
          "edge "
              + e
              + " joins "
              + u
              + " and "
              + v
              + ", but there are "
              + size
              + " vertices, from 0");
    }
    if (!Weights.allowed(positive, negative)) {
      throw Weights.refusal(vertices.get(u), vertices.get(v), positive, negative);
    }
    if (u == v) {
      loops.add(e);
    }
    total += positive + (negative == Double.POSITIVE_INFINITY ? 0 : negative);
  }
}
