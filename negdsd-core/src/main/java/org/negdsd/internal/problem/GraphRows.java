package org.negdsd.internal.problem;

import org.negdsd.graph.SignedGraph;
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
}
