package org.negdsd;

import static com.google.common.base.Preconditions.checkNotNull;

import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.shared.ReviewedSolution;

/**
 * Finds the set S with the greatest density w(S) / |S|: the weight of the edges inside it, per
 * vertex.
 *
 * <pre>{@code
 * Result<String> best = DenseSubgraph.of(graph).run();
 * Result<String> peeled = DenseSubgraph.of(graph).heuristic(0.1, 1, 10).run();
 * List<Result<String>> groups = DenseSubgraph.of(graph).minSize(10).top(5);
 * }</pre>
 *
 * <p>With negative weights the problem is NP-hard (Tsourakakis, Chen, Kakimura and Pachocki, "Novel
 * Dense Subgraph Discovery Primitives: Risk Aversion and Exclusion Queries"), so every result says
 * how far from the best it can be. {@link Query} has the options, their cost and the thread
 * contract. A run needs about 60 bytes a vertex, and the solver a few hundred more for each edge
 * that survives its reductions.
 *
 * @param <V> the type of the vertices
 */
public final class DenseSubgraph<V> extends Query<V, Result<V>, DenseSubgraph<V>> {
  private final SignedGraph<V> graph;

  private DenseSubgraph(SignedGraph<V> graph, Options<V> options) {
    super(graph.vertices(), options);
    this.graph = graph;
  }

  /** Starts a query on the graph. */
  public static <V> DenseSubgraph<V> of(SignedGraph<V> graph) {
    return new DenseSubgraph<>(checkNotNull(graph, "graph"), Options.defaults());
  }

  /**
   * Lets every pair of members cost this much, whether an edge joins them or not. The {@link
   * Result#value} is then the density less penalty · (size − 1) / 2, so a group grows only while
   * its pairs weigh more than that on average. {@link Result#density} and the ties stay as they
   * are.
   *
   * @throws IllegalArgumentException if the penalty is negative, NaN, or above 1e280
   */
  public DenseSubgraph<V> pairPenalty(double penalty) {
    return chargingPairs(penalty);
  }

  /**
   * Lists up to so many groups that are the best at some {@link #pairPenalty}, from the smallest to
   * the densest. The gain is the density, the cost is (size − 1) / 2, and the rate is the penalty.
   * Each of about two solves for each group has a budget of its own.
   *
   * @throws IllegalArgumentException if the count is below 1, if a pair penalty or {@link
   *     #overlapping} is set, and as {@link #run} does
   */
  public TradeOffs<Result<V>> tradeOffs(int count) {
    return tradeOffsOfPairs(count);
  }

  @Override
  public SignedGraph<V> weightedGraph() {
    return graph;
  }

  @Override
  protected DenseSubgraph<V> with(Options<V> newOptions) {
    return new DenseSubgraph<>(graph, newOptions);
  }

  @Override
  protected Result<V> explain(SignedGraph<V> weighted, ReviewedSolution solution) {
    return new Result<>(weighted, solution);
  }
}
