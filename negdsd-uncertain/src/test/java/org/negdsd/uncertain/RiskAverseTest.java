package org.negdsd.uncertain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.negdsd.StopReason;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.EdgeTable;

class RiskAverseTest {
  private record Edge(int u, int v, double probability, double reward) {}

  /** A random graph, and the averages of each of its sets by plain summation. */
  private static final class Case {
    final SplittableRandom random;
    final int size;
    final List<Edge> edges;
    final UncertainGraph<Integer> graph;

    Case(long seed) {
      random = new SplittableRandom(seed);
      size = 2 + random.nextInt(8);
      double scale = Math.pow(10, random.nextInt(-3, 4));
      edges =
          Stream.generate(
                  () ->
                      new Edge(
                          random.nextInt(size),
                          random.nextInt(size),
                          Math.min(1, random.nextDouble(1.2)),
                          scale * random.nextDouble()))
              .limit(random.nextInt(3 * size))
              .toList();
      UncertainGraph.Builder<Integer> builder = UncertainGraph.builder();
      IntStream.range(0, size).forEach(builder::addVertex);
      edges.forEach(edge -> builder.addEdge(edge.u, edge.v, edge.probability, edge.reward));
      graph = builder.build();
    }

    double average(int set, ToDoubleFunction<Edge> term) {
      return edges.stream()
              .filter(edge -> (set >> edge.u & set >> edge.v & 1) == 1)
              .mapToDouble(term)
              .sum()
          / Integer.bitCount(set);
    }

    double reward(int set) {
      return average(set, edge -> edge.probability * edge.reward);
    }

    double risk(int set) {
      return average(
          set, edge -> edge.reward * edge.reward * edge.probability * (1 - edge.probability));
    }

    double best(IntToDoubleFunction objective) {
      return IntStream.range(1, 1 << size).mapToDouble(objective).max().orElseThrow();
    }

    IntToDoubleFunction rewardUpTo(double cap) {
      return set -> risk(set) <= cap * (1 + 1e-15) ? reward(set) : Double.NEGATIVE_INFINITY;
    }

    void assertRight(RiskAverse<Integer> query, IntToDoubleFunction objective) {
      double best = best(objective);
      for (RiskAverse<Integer> method :
          List.of(
              query.charikar(),
              query.heuristic(0.2, 5),
              query.workLimit(random.nextInt(3000)),
              query.peeler(g -> IntStream.range(0, g.vertexCount()).toArray()),
              query.exact())) {
        RiskResult<Integer> result = method.run();
        assertThat(result.upperBound()).isGreaterThanOrEqualTo(best * (1 - 1e-14));
        if (result.size() > 0) {
          assertThat(result.value())
              .isCloseTo(objective.applyAsDouble(mask(result)), within(1e-12 * best));
          assertThat(result.averageRisk())
              .isCloseTo(risk(mask(result)), within(1e-12 * result.averageRisk()));
        }
      }
      assertThat(query.exact().run().stopReason())
          .isEqualTo(best < 0 ? StopReason.INFEASIBLE : StopReason.OPTIMAL);
    }
  }

  private static int mask(RiskResult<Integer> result) {
    return result.vertices().stream().mapToInt(v -> 1 << v).sum();
  }

  @Property(tries = 600, seed = "40")
  void maximisesTheRatio(@ForAll long seed) {
    Case given = new Case(seed);
    double lambda1 = given.random.nextInt(4) * 0.5;
    double lambda2 = Math.pow(10, given.random.nextInt(-3, 3));
    double weight = Math.pow(4, given.random.nextInt(-2, 3));
    int min = given.random.nextBoolean() ? 1 : 1 + given.random.nextInt(given.size);
    int max = min + given.random.nextInt(given.size);
    List<Integer> required = given.random.nextInt(4) == 0 ? List.of(0) : List.of();
    given.assertRight(
        RiskAverse.of(given.graph)
            .lambda(lambda1, lambda2)
            .riskWeight(weight)
            .minSize(min)
            .maxSize(max)
            .containingAll(required),
        set ->
            Integer.bitCount(set) < min
                    || Integer.bitCount(set) > max
                    || (set & 1) < required.size()
                ? Double.NEGATIVE_INFINITY
                : (given.reward(set) + lambda1) / (weight * given.risk(set) + lambda2));
  }

  @Property(tries = 400, seed = "41")
  void maximisesRewardUnderCap(@ForAll long seed) {
    Case given = new Case(seed);
    double cap = given.random.nextDouble() * given.best(given::risk);
    given.assertRight(RiskAverse.of(given.graph).maxRisk(cap), given.rewardUpTo(cap));
  }

  @Property(tries = 100, seed = "42")
  void frontierHoldsOnlyUndominatedGroups(@ForAll long seed) {
    Case given = new Case(seed);
    List<RiskResult<Integer>> frontier = RiskAverse.of(given.graph).exact().frontier();
    assertThat(frontier)
        .isSortedAccordingTo(Comparator.comparingDouble(RiskResult::averageRisk))
        .extracting(RiskResult::value)
        .isSorted()
        .doesNotHaveDuplicates();
    for (RiskResult<Integer> point : frontier) {
      assertThat(point.value())
          .isCloseTo(
              given.best(given.rewardUpTo(given.risk(mask(point)))), within(1e-9 * point.value()));
    }
    assertThat(Iterables.getLast(frontier).value())
        .isCloseTo(given.best(given::reward), within(1e-9 * given.best(given::reward)));
  }

  @Property(tries = 40, seed = "43")
  void cantellisBoundHoldsInSampledWorlds(@ForAll long seed) {
    Case given = new Case(seed);
    RiskResult<Integer> result = RiskAverse.of(given.graph).minSize(given.size).run();
    double[] worlds =
        DoubleStream.generate(
                () ->
                    given.average(
                        mask(result),
                        edge -> given.random.nextDouble() < edge.probability ? edge.reward : 0))
            .limit(4000)
            .toArray();
    for (double deviations : new double[] {0.5, 1, 2}) {
      double t = result.averageReward() * (1 - 1e-12) - deviations * result.densityDeviation();
      assertThat(Arrays.stream(worlds).filter(density -> density < t).count() / 4000.0)
          .isLessThanOrEqualTo(result.probabilityBelow(t) + 0.03);
    }
  }

  @Test
  void givesThePapersColumnsAndCantellisBound() {
    RiskResult<String> result =
        RiskAverse.of(UncertainGraph.<String>builder().addEdge("a", "b", 0.5, 4).build())
            .minSize(2)
            .run();
    assertThat(
            List.of(
                result.averageReward(),
                result.density(),
                result.averageRisk(),
                result.densityDeviation(),
                result.value()))
        .containsExactly(1.0, 1.0, 2.0, 1.0, 2 / 3.0);
    assertThat(
            List.of(
                result.probabilityBelow(0),
                result.probabilityBelow(-1),
                result.probabilityBelow(1)))
        .containsExactly(0.5, 0.2, 1.0);
    assertThat(result.advice()).isEmpty();
  }

  @Test
  void namesTheRemedyForLoneVertex() {
    RiskResult<String> result =
        RiskAverse.of(
                SignedGraph.<String>builder().addEdge("a", "b", 1).addEdge("a", "b", -2).build())
            .run();
    assertThat(result.isLoneVertex()).isTrue();
    assertThat(result.advice().orElseThrow()).contains("No group beats", "minimum size");
  }

  @Test
  void solvesCorollaryOneWithoutBudget() {
    SplittableRandom random = new SplittableRandom(1);
    UncertainGraph.Builder<Integer> builder = UncertainGraph.builder();
    IntStream.range(0, 3000)
        .forEach(
            e ->
                builder.addEdge(
                    random.nextInt(500),
                    random.nextInt(500),
                    Reward.of(1 + random.nextDouble(), 1e-4)));
    assertThat(RiskAverse.of(builder.build()).workLimit(0).run().isOptimal()).isTrue();
  }

  @Test
  void readsBothKindsOfColumnsAndKeepsCertainEdges() throws IOException {
    for (String text :
        List.of(
            "u,v,probability,reward\na,b,0.5,4\nb,c,1,3\n",
            "u,v,mean,variance\na,b,2,4\nb,c,3,0\n")) {
      UncertainGraph<String> graph =
          UncertainGraph.read(
              EdgeTable.from(new ByteArrayInputStream(text.getBytes(UTF_8)), "test"));
      assertThat(List.of(graph.reward("a", "b"), graph.reward("c", "b")))
          .containsExactly(Reward.of(2, 4), Reward.of(3, 0));
    }
  }

  @Test
  void buildsFromCoMembership() {
    CoMembership<String> films = CoMembership.builder();
    DoubleStream.of(1, 8, 2, 16, 4, 32)
        .forEach(score -> films.addGroup(List.of("a", "b", "a"), score));
    UncertainGraph<String> graph =
        films.addGroup(List.of("a"), 9).addGroup(List.of("b", "c"), 3).build();
    assertThat(graph.reward("a", "b"))
        .isEqualTo(Reward.bernoulli(6 / 8.0, 32 + 16 / 2.0 + 8 / 4.0 + 4 / 8.0 + 2 / 16.0));
    assertThat(graph.reward("b", "c")).isEqualTo(Reward.bernoulli(1 / 7.0, 3));
    assertThat(graph.edgeCount()).isEqualTo(2);
  }

  @Test
  void refusesNumbersOutOfRange() {
    UncertainGraph.Builder<String> builder = UncertainGraph.builder();
    RiskAverse<String> query = RiskAverse.of(builder.build());
    Map<String, Runnable> faults =
        Map.of(
            "(a, b): a probability",
            () -> builder.addEdge("a", "b", 1.5),
            "a variance",
            () -> Reward.of(1, -1),
            "a mean",
            () -> Reward.of(-1, 1),
            "lambda2",
            () -> query.lambda(1, 0),
            "lambda1",
            () -> query.lambda(-1, 1),
            "risk weight",
            () -> query.riskWeight(0),
            "maximum risk",
            () -> query.maxRisk(Double.NaN),
            "a score",
            () -> CoMembership.builder().addGroup(List.of(), -1),
            "NaN",
            () -> query.run().probabilityBelow(Double.NaN));
    faults.forEach(
        (message, fault) ->
            assertThatThrownBy(fault::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message));
  }

  @Property(tries = 30, seed = "44")
  void noCapHasAGreaterBoundThanALooserOne(@ForAll long seed) {
    Random random = new Random(seed);
    UncertainGraph.Builder<Integer> links = UncertainGraph.builder();
    for (int edge = 0; edge < 600; edge++) {
      links.addEdge(
          random.nextInt(60), random.nextInt(60), random.nextDouble(), random.nextDouble());
    }
    RiskAverse<Integer> query = RiskAverse.of(links.build());
    for (RiskAverse<Integer> unproved : List.of(query.workLimit(100_000), query.heuristic(1))) {
      assertThat(unproved.frontier()).extracting(RiskResult::upperBound).isSorted();
    }
  }

  @Property(tries = 40, seed = "45")
  void boundsOfAnUnprovedFrontierHold(@ForAll long seed) {
    Case given = new Case(seed);
    for (RiskResult<Integer> point : RiskAverse.of(given.graph).heuristic(1).frontier()) {
      assertThat(point.upperBound() * (1 + 1e-9))
          .isGreaterThanOrEqualTo(given.best(given.rewardUpTo(given.risk(mask(point)))));
    }
  }
}
