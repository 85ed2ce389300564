package org.negdsd.internal.problem;

import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.storage.InducedEdges;
import org.negdsd.internal.storage.Rows;

/** The way from a graph of the public API to its rows, which that API must not show. */
public final class GraphRows {
  private GraphRows() {}

  public static Rows of(SignedGraph<?> graph) {
    if (graph instanceof Rows.Holder holder) {
      return holder.rows();
    }
    throw new AssertionError("SignedGraph is sealed, and its one class holds rows");
  }

  /** The graph on the vertices at these ascending indices, in time linear in their degrees. */
  public static <V> SignedGraph<V> among(SignedGraph<V> graph, int[] indices) {
    InducedEdges edges = new InducedEdges(of(graph), indices);
    return SignedGraph.fromEdges(
        Vertices.select(graph.vertices(), indices),
        IndexedEdges.of(
            edges.size(), edges::source, edges::target, edges::positive, edges::negative));
  }
}
