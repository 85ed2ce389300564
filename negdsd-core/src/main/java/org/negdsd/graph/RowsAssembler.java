package org.negdsd.graph;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.negdsd.internal.run.Parallel;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.storage.Rows;

/**
 * Checks a list of edges and sorts it into rows. Writing each entry straight to its row would miss
 * the cache every time, so entries first go to a few hundred bands of neighbouring rows, and each
 * band is then sorted on its own. Rows keep the order of the list on any number of threads.
 */
final class RowsAssembler<V> {
  private static final int EDGES_PER_PART = 1 << 17;
  private static final int MAX_ENTRIES = Integer.MAX_VALUE - 16;
  private static final int BANDS_BITS = 8;

  /** A row's place in its band, with the sign of the entry, must fit a char. */
  private static final int MAX_BAND_BITS = Character.SIZE - 1;

  private final Vertices<V> vertices;
  private final IndexedEdges edges;
  private final int size;
  private final int bandBits;
  private final int bands;
  private final List<Part> parts;

  private int[] target = new int[0];
  private double[] weight = new double[0];

  /** For each entry, twice its row's place in the band, plus one if it is negative. */
  private char[] slot = new char[0];

  /** A run of edges that one thread deals out. */
  private static final class Part {
    final int from;
    final int to;

    /** For each band: first the count of entries, then the next free place. */
    final int[] cursor;

    final IntArrayList loops = new IntArrayList();
    double total;

    Part(long from, long to, int bands) {
      this.from = (int) from;
      this.to = (int) to;
      this.cursor = new int[bands];
    }
  }

  RowsAssembler(Vertices<V> vertices, IndexedEdges edges, int threads) {
    this.vertices = vertices;
    this.edges = edges;
    this.size = vertices.size();
    long all = edges.size();
    checkArgument(
        size <= MAX_ENTRIES / 2 && all <= MAX_ENTRIES / 2,
        "a graph holds about a billion vertices and edges at most");
    bandBits =
        Math.max(
            BANDS_BITS,
            Math.min(
                MAX_BAND_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(size) - BANDS_BITS));
    bands = (size >> bandBits) + 1;
    int count = (int) Math.min(threads, 1 + all / EDGES_PER_PART);
    parts =
        IntStream.range(0, count)
            .mapToObj(p -> new Part(all * p / count, all * (p + 1) / count, bands))
            .toList();
  }

  SignedGraph<V> assemble() {
    int threads = parts.size();
    Parallel.run(threads, threads, p -> count(parts.get(p)));
    checkArgument(
        parts.stream().mapToDouble(part -> part.total).sum() <= Weights.MAX_TOTAL,
        "the weights overflow: their sizes total more than 1e300; scale them down");
    int[] bandStart = allot();
    Parallel.run(threads, threads, p -> deal(parts.get(p)));
    int[] start = new int[size + 1];
    int[] split = new int[size];
    start[size] = target.length;
    Parallel.run(
        threads, bands, band -> sortBand(band, bandStart[band], bandStart[band + 1], start, split));
    slot = new char[0];
    int pairs = new RowMerger(start, split, target, weight).merge();
    double[] loops = loops();
    for (int i = 0; i < loops.length; i += 2) {
      pairs += loops[i] != 0 || loops[i + 1] != 0 ? 1 : 0;
    }
    return new CompactGraph<>(vertices, new Rows(start, split, target, weight, loops), pairs);
  }

  private void count(Part part) {
    double total = 0;
    for (int e = part.from; e < part.to; e++) {
      total += count(e, part);
    }
    part.total = total;
  }

  /** Returns the size of the edge's finite weights. */
  private double count(int e, Part part) {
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
    if (u == v) {
      part.loops.add(e);
    } else {
      int entries = (positive > 0 ? 1 : 0) + (negative > 0 ? 1 : 0);
      part.cursor[u >> bandBits] += entries;
      part.cursor[v >> bandBits] += entries;
    }
    return positive + (negative == Double.POSITIVE_INFINITY ? 0 : negative);
  }

  /** Makes room for the entries, and returns where each band starts. */
  private int[] allot() {
    int[] bandStart = new int[bands + 1];
    long entries = 0;
    for (int band = 0; band < bands; band++) {
      for (Part part : parts) {
        int count = part.cursor[band];
        part.cursor[band] = (int) entries;
        entries += Integer.toUnsignedLong(count);
      }
      bandStart[band + 1] = (int) entries;
    }
    checkArgument(
        entries <= MAX_ENTRIES, "a graph holds about a billion edges at most, each sign counted");
    weight = new double[(int) entries];
    target = new int[(int) entries];
    slot = new char[(int) entries];
    return bandStart;
  }

  private void deal(Part part) {
    for (int e = part.from; e < part.to; e++) {
      int u = edges.source(e);
      int v = edges.target(e);
      double positive = edges.positive(e);
      double negative = edges.negative(e);
      if (u != v && positive > 0) {
        place(part.cursor, u, v, positive, 0);
        place(part.cursor, v, u, positive, 0);
      }
      if (u != v && negative > 0) {
        place(part.cursor, u, v, -negative, 1);
        place(part.cursor, v, u, -negative, 1);
      }
    }
  }

  private void place(int[] cursor, int row, int neighbor, double value, int sign) {
    int at = cursor[row >> bandBits]++;
    target[at] = neighbor;
    weight[at] = value;
    slot[at] = (char) (2 * (row & ((1 << bandBits) - 1)) + sign);
  }

  private void sortBand(int band, int from, int to, int[] start, int[] split) {
    int firstRow = band << bandBits;
    int[] cursor = new int[2 * Math.min(1 << bandBits, size - firstRow)];
    for (int i = from; i < to; i++) {
      cursor[slot[i]]++;
    }
    int next = from;
    for (int s = 0; s < cursor.length; s++) {
      (s % 2 == 0 ? start : split)[firstRow + s / 2] = next;
      int count = cursor[s];
      cursor[s] = next;
      next += count;
    }
    int[] targets = Arrays.copyOfRange(target, from, to);
    double[] weights = Arrays.copyOfRange(weight, from, to);
    for (int i = 0; i < targets.length; i++) {
      int at = cursor[slot[from + i]]++;
      target[at] = targets[i];
      weight[at] = weights[i];
    }
  }

  private double[] loops() {
    double[] loops =
        new double[parts.stream().allMatch(part -> part.loops.isEmpty()) ? 0 : 2 * size];
    for (Part part : parts) {
      for (int e : part.loops.toIntArray()) {
        loops[2 * edges.source(e)] += edges.positive(e);
        loops[2 * edges.source(e) + 1] -= edges.negative(e);
      }
    }
    return loops;
  }
}
