package org.negdsd.peel;

import org.negdsd.graph.SignedGraph;

/**
 * Charikar's peel, the paper's Algorithm 2: a {@link HeuristicPeeler} with C = 1, and the same cost
 * and thread contract. If no loop is negative and no vertex has a negative degree above Δ, it finds
 * a density of at least (optimum − Δ) / 2.
 */
public final class CharikarPeeler implements Peeler {
  /** Creates the peeler, which has no settings. */
  public CharikarPeeler() {}

  @Override
  public int[] removalOrder(SignedGraph<?> graph) {
    return new HeuristicPeeler(1).removalOrder(graph);
  }
}
