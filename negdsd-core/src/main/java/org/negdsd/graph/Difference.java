package org.negdsd.graph;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;

/** The edges of one graph, and those of another with their signs flipped. */
final class Difference {
  private final int[] sources;
  private final int[] targets;
  private final double[] weights;
  private int size;

  private Difference(int capacity) {
    sources = new int[capacity];
    targets = new int[capacity];
    weights = new double[capacity];
  }

  static <V> SignedGraph<V> of(SignedGraph<V> graph, SignedGraph<? extends V> other) {
    List<V> added = new ArrayList<>();
    int[] place = new int[other.vertexCount()];
    for (int v = 0; v < place.length; v++) {
      V vertex = other.vertices().get(v);
      place[v] = graph.vertices().indexOf(vertex);
      if (place[v] < 0) {
        place[v] = graph.vertexCount() + added.size();
        added.add(vertex);
      }
    }
    int[] count = {0};
    graph.forEachEdge((u, v, weight) -> count[0] = Math.incrementExact(count[0]));
    other.forEachEdge((u, v, weight) -> count[0] = Math.incrementExact(count[0]));
    Difference edges = new Difference(count[0]);
    graph.forEachEdge(edges::add);
    other.forEachEdge(
        (u, v, weight) -> {
          if (weight == Double.NEGATIVE_INFINITY) {
            throw Weights.cannotFlip("subtract", other.vertices().get(u), other.vertices().get(v));
          }
          edges.add(place[u], place[v], -weight);
        });
    return SignedGraph.fromEdges(
        added.isEmpty()
            ? graph.vertices()
            : Lists.newArrayList(Iterables.concat(graph.vertices(), added)),
        ColumnEdges.ofArrays(edges.sources, edges.targets, edges.weights, edges.size));
  }

  private void add(int source, int target, double weight) {
    sources[size] = source;
    targets[size] = target;
    weights[size++] = weight;
  }
}
