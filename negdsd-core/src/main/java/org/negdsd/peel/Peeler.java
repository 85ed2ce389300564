package org.negdsd.peel;

import org.negdsd.graph.SignedGraph;

/**
 * Orders the vertices of a graph for removal. The answer of a peel is the densest of the sets that
 * are left along the way. Any order gives a true density and a true upper bound.
 *
 * <p>A query calls its peeler on the thread that runs the query, once for each graph that it has to
 * peel. It cannot cut that call short, so a slow peeler should watch the interrupt flag. If the
 * flag is set, it may leave it set and throw {@code CancellationException}, as {@link
 * HeuristicPeeler} does; the query then returns its best set so far.
 */
@FunctionalInterface
public interface Peeler {
  /** Every index into {@code graph.vertices()} exactly once, the first to be removed first. */
  int[] removalOrder(SignedGraph<?> graph);

  /**
   * Peels the graph, and works out the density at each step in linear time.
   *
   * @throws IllegalArgumentException if the removal order does not hold each vertex exactly once
   */
  default <V> Peeling<V> peel(SignedGraph<V> graph) {
    return new Peeling<>(graph, removalOrder(graph));
  }
}
