package org.negdsd.multilayer;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.Collections;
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
  private static final LayerDensity ABSENT = new LayerDensity(0, 0, 0);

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

  /**
   * Every layer of the graph in its order, ignored ones and those without an edge here too. The map
   * takes time and memory only for {@link #layersInside}.
   */
  public Map<L, LayerDensity> layers() {
    Map<L, LayerDensity> inside = layersInside();
    return Collections.unmodifiableMap(
        Maps.asMap(graph.layerSet(), layer -> inside.getOrDefault(layer, ABSENT)));
  }

  /**
   * The layers that have an edge inside the group, in the graph's order, in time about linear in
   * the members' degrees.
   */
  public Map<L, LayerDensity> layersInside() {
    EdgeColumns edges = graph.columns();
    Int2IntMap counts = new Int2IntOpenHashMap();
    Int2DoubleOpenHashMap weights = new Int2DoubleOpenHashMap();
    for (int edge : edgesInside()) {
      int layer = edges.layer().applyAsInt(edge);
      counts.put(layer, counts.get(layer) + 1);
      weights.addTo(layer, edges.weight().applyAsDouble(edge));
    }
    int[] present = counts.keySet().toIntArray();
    Arrays.sort(present);
    ImmutableMap.Builder<L, LayerDensity> layers = ImmutableMap.builder();
    for (int layer : present) {
      double weight = weights.get(layer);
      layers.put(
          graph.layers().get(layer), new LayerDensity(counts.get(layer), weight, weight / size()));
    }
    return layers.build();
  }
}
