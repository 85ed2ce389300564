package org.negdsd.graph;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.graph.EndpointPair;
import com.google.common.graph.Network;
import com.google.common.graph.ValueGraph;
import java.util.List;
import java.util.function.Function;
import org.negdsd.internal.storage.Vertices;

/**
 * Copies graphs that you already hold into a {@link SignedGraph}, in time linear in their size.
 * Direction is ignored, so opposite edges add up. The input must not change during the call.
 */
public final class SignedGraphs {
  private static final double SYMMETRY_TOLERANCE = 1e-9;

  private SignedGraphs() {}

  /** Copies a Guava graph whose values are signed weights. */
  public static <V> SignedGraph<V> from(ValueGraph<V, ? extends Number> graph) {
    return from(graph, WeightingScheme.<Number>signed(Number::doubleValue));
  }

  /** Copies a Guava graph, weighing its values by a scheme. */
  public static <V, E> SignedGraph<V> from(
      ValueGraph<V, E> graph, WeightingScheme<? super E> scheme) {
    return from(
        graph.nodes(),
        graph.edges(),
        EndpointPair::nodeU,
        EndpointPair::nodeV,
        WeightingScheme.of(
            ends -> scheme.positive(graph.edgeValue(ends).orElseThrow()),
            ends -> scheme.negative(graph.edgeValue(ends).orElseThrow())));
  }

  /** Copies a Guava network, weighing its edges by a scheme. */
  public static <V, E> SignedGraph<V> from(
      Network<V, E> network, WeightingScheme<? super E> scheme) {
    return from(
        network.nodes(),
        network.edges(),
        edge -> network.incidentNodes(edge).nodeU(),
        edge -> network.incidentNodes(edge).nodeV(),
        scheme);
  }

  /** Copies any graph that can list its vertices and edges, such as JGraphT's. */
  public static <V, E> SignedGraph<V> from(
      Iterable<? extends V> vertices,
      Iterable<? extends E> edges,
      Function<? super E, ? extends V> source,
      Function<? super E, ? extends V> target,
      WeightingScheme<? super E> scheme) {
    SignedGraph.Builder<V> builder = SignedGraph.builder();
    vertices.forEach(builder::addVertex);
    for (E edge : edges) {
      builder.addEdge(source.apply(edge), target.apply(edge), edge, scheme);
    }
    return builder.build();
  }

  /**
   * Copies a symmetric weight matrix, such as one of correlations, without its diagonal.
   *
   * @throws IllegalArgumentException if a vertex is listed twice, the matrix does not have a row
   *     and a column for each, or it is not symmetric to a relative 1e-9
   */
  public static <V> SignedGraph<V> fromMatrix(List<V> vertices, double[][] weights) {
    List<V> names = Vertices.copyOf(vertices);
    int size = names.size();
    checkArgument(weights.length == size, "%s vertices, but %s rows", size, weights.length);
    SignedGraph.Builder<V> builder = SignedGraph.builder();
    for (int i = 0; i < size; i++) {
      checkArgument(
          weights[i].length == size,
          "%s vertices, but %s columns in row %s",
          size,
          weights[i].length,
          i);
      builder.addVertex(names.get(i));
      for (int j = 0; j < i; j++) {
        double upper = weights[j][i];
        double lower = weights[i][j];
        builder.addEdge(names.get(j), names.get(i), upper);
        double slack = SYMMETRY_TOLERANCE * Math.min(Math.abs(upper), Math.abs(lower));
        if (upper != lower && !(Math.abs(upper - lower) <= slack)) {
          throw new IllegalArgumentException(
              "the matrix is not symmetric: ("
                  + names.get(j)
                  + ", "
                  + names.get(i)
                  + ") is "
                  + upper
                  + " one way and "
                  + lower
                  + " the other");
        }
      }
    }
    return builder.build();
  }
}
