package org.negdsd.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.storage.Bands;
import org.negdsd.internal.storage.SignedColumns;

/**
 * One thread's part of a list of edges, which it checks and counts, and later deals to the bands.
 * Both passes go by runs in arrays that hold no loop, no zero and no fault. Columns serve as they
 * are between such edges, and anything else is copied run by run.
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

  /** Where the runs start that are copied. */
  private final IntArrayList odd = new IntArrayList();

  /** How far the ends are known to be in order, so that an odd weight does not repeat that pass. */
  private int endsChecked;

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
    for (int from = first, to; from < end; from = to) {
      to = columns == null ? from : plainUntil(columns, from, Math.min(end, from + RUN));
      if (columns != null && to > from) {
        bands.count(cursor, columns.sources, columns.targets, from, to);
      } else {
        to = endOfCopy(from);
        odd.add(from);
        int copied = copy(from, to, true);
        bands.count(cursor, sources, targets, 0, copied);
      }
    }
  }

  void deal() {
    for (int from = first, to, next = 0; from < end; from = to) {
      to = Math.min(from + RUN, next < odd.size() ? odd.getInt(next) : end);
      if (columns != null && to > from) {
        bands.deal(cursor, columns.sources, columns.targets, columns.weights, from, to);
      } else {
        to = endOfCopy(from);
        next++;
        int copied = copy(from, to, false);
        bands.deal(cursor, sources, targets, weights, 0, copied);
      }
    }
  }

  private int endOfCopy(int from) {
    return columns == null ? Math.min(end, from + RUN) : from + 1;
  }

  /**
   * Takes the edges up to the first that is a loop, a zero, forbidden or faulty, and returns that.
   */
  private int plainUntil(SignedColumns arrays, int from, int limit) {
    if (from >= endsChecked) {
      endsChecked = distinctEndsUntil(arrays.sources, arrays.targets, from, limit);
    }
    int to = endsChecked;
    if (arrays.weights.length > 0) {
      return takeWeights(arrays.weights, from, to);
    }
    total += to - from;
    return to;
  }

  private int distinctEndsUntil(int[] ones, int[] others, int from, int limit) {
    int last = bands.size - 1;
    int e = from;
    while (e < limit
        && (ones[e]
                | others[e]
                | (last - ones[e])
                | (last - others[e])
                | ((ones[e] ^ others[e]) - 1))
            >= 0) {
      e++;
    }
    return e;
  }

  private int takeWeights(double[] signed, int from, int limit) {
    double sum = 0;
    long others = 0;
    int e = from;
    for (; e < limit && Math.abs(signed[e]) > 0 && Math.abs(signed[e]) <= Double.MAX_VALUE; e++) {
      sum += Math.abs(signed[e]);
      others |= Double.doubleToRawLongBits(signed[e] - 1);
    }
    total += sum;
    weighted |= others != 0;
    return e;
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
