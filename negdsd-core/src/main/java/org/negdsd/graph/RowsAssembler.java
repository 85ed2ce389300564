package org.negdsd.graph;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.negdsd.internal.run.Parallel;
import org.negdsd.internal.storage.Rows;
import org.negdsd.internal.storage.Vertices;

/** Checks a list of edges and sorts it into rows, by counting. */
final class RowsAssembler<V> {
  private static final int EDGES_PER_PART = 1 << 18;
  private static final int MAX_PARTS = 4;
  private static final int MAX_ENTRIES = Integer.MAX_VALUE - 16;

  private final Vertices<V> vertices;
  private final IndexedEdges edges;
  private final int size;
  private final Part[] parts;

  /** A run of edges that one thread sorts. Rows keep the order of the list on any thread count. */
  private final class Part {
    final int from;
    final int to;

    /** For each vertex and sign in turn: first the count of entries, then the next free place. */
    final int[] cursor = new int[2 * size];

    final IntArrayList loops = new IntArrayList();
    double total;

    Part(int from, int to) {
      this.from = from;
      this.to = to;
    }
  }

  @SuppressWarnings("unchecked") // An array of the inner class of a generic class.
  RowsAssembler(Vertices<V> vertices, IndexedEdges edges, int threads) {
    this.vertices = vertices;
    this.edges = edges;
    this.size = vertices.size();
    checkArgument(size <= MAX_ENTRIES / 2, "too many vertices: %s", size);
    long all = edges.size();
    int count = (int) Math.min(Math.min(threads, MAX_PARTS), 1 + all / EDGES_PER_PART);
    parts = (Part[]) new RowsAssembler<?>.Part[count];
    Arrays.setAll(parts, p -> new Part((int) (all * p / count), (int) (all * (p + 1) / count)));
  }

  SignedGraph<V> assemble() {
    Parallel.run(parts.length, parts.length, p -> count(parts[p]));
    double total = Arrays.stream(parts).mapToDouble(part -> part.total).sum();
    checkArgument(
        total <= Weights.MAX_TOTAL,
        "the weights overflow: their sizes total more than 1e300; scale them down");
    int[] start = new int[size + 1];
    int[] split = new int[size];
    long entries = 0;
    for (int slot = 0; slot < 2 * size; slot++) {
      (slot % 2 == 0 ? start : split)[slot / 2] = (int) entries;
      for (Part part : parts) {
        int count = part.cursor[slot];
        part.cursor[slot] = (int) entries;
        entries += count;
      }
    }
    checkArgument(entries <= MAX_ENTRIES, "too many edges: a graph holds about a billion");
    start[size] = (int) entries;
    int[] target = new int[start[size]];
    double[] weight = new double[start[size]];
    Parallel.run(parts.length, parts.length, p -> scatter(parts[p], target, weight));
    int pairs = new RowMerger(start, split, target, weight).merge();
    double[] loops = loops();
    for (int i = 0; i < loops.length; i += 2) {
      pairs += loops[i] != 0 || loops[i + 1] != 0 ? 1 : 0;
    }
    return new CompactGraph<>(vertices, new Rows(start, split, target, weight, loops), pairs);
  }

  private void count(Part part) {
    int[] cursor = part.cursor;
    double total = 0;
    for (int e = part.from; e < part.to; e++) {
      int u = edges.source(e);
      int v = edges.target(e);
      double positive = edges.positive(e);
      double negative = edges.negative(e);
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
      total += positive + (negative == Double.POSITIVE_INFINITY ? 0 : negative);
      if (u == v) {
        part.loops.add(e);
        continue;
      }
      if (positive > 0) {
        cursor[2 * u]++;
        cursor[2 * v]++;
      }
      if (negative > 0) {
        cursor[2 * u + 1]++;
        cursor[2 * v + 1]++;
      }
    }
    part.total = total;
  }

  private void scatter(Part part, int[] target, double[] weight) {
    int[] cursor = part.cursor;
    for (int e = part.from; e < part.to; e++) {
      int u = edges.source(e);
      int v = edges.target(e);
      double positive = edges.positive(e);
      double negative = edges.negative(e);
      if (u != v && positive > 0) {
        place(target, weight, cursor[2 * u]++, v, positive);
        place(target, weight, cursor[2 * v]++, u, positive);
      }
      if (u != v && negative > 0) {
        place(target, weight, cursor[2 * u + 1]++, v, -negative);
        place(target, weight, cursor[2 * v + 1]++, u, -negative);
      }
    }
  }

  private static void place(int[] target, double[] weight, int at, int neighbor, double value) {
    target[at] = neighbor;
    weight[at] = value;
  }

  private double[] loops() {
    boolean any = Arrays.stream(parts).anyMatch(part -> !part.loops.isEmpty());
    double[] loops = new double[any ? 2 * size : 0];
    for (Part part : parts) {
      for (int e : part.loops.toIntArray()) {
        loops[2 * edges.source(e)] += edges.positive(e);
        loops[2 * edges.source(e) + 1] -= edges.negative(e);
      }
    }
    return loops;
  }
}
