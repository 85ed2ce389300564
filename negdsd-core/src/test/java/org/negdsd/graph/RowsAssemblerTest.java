package org.negdsd.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.testing.Seeds;

class RowsAssemblerTest {
  private static final double[] ODD = {0, -1, 2, 0.25, Double.NEGATIVE_INFINITY};

  /** Long runs of plain edges, with now and then a loop, a repeat or another weight. */
  @Property(tries = 150, seed = "28")
  void arraysAndFunctionsGiveTheEdgesOfPlainMap(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 700;
    int count = random.nextInt(7000);
    int[] sources = IntStream.range(0, count).map(e -> e % size).toArray();
    int[] targets = IntStream.range(0, count).map(e -> (e + 1 + e / size) % size).toArray();
    double[] weights = new double[count];
    Arrays.fill(weights, 1);
    for (int change = random.nextInt(4); change > 0 && count > 1; change--) {
      int e = 1 + random.nextInt(count - 1);
      switch (random.nextInt(3)) {
        case 0 -> targets[e] = sources[e];
        case 1 -> {
          sources[e] = targets[0];
          targets[e] = sources[0];
        }
        default -> weights[e] = ODD[random.nextInt(ODD.length)];
      }
    }
    Map<List<Integer>, Double> expected = new HashMap<>();
    for (int e = 0; e < count; e++) {
      if (weights[e] != 0) {
        expected.merge(key(sources[e], targets[e], weights[e]), weights[e], Double::sum);
      }
    }

    IndexedEdges functions =
        IndexedEdges.of(
            count,
            e -> sources[e],
            e -> targets[e],
            e -> Math.max(weights[e], 0),
            e -> Math.max(-weights[e], 0));
    for (SignedGraph<Integer> graph :
        List.of(
            SignedGraph.fromArrays(size, sources, targets, weights),
            SignedGraph.fromEdges(Vertices.range(size), functions))) {
      Map<List<Integer>, Double> found = new HashMap<>();
      graph.forEachEdge(
          (u, v, weight) -> assertThat(found.put(key(u, v, weight), weight)).isNull());
      assertThat(found).isEqualTo(expected);
      assertThat(graph.edgeCount())
          .isEqualTo(expected.keySet().stream().map(key -> key.subList(0, 2)).distinct().count());
      assertThat(GraphRows.of(graph).isUnweighted())
          .isEqualTo(
              expected.entrySet().stream()
                  .allMatch(
                      edge ->
                          edge.getValue() == 1
                              || edge.getKey().get(0).equals(edge.getKey().get(1))));
    }
  }

  private static List<Integer> key(int u, int v, double weight) {
    return List.of(Math.min(u, v), Math.max(u, v), (int) Math.signum(weight));
  }

  @Test
  void unweightedGraphCanBeNegatedAndDiscounted() {
    SignedGraph<Integer> path =
        SignedGraph.fromArrays(3, new int[] {0, 1}, new int[] {1, 2}, new double[] {1, 1});
    assertThat(path.negated().negativeWeight(2, 1)).isEqualTo(1);
    assertThat(path.discountHubs(1).positiveWeight(2, 1)).isCloseTo(1, within(1e-12));
  }
}
