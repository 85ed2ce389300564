package org.negdsd.internal.list;

import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.shared.Solution;

/** The groups of a list, one at a time. */
public interface Groups<V> {
  /** A solution in the indices of the graph that it was found in. */
  record Found<V>(SignedGraph<V> graph, Solution solution) {}

  /** The next group. After an empty one, or one that shows a stop, it must not be called again. */
  Found<V> next();
}
