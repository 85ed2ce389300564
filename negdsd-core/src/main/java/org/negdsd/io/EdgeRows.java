package org.negdsd.io;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.read.store.Edges;
import org.negdsd.internal.read.store.RowStore;
import org.negdsd.internal.run.Workers;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.storage.SignedColumns;
import org.negdsd.internal.time.TimeStyle;

/**
 * The rows of an edge table, in columns, for building a graph of any kind. They take 8 bytes a row,
 * 4 more for a layer and 8 for each number. Immutable and safe to share between threads; accessors
 * take constant time.
 */
public final class EdgeRows {
  private final Vertices<String> vertices;
  private final Vertices<String> layers;
  private final RowStore store;
  private final List<Column> numbers;
  private final ReadReport report;
  private final Optional<TimeStyle> timeStyle;
  private final int threads;
  private final @Nullable Executor executor;

  EdgeRows(Edges edges, ReadReport report, int threads, @Nullable Executor executor) {
    this.executor = executor;
    this.vertices = edges.vertices();
    this.layers = edges.layers();
    this.store = edges.store();
    this.numbers = edges.numbers();
    this.report = report;
    this.timeStyle = edges.timeStyle();
    this.threads = threads;
  }

  /** The vertices' names, in the order in which they first appear. */
  public List<String> vertices() {
    return vertices;
  }

  /** The layers' names; empty unless a multilayer graph was asked for. */
  public List<String> layers() {
    return layers;
  }

  /** The number of rows. */
  public int size() {
    return store.size;
  }

  /** The index of a row's source among the vertices. */
  public int source(int row) {
    return store.source[Objects.checkIndex(row, store.size)];
  }

  /** The index of a row's target among the vertices. */
  public int target(int row) {
    return store.target[Objects.checkIndex(row, store.size)];
  }

  /** The index of a row's layer among the layers. */
  public int layer(int row) {
    checkState(!layers.isEmpty(), "these rows have no layers; read them as Kind.MULTILAYER");
    return store.layer[Objects.checkIndex(row, store.size)];
  }

  /**
   * The numbers of a column by row, if it was read. Times are seconds, and read for a window or a
   * log.
   */
  public Optional<IntToDoubleFunction> numbers(Column column) {
    if (column == Column.TIME && timeStyle.isPresent()) {
      return Optional.of(row -> store.time[Objects.checkIndex(row, store.size)]);
    }
    int place = numbers.indexOf(column);
    if (place < 0) {
      return Optional.empty();
    }
    double[] values = store.values[place];
    return Optional.of(row -> values[Objects.checkIndex(row, store.size)]);
  }

  /** Whether the times count from 1970, and so can be shown as dates. */
  public boolean hasDates() {
    return timeStyle.equals(Optional.of(TimeStyle.DATES));
  }

  /** What the reader did. */
  public ReadReport report() {
    return report;
  }

  /**
   * Builds a signed graph in linear time, and adds to the report how many rows it merged.
   *
   * @param positive the positive weight of each row; called from several threads
   * @param negative the size of its negative weight; likewise
   * @throws IllegalArgumentException as {@link SignedGraph#fromEdges(List, IndexedEdges)} does
   */
  public Loaded<SignedGraph<String>> weigh(
      IntToDoubleFunction positive, IntToDoubleFunction negative) {
    int[] sources = store.source;
    int[] targets = store.target;
    try (Workers workers = new Workers(threads, executor)) {
      return build(
          IndexedEdges.of(store.size, row -> sources[row], row -> targets[row], positive, negative),
          workers);
    }
  }

  private Loaded<SignedGraph<String>> build(IndexedEdges edges, Workers workers) {
    SignedGraph<String> graph = SignedGraph.fromEdges(vertices, edges, threads, workers.executor());
    int merged = store.size - graph.edgeCount();
    return new Loaded<>(
        graph,
        merged == 0
            ? report
            : report.withNote(
                "rows that repeat a pair and were added up, or weigh zero: " + merged));
  }

  Loaded<SignedGraph<String>> signed(Workers workers) {
    return build(new Stored(store, numbers.isEmpty() ? new double[0] : store.values[0]), workers);
  }

  private static final class Stored extends SignedColumns implements IndexedEdges {
    Stored(RowStore store, double[] weights) {
      super(store.source, store.target, weights, store.size);
    }
  }
}
