package org.negdsd.graph;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.run.Checkpoint;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.run.Workers;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.storage.Bands;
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
  private final List<EdgeDealer> parts;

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
            .mapToObj(
                p ->
                    new EdgeDealer(
                        vertices,
                        edges,
                        bands,
                        (int) (all * p / count),
                        (int) (all * (p + 1) / count)))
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
    workers.run(parts.size(), p -> parts.get(p).count());
    Weights.checkTotal(parts.stream().mapToDouble(part -> part.total).sum());
    allot();
    bands.allocate(parts.stream().anyMatch(part -> part.weighted), workers);
    workers.run(parts.size(), p -> parts.get(p).deal());
    double[] loops = loops();
    Rows rows = bands.sort(loops, parts.size(), workers, checkpoint);
    int pairs = bands.pairs();
    for (int i = 0; i < loops.length; i += 2) {
      pairs += loops[i] != 0 || loops[i + 1] != 0 ? 1 : 0;
    }
    return new CompactGraph<>(vertices, rows, pairs);
  }

  /** Works out where each band, and each part's share of it, starts. */
  private void allot() {
    long entries = 0;
    for (int band = 0; band < bands.count; band++) {
      for (EdgeDealer part : parts) {
        int count = part.cursor[band];
        part.cursor[band] = (int) entries;
        entries += Integer.toUnsignedLong(count);
      }
      bands.first[band + 1] = (int) entries;
    }
    checkArgument(
        entries <= MAX_ENTRIES, "a graph holds about a billion edges at most, each sign counted");
  }

  private double[] loops() {
    double[] loops =
        new double[parts.stream().allMatch(part -> part.loops.isEmpty()) ? 0 : 2 * size];
    for (EdgeDealer part : parts) {
      for (int e : part.loops.toIntArray()) {
        loops[2 * edges.source(e)] += edges.positive(e);
        loops[2 * edges.source(e) + 1] -= edges.negative(e);
      }
    }
    return loops;
  }
}
