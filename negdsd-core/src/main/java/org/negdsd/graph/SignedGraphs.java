package org.negdsd.graph;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.graph.EndpointPair;
import com.google.common.graph.Network;
import com.google.common.graph.ValueGraph;
import java.util.List;
import java.util.function.Function;
import org.negdsd.internal.math.Noise;
import org.negdsd.internal.shared.Vertices;

/**
 * Copies graphs that you already hold into a {@link SignedGraph}, in time linear in their size.
 * Direction is ignored, so opposite edges add up. The input must not change during the call.
 */
public final class SignedGraphs {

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
   * Copies a symmetric weight matrix, such as one of correlations, without its diagonal. One of the
   * two triangles may be NaN throughout.
   *
   * @throws IllegalArgumentException if a vertex is listed twice, the matrix does not have a row
   *     and a column for each, or its triangles differ by more than rounding explains: 1e-6 of the
   *     entry plus 1e-12 of the greatest one, or a relative 1e-9 if both have at most six decimals
   */
  public static <V> SignedGraph<V> fromMatrix(List<V> vertices, double[][] weights) {
    List<V> names = Vertices.copyOf(vertices);
    int size = names.size();
    checkArgument(weights.length == size, "%s vertices, but %s rows", size, weights.length);
    Noise noise = new Noise();
    boolean hasUpper = false;
    boolean hasLower = false;
    for (int i = 0; i < size; i++) {
      checkArgument(
          weights[i].length == size,
          "%s vertices, but %s columns in row %s",
          size,
          weights[i].length,
          i);
      for (int j = 0; j < size; j++) {
        noise.include(weights[i][j]);
        hasUpper |= j > i && !Double.isNaN(weights[i][j]);
        hasLower |= j < i && !Double.isNaN(weights[i][j]);
      }
    }
    SignedGraph.Builder<V> builder = SignedGraph.builder();
    for (int i = 0; i < size; i++) {
      builder.addVertex(names.get(i));
      for (int j = 0; j < i; j++) {
        double upper = weights[j][i];
        double lower = weights[i][j];
        builder.addEdge(names.get(j), names.get(i), hasUpper ? upper : lower);
        if (hasUpper && hasLower && !noise.explains(upper, lower)) {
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
