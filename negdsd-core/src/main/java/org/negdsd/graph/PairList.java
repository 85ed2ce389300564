package org.negdsd.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.negdsd.internal.shared.Shuffles;
import org.negdsd.internal.storage.Rows;

/** The distinct pairs of a graph without its loops, each with both its weights, to be shuffled. */
final class PairList {
  /** Below this, a graph that is full is no matrix of measurements, but a small society. */
  private static final int VERTICES_OF_A_MATRIX = 30;

  private final List<Integer> looped = new IntArrayList();
  private final Rows rows;
  private final long[] ends;
  private final double[] positive;
  private final double[] negative;

  PairList(Rows rows, int edgeCount) {
    this.rows = rows;
    for (int v = 0; v < rows.size; v++) {
      if (rows.positiveLoop(v) != 0 || rows.negativeLoop(v) != 0) {
        looped.add(v);
      }
    }
    ends = new long[edgeCount - looped.size()];
    positive = new double[ends.length];
    negative = new double[ends.length];
    int[] pairWith = new int[rows.size];
    Arrays.fill(pairWith, -1);
    for (int v = 0, count = 0; v < rows.size; v++) {
      for (int i = rows.start[v], firstOwn = count; i < rows.start[v + 1]; i++) {
        int u = rows.target[i];
        if (u > v) {
          pairWith[u] = pairWith[u] < firstOwn ? count++ : pairWith[u];
          ends[pairWith[u]] = Shuffles.key(v, u);
          (i < rows.split[v] ? positive : negative)[pairWith[u]] = Math.abs(rows.weight(i));
        }
      }
    }
  }

  <V> SignedGraph<V> rewired(List<V> vertices, Collection<? extends V> side, long seed) {
    Shuffles.rewire(ends, vertices, side, seed);
    return build(vertices, pair -> pair);
  }

  <V> SignedGraph<V> withWeightsShuffled(List<V> vertices, long seed) {
    double used = Shuffles.countEnds(ends);
    if (used >= VERTICES_OF_A_MATRIX) {
      Shuffles.checkSparse(ends.length, used * (used - 1) / 2);
    }
    int[] order = Shuffles.permutation(ends.length, seed);
    return build(vertices, pair -> order[pair]);
  }

  private <V> SignedGraph<V> build(List<V> vertices, IntUnaryOperator weightsOf) {
    int pairs = ends.length;
    return SignedGraph.fromEdges(
        vertices,
        IndexedEdges.of(
            pairs + looped.size(),
            i -> i < pairs ? Shuffles.first(ends[i]) : looped.get(i - pairs),
            i -> i < pairs ? Shuffles.second(ends[i]) : looped.get(i - pairs),
            i ->
                i < pairs
                    ? positive[weightsOf.applyAsInt(i)]
                    : rows.positiveLoop(looped.get(i - pairs)),
            i ->
                i < pairs
                    ? negative[weightsOf.applyAsInt(i)]
                    : -rows.negativeLoop(looped.get(i - pairs))));
  }

  /**
   * The share of one graph's entries that another on the same vertices has with the same weight.
   */
  static double shareKept(Rows rows, Rows other) {
    double[] weights = new double[2 * rows.size];
    long kept = 0;
    for (int v = 0; v < rows.size; v++) {
      for (int i = other.start[v]; i < other.start[v + 1]; i++) {
        weights[2 * other.target[i] + (i < other.split[v] ? 0 : 1)] = other.weight(i);
      }
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        kept += weights[2 * rows.target[i] + (i < rows.split[v] ? 0 : 1)] == rows.weight(i) ? 1 : 0;
      }
      for (int i = other.start[v]; i < other.start[v + 1]; i++) {
        weights[2 * other.target[i] + (i < other.split[v] ? 0 : 1)] = 0;
      }
    }
    return rows.entries() == 0 ? 1 : (double) kept / rows.entries();
  }
}
