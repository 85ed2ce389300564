package org.negdsd.graph;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.run.Checkpoint;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.run.Workers;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.storage.Rows;

/**
 * Checks a list of edges and sorts it into rows. Writing each entry straight to its row would miss
 * the cache every time, so entries first go to a few hundred bands of neighbouring rows, and each
 * band is then sorted on its own. Rows keep the order of the list on any number of threads.
 */
final class RowsAssembler<V> {

  private static final int MAX_ENTRIES = Integer.MAX_VALUE - 16;

  private final Vertices<V> vertices;
  private final IndexedEdges edges;
  private final int size;
  private final Bands bands;
  private final Workers workers;
  private final LongConsumer checkpoint;
  private final List<Part> parts;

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

  private RowsAssembler(Vertices<V> vertices, IndexedEdges edges, Workers workers) {
    this.vertices = vertices;
    this.edges = edges;
    checkpoint = edges instanceof Checkpoint.Holder holder ? holder.checkpoint() : Checkpoint.NONE;
    this.size = vertices.size();
    long all = edges.size();
    checkArgument(
        size <= MAX_ENTRIES / 2 && all <= MAX_ENTRIES / 2,
        "a graph holds about a billion vertices and edges at most");
    bands = new Bands(size);
    int count = (int) Math.min(workers.threads(), 1 + 2 * all / Thresholds.ENTRIES_PER_TASK);
    this.workers = count == 1 ? Workers.alone() : workers;
    parts =
        IntStream.range(0, count)
            .mapToObj(p -> new Part(all * p / count, all * (p + 1) / count, bands.count))
            .toList();
  }

  /** Without an executor, on threads that end with the call. */
  static <V> SignedGraph<V> build(
      List<V> vertices, IndexedEdges edges, int threads, @Nullable Executor executor) {
    checkArgument(threads > 0, "threads must be at least 1, but is %s", threads);
    try (Workers workers = new Workers(threads, executor)) {
      return new RowsAssembler<>(Vertices.copyOf(vertices), edges, workers).assemble();
    }
  }

  private SignedGraph<V> assemble() {
    workers.run(parts.size(), p -> count(parts.get(p)));
    Weights.checkTotal(parts.stream().mapToDouble(part -> part.total).sum());
    allot();
    bands.allocate(workers);
    workers.run(parts.size(), p -> deal(parts.get(p)));
    int[] start = new int[size + 1];
    int[] split = new int[size];
    int[] end = new int[size];
    AtomicInteger nextBand = new AtomicInteger();
    AtomicLong neighbors = new AtomicLong();
    workers.run(
        parts.size(),
        worker -> {
          BandSorter sorter = new BandSorter(bands);
          for (int band = nextBand.getAndIncrement();
              band < bands.count;
              band = nextBand.getAndIncrement()) {
            neighbors.addAndGet(sorter.sort(band, start, split, end));
            checkpoint.accept(bands.first[band + 1] - bands.first[band]);
          }
        });
    Rows.closeGaps(start, split, end, bands.target, bands.weight);
    int pairs = (int) (neighbors.get() / 2);
    double[] loops = loops();
    for (int i = 0; i < loops.length; i += 2) {
      pairs += loops[i] != 0 || loops[i + 1] != 0 ? 1 : 0;
    }
    return new CompactGraph<>(
        vertices, new Rows(start, split, bands.target, bands.weight, loops, workers), pairs);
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
      int entries = Math.min(positive, negative) > 0 ? 2 : positive == negative ? 0 : 1;
      part.cursor[u >> bands.bits] += entries;
      part.cursor[v >> bands.bits] += entries;
    }
    return positive + (negative == Double.POSITIVE_INFINITY ? 0 : negative);
  }

  /** Works out where each band, and each part's share of it, starts. */
  private void allot() {
    long entries = 0;
    for (int band = 0; band < bands.count; band++) {
      for (Part part : parts) {
        int count = part.cursor[band];
        part.cursor[band] = (int) entries;
        entries += Integer.toUnsignedLong(count);
      }
      bands.first[band + 1] = (int) entries;
    }
    checkArgument(
        entries <= MAX_ENTRIES, "a graph holds about a billion edges at most, each sign counted");
  }

  private void deal(Part part) {
    for (int e = part.from; e < part.to; e++) {
      deal(e, part.cursor);
    }
  }

  private void deal(int e, int[] cursor) {
    int u = edges.source(e);
    int v = edges.target(e);
    double positive = edges.positive(e);
    double negative = edges.negative(e);
    // Most edges have one sign, at random. Their difference picks it without a branch.
    boolean both = Math.min(positive, negative) > 0;
    double first = both ? positive : positive - negative;
    if (u != v && first != 0) {
      bands.deal(cursor, u, v, first);
      bands.deal(cursor, v, u, first);
      if (both) {
        bands.deal(cursor, u, v, -negative);
        bands.deal(cursor, v, u, -negative);
      }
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
