package org.negdsd.multilayer;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.negdsd.Result;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.shared.ReviewedSolution;

/**
 * A group of a multilayer graph, with its share of each layer. Its negative weight is the penalty
 * that it pays. Immutable and safe to share between threads.
 *
 * @param <V> the type of the vertices
 * @param <L> the type of the layers
 */
public final class ExclusionResult<V, L> extends Result<V> {
  private final MultilayerGraph<V, L> graph;

  ExclusionResult(SignedGraph<V> weighted, ReviewedSolution solution, MultilayerGraph<V, L> graph) {
    super(weighted, solution);
    this.graph = graph;
  }

  /** The edges inside the group, in any layer, in time linear in the members' degrees. */
  public List<LayerEdge<V, L>> edges() {
    return Arrays.stream(edgesInside()).mapToObj(graph::edge).toList();
  }

  private int[] edgesInside() {
    return graph
        .incidence()
        .among(vertices().stream().mapToInt(graph.vertices()::indexOf).toArray(), steps -> {});
  }

  /** Every layer of the graph, ignored ones too, in time linear in the members' degrees. */
  public Map<L, LayerDensity> layers() {

    EdgeColumns edges = graph.columns();
    int[] counts = new int[graph.layers().size()];
    double[] weights = new double[counts.length];
    for (int edge : edgesInside()) {
      int layer = edges.layer().applyAsInt(edge);
      counts[layer]++;
      weights[layer] += edges.weight().applyAsDouble(edge);
    }
    ImmutableMap.Builder<L, LayerDensity> layers = ImmutableMap.builder();
    for (int layer = 0; layer < counts.length; layer++) {
      layers.put(
          graph.layers().get(layer),
          new LayerDensity(counts[layer], weights[layer], weights[layer] / Math.max(1, size())));
    }
    return layers.build();
  }
}
