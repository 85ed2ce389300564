package org.negdsd.peel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.negdsd.DenseSubgraph;
import org.negdsd.Result;
import org.negdsd.graph.SignedGraph;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;

class PeelerTest {
  private static SignedGraph.Builder<Integer> clique(
      SignedGraph.Builder<Integer> builder, int from, int to, double weight) {
    for (int u = from; u < to; u++) {
      for (int v = u + 1; v < to; v++) {
        builder.addEdge(u, v, weight);
      }
    }
    return builder;
  }

  /** Scores every vertex afresh at each step. A forbidden pair outweighs all else. */
  private static List<Integer> naiveOrder(SignedGraph<Integer> graph, double c) {
    List<Integer> left = new ArrayList<>(graph.vertices());
    boolean[] gone = new boolean[left.size()];
    List<Integer> order = new ArrayList<>();
    while (!left.isEmpty()) {
      double[] score = new double[gone.length];
      left.forEach(
          v ->
              graph.forEachEdgeAt(
                  v,
                  (self, u, weight) ->
                      score[v] += gone[u] ? 0 : weight > 0 ? c * weight : Math.max(weight, -1e9)));
      Integer weakest = Collections.min(left, Comparator.comparingDouble(v -> score[v]));
      left.remove(weakest);
      gone[weakest] = true;
      order.add(weakest);
    }
    return order;
  }

  @Property(tries = 120, seed = "21")
  void ordersAsTheNaivePeelDoes(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    // Large enough, at times, for the heap to hold only a part of the vertices.
    int size = 2 + random.nextInt(seed % 3 == 0 ? 700 : 30);
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, size).forEach(builder::addVertex);
    for (int edge = 0; edge < 4 * size; edge++) {
      int u = random.nextInt(size);
      int v = random.nextInt(size);
      builder.addEdge(
          u,
          v,
          seed % 2 == 0 && u != v && random.nextInt(9) == 0
              ? Double.NEGATIVE_INFINITY
              : random.nextInt(-3, 5));
    }
    SignedGraph<Integer> graph = builder.build();
    double c = Math.scalb(1.0, random.nextInt(-3, 4));
    assertThat(new HeuristicPeeler(c).peel(graph).order()).isEqualTo(naiveOrder(graph, c));
  }

  @Property(tries = 1500, seed = "22")
  void reportsTrueDensitiesAndBounds(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.awkward(seed, 10);
    BruteForce oracle = new BruteForce(graph);
    Result<Integer> result = DenseSubgraph.of(graph).heuristic(0.3, 1, 7).run();
    BruteForce.assertClose(
        result.value(), oracle.density(BruteForce.mask(result.vertices())), 1e-14);
    assertThat(result.upperBound()).isGreaterThanOrEqualTo(oracle.optimum());
  }

  @Property(tries = 1500, seed = "23")
  void theoremTwoHolds(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.awkward(seed, 10);
    List<Integer> vertices = graph.vertices();
    Assume.that(vertices.stream().allMatch(v -> graph.negativeWeight(v, v) == 0));
    double delta =
        vertices.stream()
            .mapToDouble(v -> vertices.stream().mapToDouble(u -> graph.negativeWeight(u, v)).sum())
            .max()
            .orElseThrow();
    double optimum = new BruteForce(graph).optimum();
    assertThat(DenseSubgraph.of(graph).charikar().run().density())
        .isGreaterThanOrEqualTo((optimum - delta) / 2 - 1e-12 * optimum);
  }

  @Property(tries = 200, seed = "24")
  void givesTheDensityAtEachStep(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.tangled(seed, 9, 6);
    Peeling<Integer> peeling = new CharikarPeeler().peel(graph);
    BruteForce oracle = new BruteForce(graph);
    for (int step = 0; step < 9; step++) {
      BruteForce.assertClose(
          peeling.density(step),
          oracle.density(BruteForce.mask(peeling.order().subList(step, 9))),
          1e-14);
    }
  }

  @Test
  void thePapersBadInstanceNeedsLargerC() {
    int n = 40;
    SignedGraph.Builder<Integer> builder = clique(SignedGraph.builder(), n + 1, n + 4, 0.01);
    IntStream.range(0, n).forEach(v -> builder.addEdge(n, v, -1));
    IntStream.range(1, n).forEach(v -> builder.addEdge(v - 1, v, -1));
    IntStream.range(n + 1, n + 4).forEach(v -> builder.addEdge(n, v, (n - 4) / 3.0));
    DenseSubgraph<Integer> query = DenseSubgraph.of(builder.build());
    assertThat(query.charikar().run().density()).isCloseTo(0.01, within(1e-12));
    assertThat(query.heuristic(2).run().density()).isCloseTo(9.0075, within(1e-12));
    assertThat(query.run().density()).isCloseTo(9.0075, within(1e-12));
  }

  @Test
  void thePapersCliqueBesideNoiseNeedsSmallerC() {
    SplittableRandom random = new SplittableRandom(3);
    SignedGraph.Builder<Integer> builder = clique(SignedGraph.builder(), 0, 5, 1);
    for (int u = 5; u < 205; u++) {
      for (int v = u + 1; v < 205; v++) {
        builder.addEdge(u, v, random.nextInt(2)).addEdge(u, v, -random.nextInt(2));
      }
    }
    SignedGraph<Integer> graph = builder.build();
    assertThat(new HeuristicPeeler(0.01).peel(graph).order().subList(200, 205))
        .containsExactly(0, 1, 2, 3, 4);
    assertThat(new CharikarPeeler().peel(graph).order().subList(200, 205))
        .doesNotContain(0, 1, 2, 3, 4);
  }

  @Test
  void shiftingTheWeightsWouldPickTheWrongClique() {
    Function<Double, SignedGraph<Integer>> shifted =
        shift ->
            clique(clique(SignedGraph.builder(), 0, 3, 1 + shift), 5, 25, shift - 0.01)
                .addEdge(3, 4, shift - 10)
                .build();
    assertThat(DenseSubgraph.of(shifted.apply(0.0)).charikar().run().vertices())
        .containsExactly(0, 1, 2);
    assertThat(DenseSubgraph.of(shifted.apply(10.0)).run().vertices()).hasSize(20);
  }

  @Test
  void hugeWeightsDoNotSwallowSmallScores() {
    SignedGraph.Builder<Integer> builder =
        clique(SignedGraph.builder(), 0, 4, 1e-9).addEdge(5, 6, 1e-9);
    IntStream.range(0, 4).forEach(v -> builder.addEdge(4, v, -1e12));
    assertThat(DenseSubgraph.of(builder.build()).charikar().run().vertices())
        .containsExactly(0, 1, 2, 3);
  }

  @Test
  void refusesOrdersThatAreNoPermutation() {
    SignedGraph<Integer> graph = clique(SignedGraph.builder(), 0, 3, 1).build();
    Map.of(
            new int[] {0, 1},
            "2 vertices of 3",
            new int[] {0, 1, 1},
            "twice",
            new int[] {0, 1, 3},
            "vertex 3")
        .forEach(
            (order, message) ->
                assertThatThrownBy(() -> DenseSubgraph.of(graph).peeler(g -> order).run())
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void anInterruptCancelsPeelOnItsOwn() {
    SignedGraph<Integer> graph = clique(SignedGraph.builder(), 0, 3, 1).build();
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> new CharikarPeeler().peel(graph))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  /** Keeps every score in a sorted set. */
  private static List<Integer> sortedSetOrder(SignedGraph<Integer> graph, double c) {
    double[] score = new double[graph.vertexCount()];
    graph
        .vertices()
        .forEach(
            v ->
                graph.forEachEdgeAt(
                    v, (self, u, weight) -> score[v] += weight > 0 ? c * weight : weight));
    TreeSet<Integer> left =
        new TreeSet<>(Comparator.<Integer>comparingDouble(v -> score[v]).thenComparing(v -> v));
    left.addAll(graph.vertices());
    List<Integer> order = new ArrayList<>();
    while (!left.isEmpty()) {
      int weakest = left.pollFirst();
      order.add(weakest);
      graph.forEachEdgeAt(
          weakest,
          (self, u, weight) -> {
            if (left.remove(u)) {
              score[u] -= weight > 0 ? c * weight : weight;
              left.add(u);
            }
          });
    }
    return order;
  }

  /** Large enough for many pages, and at times for the lookahead. The weights add up exactly. */
  @Property(tries = 16, seed = "26")
  void ordersLargeGraphsAsSortedSetDoes(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(2000, 20_000);
    int count = seed % 8 == 0 ? 520_000 : size * random.nextInt(1, 6);
    int levels = 1 << random.nextInt(1, 12);
    SignedGraph<Integer> graph =
        SignedGraph.fromArrays(
            size,
            random.doubles(count).mapToInt(x -> (int) (x * x * size)).toArray(),
            random.ints(count, 0, size).toArray(),
            random.ints(count, -levels / 2, levels).mapToDouble(w -> w / 64.0).toArray());
    double c = Math.scalb(1.0, random.nextInt(-2, 3));
    assertThat(new HeuristicPeeler(c).peel(graph).order()).isEqualTo(sortedSetOrder(graph, c));
  }
}
