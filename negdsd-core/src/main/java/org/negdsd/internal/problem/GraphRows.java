package org.negdsd.internal.problem;

import java.util.List;
import java.util.function.LongConsumer;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.run.Checkpoint;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Workers;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.storage.InducedEdges;
import org.negdsd.internal.storage.Rows;

/**
 * The ways between a graph of the public API and its rows, which that API must not show. Copies
 * report their steps to a {@link Checkpoint}.
 */
public final class GraphRows {
  private static final int EDGES_PER_REPORT = 32;

  private GraphRows() {}

  public static Rows of(SignedGraph<?> graph) {
    return holder(graph).rows();
  }

  /** The graph on the same vertices with other rows. */
  public static <V> SignedGraph<V> with(SignedGraph<V> graph, Rows rows) {
    return holder(graph).withRows(rows);
  }

  @SuppressWarnings("unchecked") // SignedGraph is sealed, and its one class is such a holder.
  private static <V> Rows.Holder<SignedGraph<V>> holder(SignedGraph<V> graph) {
    return (Rows.Holder<SignedGraph<V>>) (Object) graph;
  }

  /** The graph on the vertices at these ascending indices, in time linear in their degrees. */
  public static <V> SignedGraph<V> among(
      SignedGraph<V> graph, int[] indices, LongConsumer checkpoint) {
    return build(
        Vertices.select(graph.vertices(), indices),
        edgesAmong(graph, indices, checkpoint),
        checkpoint);
  }

  /** The edges of that graph, with their ends numbered by place. */
  public static IndexedEdges edgesAmong(
      SignedGraph<?> graph, int[] indices, LongConsumer checkpoint) {
    InducedEdges edges = new InducedEdges(of(graph), indices, checkpoint);
    return IndexedEdges.of(
        edges.size(), edges::source, edges::target, edges::positive, edges::negative);
  }

  public static <V> SignedGraph<V> build(
      List<V> vertices, IndexedEdges edges, LongConsumer checkpoint) {
    return SignedGraph.fromEdges(vertices, new CheckedEdges(edges, checkpoint));
  }

  /** Builds on all threads of a run, with a moment's grace once it must stop. */
  public static <V> SignedGraph<V> buildInParallel(
      List<V> vertices, IndexedEdges edges, Control control) {
    Workers workers = control.workers();
    return SignedGraph.fromEdges(
        vertices,
        new CheckedEdges(edges, steps -> control.pollWithGrace()),
        workers.threads(),
        workers.executor());
  }

  private record CheckedEdges(IndexedEdges edges, LongConsumer checkpoint)
      implements IndexedEdges, Checkpoint.Holder {
    @Override
    public int size() {
      return edges.size();
    }

    @Override
    public int source(int edge) {
      if (edge % EDGES_PER_REPORT == EDGES_PER_REPORT - 1) {
        checkpoint.accept(4L * EDGES_PER_REPORT);
      }
      return edges.source(edge);
    }

    @Override
    public int target(int edge) {
      return edges.target(edge);
    }

    @Override
    public double positive(int edge) {
      return edges.positive(edge);
    }

    @Override
    public double negative(int edge) {
      return edges.negative(edge);
    }
  }
}
