package org.negdsd.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.graph.MutableNetwork;
import com.google.common.graph.MutableValueGraph;
import com.google.common.graph.NetworkBuilder;
import com.google.common.graph.ValueGraphBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.testing.Seeds;

class SignedGraphTest {
  private static SignedGraph.Builder<String> builder() {
    return SignedGraph.builder();
  }

  private static List<String> edges(SignedGraph<?> graph) {
    List<String> edges = new ArrayList<>();
    graph.forEachEdge(
        (u, v, weight) ->
            edges.add(graph.vertices().get(u) + "" + graph.vertices().get(v) + " " + weight));
    return edges;
  }

  @Property(tries = 300, seed = "25")
  void addsUpEachSignOfEachPair(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 1 + random.nextInt(8);
    int count = random.nextInt(40);
    int[] sources = random.ints(count, 0, size).toArray();
    int[] targets = random.ints(count, 0, size).toArray();
    double[] weights = random.ints(count, -3, 4).asDoubleStream().toArray();
    double[][][] expected = new double[2][size][size];
    for (int e = 0; e < count; e++) {
      expected[weights[e] > 0 ? 0 : 1][Math.min(sources[e], targets[e])][
              Math.max(sources[e], targets[e])] +=
          Math.abs(weights[e]);
    }
    SignedGraph<Integer> graph = SignedGraph.fromArrays(size, sources, targets, weights);
    int pairs = 0;
    for (int u = 0; u < size; u++) {
      for (int v = u; v < size; v++) {
        assertThat(
                List.of(
                    graph.positiveWeight(u, v),
                    graph.positiveWeight(v, u),
                    graph.negated().negativeWeight(u, v)))
            .containsOnly(expected[0][u][v]);
        assertThat(
                List.of(
                    graph.negativeWeight(u, v),
                    graph.negativeWeight(v, u),
                    graph.negated().positiveWeight(v, u)))
            .containsOnly(expected[1][u][v]);
        pairs += expected[0][u][v] + expected[1][u][v] > 0 ? 1 : 0;
      }
    }
    assertThat(graph.edgeCount()).isEqualTo(pairs);
  }

  @Test
  void buildsTheSameRowsOnAnyNumberOfThreads() {
    SplittableRandom random = new SplittableRandom(1);
    int count = 800_000;
    IndexedEdges edges =
        ColumnEdges.ofArrays(
            random.ints(count, 0, 300).toArray(),
            random.ints(count, 0, 300).toArray(),
            random.doubles(count, -1, 1).toArray(),
            count);
    assertThat(edges(SignedGraph.fromEdges(Vertices.range(300), edges, 4)))
        .isEqualTo(edges(SignedGraph.fromEdges(Vertices.range(300), edges, 1)));
  }

  @Test
  void graphDoesNotChangeWithItsBuilder() {
    SignedGraph.Builder<String> builder = builder().addVertex("x").addEdge("a", "b", 1);
    SignedGraph<String> graph = builder.build();
    builder.addEdge("a", "b", 1).addEdge("c", "a", 1);
    assertThat(graph.vertices()).containsExactly("x", "a", "b");
    assertThat(graph.vertices().indexOf("c")).isEqualTo(-1);
    assertThat(edges(graph)).containsExactly("ab 1.0");
  }

  @Test
  void subgraphKeepsLoopsAndBothSigns() {
    SignedGraph<String> graph =
        builder()
            .addEdge("a", "b", 2)
            .addEdge("b", "a", -1)
            .addEdge("a", "a", 3)
            .addEdge("b", "c", 1)
            .build();
    assertThat(edges(graph.subgraph(List.of("a", "b"))))
        .containsExactly("aa 3.0", "ab 2.0", "ab -1.0");
  }

  @Test
  void refusesBadInputByName() {
    Map<String, Runnable> faults =
        Map.of(
            "(a, b): its weight is NaN", () -> builder().addEdge("a", "b", Double.NaN),
            "positive infinity", () -> builder().addEdge("a", "b", Double.POSITIVE_INFINITY),
            "zero or more",
                () -> builder().addEdge("a", "b", "edge", WeightingScheme.of(e -> 1, e -> -1)),
            "overflow", () -> builder().addEdge("a", "b", 1e308).addEdge("b", "c", 1e308).build(),
            "differ in length",
                () -> SignedGraph.fromArrays(2, new int[1], new int[2], new double[1]),
            "joins 0 and 2",
                () -> SignedGraph.fromArrays(2, new int[1], new int[] {2}, new double[1]),
            "z is not in the graph", () -> builder().build().positiveWeight("z", "z"),
            "forbidden pair (a, b)",
                () -> builder().addEdge("a", "b", Double.NEGATIVE_INFINITY).build().negated(),
            "not symmetric",
                () -> SignedGraphs.fromMatrix(List.of("a", "b"), new double[][] {{0, 1}, {2, 0}}),
            "listed twice", () -> SignedGraphs.fromMatrix(List.of("a", "a"), new double[2][2]));
    faults.forEach(
        (message, fault) ->
            assertThatThrownBy(fault::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message));
    assertThatThrownBy(() -> builder().addEdge(null, "b", 1))
        .isInstanceOf(NullPointerException.class)
        .hasMessageContaining("null vertex");
  }

  @Test
  void copiesGuavaGraphsAndMatrices() {
    MutableValueGraph<String, Integer> values = ValueGraphBuilder.directed().build();
    values.putEdgeValue("a", "b", 2);
    values.putEdgeValue("b", "a", -1);
    values.addNode("c");
    assertThat(edges(SignedGraphs.from(values))).containsExactly("ab 2.0", "ab -1.0");
    assertThat(SignedGraphs.from(values).vertices()).containsExactly("a", "b", "c");
    MutableNetwork<String, String> network =
        NetworkBuilder.undirected().allowsParallelEdges(true).build();
    network.addEdge("a", "b", "one");
    network.addEdge("a", "b", "three");
    assertThat(edges(SignedGraphs.from(network, WeightingScheme.signed(String::length))))
        .containsExactly("ab 8.0");
    assertThat(
            edges(
                SignedGraphs.fromMatrix(List.of("a", "b"), new double[][] {{1, -0.5}, {-0.5, 1}})))
        .containsExactly("ab -0.5");
  }

  private static SignedGraph<String> matrix(double ab, double ba, double bc, double cb) {
    return SignedGraphs.fromMatrix(
        List.of("a", "b", "c"), new double[][] {{0, ab, 0}, {ba, 0, bc}, {0, cb, 0}});
  }

  @Test
  void matrixIsSymmetricUpToNoiseAtItsOwnScale() {
    assertThat(edges(matrix(0.5, 0.5, 0, -3e-17))).containsExactly("ab 0.5");
    assertThat(edges(matrix(2e6, 2e6, 0, 4e-10))).containsExactly("ab 2000000.0");
    assertThat(edges(matrix(0.5144958, 0.51449573, 0, 0))).containsExactly("ab 0.5144958");
    for (double[] cells :
        new double[][] {
          {1e-17, 2e-17, 0, 0},
          {1e13, 1e13, 1, 2},
          {-1e13, -1e13, Math.PI, Math.E},
          {1, Double.NaN, 1, 1},
          {1, Double.NEGATIVE_INFINITY, 1, 1}
        }) {
      assertThatThrownBy(() -> matrix(cells[0], cells[1], cells[2], cells[3]))
          .hasMessageContaining("not symmetric");
    }
  }

  @Test
  void matrixMayLackOneTriangle() {
    for (double[][] cells :
        List.of(
            new double[][] {{1, Double.NaN}, {-2, 1}}, new double[][] {{1, -2}, {Double.NaN, 1}})) {
      assertThat(edges(SignedGraphs.fromMatrix(List.of("a", "b"), cells)))
          .containsExactly("ab -2.0");
    }
  }

  /** Around the size from which an entry's row no longer fits beside its target. */
  @Test
  void sortsTheRowsOfMillionsOfVertices() {
    for (int size : new int[] {(1 << 21) - 1, 1 << 21}) {
      SplittableRandom random = new SplittableRandom(size);
      int[] ends =
          IntStream.concat(IntStream.of(0, size - 1), random.ints(60, 0, size))
              .distinct()
              .toArray();
      int[] sources = random.ints(2000, 0, ends.length).toArray();
      int[] targets = random.ints(2000, 0, ends.length).toArray();
      double[] weights = random.ints(2000, -3, 4).asDoubleStream().toArray();
      SignedGraph<Integer> small = SignedGraph.fromArrays(ends.length, sources, targets, weights);
      SignedGraph<Integer> wide =
          SignedGraph.fromArrays(
              size,
              IntStream.of(sources).map(v -> ends[v]).toArray(),
              IntStream.of(targets).map(v -> ends[v]).toArray(),
              weights);
      assertThat(wide.edgeCount()).isEqualTo(small.edgeCount());
      for (int u = 0; u < ends.length; u++) {
        for (int v = 0; v < ends.length; v++) {
          assertThat(wide.positiveWeight(ends[u], ends[v])).isEqualTo(small.positiveWeight(u, v));
          assertThat(wide.negativeWeight(ends[u], ends[v])).isEqualTo(small.negativeWeight(u, v));
        }
      }
    }
  }
}
