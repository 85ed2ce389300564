package org.negdsd.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.Sets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.negdsd.Chance;
import org.negdsd.ChanceResult;
import org.negdsd.DenseSubgraph;
import org.negdsd.Result;
import org.negdsd.TwoCamps;
import org.negdsd.events.Bursts;
import org.negdsd.events.EventLog;
import org.negdsd.events.Together;
import org.negdsd.graph.SignedGraph;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.multilayer.MultilayerGraph;

class ChanceTest {
  private static final int INPUTS = 300;
  private static final int SIZE = 24;

  /** Distinct pairs; with sides, from the first half of the vertices to the second. */
  private static List<List<Integer>> pairs(Random random, boolean sides) {
    return Stream.generate(
            () ->
                List.of(
                    random.nextInt(sides ? SIZE / 2 : SIZE),
                    sides ? SIZE / 2 + random.nextInt(SIZE / 2) : random.nextInt(SIZE)))
        .filter(pair -> pair.get(0) < pair.get(1))
        .distinct()
        .limit(40)
        .toList();
  }

  private static SignedGraph<Integer> graph(Random random, boolean sides) {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, SIZE).forEach(builder::addVertex);
    pairs(random, sides)
        .forEach(
            pair ->
                builder
                    .addEdge(pair.get(0), pair.get(1), random.nextDouble())
                    .addEdge(pair.get(0), pair.get(1), -random.nextInt(2) * random.nextDouble()));
    return builder.addVertex(3, -0.25).build();
  }

  private static MultilayerGraph<Integer, Integer> layered(Random random) {
    MultilayerGraph.Builder<Integer, Integer> builder =
        MultilayerGraph.<Integer, Integer>builder().addLayer(0).addLayer(1);
    for (List<Integer> pair : pairs(random, false)) {
      random
          .ints(1 + random.nextInt(2), 0, 2)
          .boxed()
          .toList()
          .forEach(layer -> builder.addEdge(pair.get(0), pair.get(1), layer, random.nextDouble()));
    }
    return builder.build();
  }

  private static EventLog<Integer> log(Random random) {
    EventLog.Builder<Integer> builder = EventLog.builder();
    IntStream.range(0, 60)
        .forEach(
            row ->
                builder.add(
                    random.nextInt(8),
                    8 + random.nextInt(12),
                    random.nextDouble(6),
                    1 + random.nextDouble()));
    return builder.build();
  }

  private static final List<Integer> SIDE = IntStream.range(0, SIZE / 2).boxed().toList();

  private static Map<List<Integer>, List<Double>> weights(SignedGraph<Integer> graph) {
    Map<List<Integer>, List<Double>> weights = new HashMap<>();
    graph.forEachEdge(
        (u, v, unused) ->
            weights.put(
                List.of(u, v), List.of(graph.positiveWeight(u, v), graph.negativeWeight(u, v))));
    return weights;
  }

  private static List<Integer> ends(Map<List<Integer>, ?> pairs) {
    return pairs.keySet().stream().flatMap(List::stream).sorted().toList();
  }

  private static Map<List<Integer>, List<Double>> weights(MultilayerGraph<Integer, Integer> graph) {
    return graph.edges().stream()
        .collect(
            Collectors.groupingBy(
                edge ->
                    List.of(
                        Math.min(edge.source(), edge.target()),
                        Math.max(edge.source(), edge.target())),
                Collectors.mapping(edge -> edge.layer() + edge.weight(), Collectors.toList())));
  }

  private static void assertRewired(
      Map<List<Integer>, List<Double>> before, Map<List<Integer>, List<Double>> after) {
    assertThat(ends(after)).isEqualTo(ends(before));
    assertThat(after.values()).containsExactlyInAnyOrderElementsOf(before.values());
    assertThat(Sets.intersection(after.keySet(), before.keySet()))
        .hasSizeLessThan(before.size() * 3 / 4);
  }

  private static List<List<Object>> rows(
      EventLog<Integer> log, BiFunction<EventLog<Integer>, Integer, List<Object>> part) {
    return IntStream.range(0, log.size()).mapToObj(row -> part.apply(log, row)).toList();
  }

  @Test
  void shufflesKeepWhatTheyPromise() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      SignedGraph<Integer> graph = graph(random, false);
      assertRewired(weights(graph), weights(graph.rewired(seed)));
      assertThat(graph.rewired(seed).negativeWeight(3, 3)).isEqualTo(0.25);
      assertThat(weights(graph.withWeightsShuffled(seed)))
          .isNotEqualTo(weights(graph))
          .containsOnlyKeys(weights(graph).keySet());
      assertThat(weights(graph.withWeightsShuffled(seed)).values())
          .containsExactlyInAnyOrderElementsOf(weights(graph).values());

      SignedGraph<Integer> sided = graph(random, true);
      assertRewired(weights(sided), weights(sided.rewired(seed, SIDE)));
      assertThat(weights(sided.rewired(seed, SIDE)).keySet())
          .allMatch(
              pair ->
                  pair.equals(List.of(3, 3))
                      || (SIDE.contains(pair.get(0)) && !SIDE.contains(pair.get(1))));

      MultilayerGraph<Integer, Integer> layered = layered(random);
      assertRewired(weights(layered), weights(layered.rewired(seed)));

      EventLog<Integer> log = log(random);
      assertKeeps(
          log,
          log.withSourcesShuffled(seed),
          (any, row) -> List.of(any.target(row), any.time(row)),
          (any, row) -> List.of(any.source(row)));
      assertKeeps(
          log,
          log.withTimesShuffled(seed),
          (any, row) -> List.of(any.time(row)),
          (any, row) -> List.of(any.source(row), any.target(row), any.weight(row)));
    }
  }

  private static void assertKeeps(
      EventLog<Integer> log,
      EventLog<Integer> copy,
      BiFunction<EventLog<Integer>, Integer, List<Object>> staying,
      BiFunction<EventLog<Integer>, Integer, List<Object>> moving) {
    assertThat(rows(copy, staying)).isEqualTo(rows(log, staying));
    assertThat(rows(copy, moving))
        .isNotEqualTo(rows(log, moving))
        .containsExactlyInAnyOrderElementsOf(rows(log, moving));
  }

  /** Of 300 inputs, 15 are expected to reach 0.05, or fewer where values tie. */
  private static <D> void assertHonest(
      Function<Random, D> nothingPlanted,
      Chance.Shuffle<D> shuffle,
      Function<D, Result<?>> question) {
    long alarms =
        IntStream.range(0, INPUTS)
            .filter(
                seed -> {
                  D input = nothingPlanted.apply(new Random(seed * 7919L));
                  return Chance.of(input, shuffle)
                          .seed(seed)
                          .run(question)
                          .p(question.apply(input).value())
                      <= 0.05;
                })
            .count();

    assertThat(alarms).isBetween(4L, 27L);
  }

  @Test
  void rewiringRaisesOneAlarmInTwenty() {
    assertHonest(
        random -> graph(random, false),
        SignedGraph::rewired,
        graph -> DenseSubgraph.of(graph.discountHubs(0.5)).run());
    assertHonest(
        random -> graph(random, true),
        (graph, seed) -> graph.rewired(seed, SIDE),
        graph -> DenseSubgraph.of(graph).run());
    assertHonest(
        ChanceTest::layered,
        MultilayerGraph::rewired,
        graph -> Exclusion.of(graph).penalize(1, 0.5).run());
  }

  @Test
  void otherShufflesRaiseOneAlarmInTwenty() {
    assertHonest(
        random -> graph(random, false),
        SignedGraph::withWeightsShuffled,
        graph -> TwoCamps.of(graph).hostility(1).charikar().run());
    assertHonest(
        ChanceTest::log,
        EventLog::withSourcesShuffled,
        log -> Together.of(log).within(2).coincidences(0).run());
    assertHonest(ChanceTest::log, EventLog::withTimesShuffled, log -> Bursts.of(log).run());
  }

  @Test
  void seedAloneDecidesTheValues() {
    Chance<SignedGraph<Integer>> chance =
        Chance.of(graph(new Random(1), false), SignedGraph::rewired);
    Function<SignedGraph<Integer>, Result<?>> question = graph -> DenseSubgraph.of(graph).run();
    ChanceResult copies = chance.threads(1).run(question);

    Executor discarding = task -> {};
    assertThat(
            List.of(
                chance.threads(2),
                chance.threads(8),
                chance.memoryLimit(0),
                chance.executor(Runnable::run),
                chance.executor(discarding)))
        .allSatisfy(other -> assertThat(other.run(question).values()).isEqualTo(copies.values()));
    assertThat(chance.seed(2).run(question).values()).doesNotContainAnyElementsOf(copies.values());
    assertThat(chance.threads(8).memoryLimit(0).copiesAtOnce()).isOne();
    List<Double> sorted = copies.values().stream().sorted().toList();
    assertThat(List.of(copies.median(), copies.best()))
        .containsExactly(sorted.get(9), sorted.get(18));
    assertThat(List.of(copies.p(sorted.get(17) * (1 + 1e-12)), copies.p(99), copies.p(0)))
        .containsExactly(0.15, 0.05, 1.0);
  }

  /** The first copies are quick, and a later one ends only when it is told to. */
  private static ToDoubleFunction<Object> hangingAfter(int quick, Runnable onHanging) {
    AtomicInteger begun = new AtomicInteger();
    return copy -> {
      if (begun.incrementAndGet() > quick) {
        onHanging.run();
        while (!Thread.currentThread().isInterrupted()) {
          Thread.onSpinWait();
        }
      }
      return 0;
    };
  }

  @Test
  void copiesThatAreCutShortCountAgainstTheGroup() {
    Chance<SignedGraph<Integer>> chance =
        Chance.of(graph(new Random(1), false), SignedGraph::rewired).threads(1);

    ChanceResult interrupted = chance.measure(hangingAfter(3, Thread.currentThread()::interrupt));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted.p(1)).isEqualTo(17 / 20.0);
    assertThat(interrupted.remarks()).singleElement().asString().contains("16 of 19");

    assertThat(chance.timeLimit(Duration.ofMillis(50)).measure(hangingAfter(0, () -> {})).p(1))
        .isOne();
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
    assertThat(
            chance.run(graph -> DenseSubgraph.of(graph).timeLimit(Duration.ZERO).run()).cutShort())
        .isEqualTo(19);
    assertThat(chance.run(graph -> DenseSubgraph.of(graph).workLimit(0).run()).cutShort()).isZero();
  }

  @Test
  void starGetsRemarkAndFullGraphIsRefused() {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(1, 30).forEach(leaf -> builder.addEdge(0, leaf, leaf));
    assertThat(
            Chance.of(builder.build(), (star, seed) -> star.rewired(seed, List.of(0)))
                .measure(SignedGraph::edgeCount)
                .remarks())
        .singleElement()
        .asString()
        .contains("hardly");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.build().rewired(1, List.of(1)))
        .withMessageContaining("two sides");

    IntStream.range(0, 900).forEach(pair -> builder.addEdge(pair / 30, pair % 30, 1));
    SignedGraph<Integer> full = builder.build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Chance.of(full, SignedGraph::rewired).measure(SignedGraph::edgeCount))
        .withMessageContaining("too many pairs");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> full.withWeightsShuffled(1))
        .withMessageContaining("too many pairs");
    assertThat(full.subgraph(SIDE).withWeightsShuffled(1).edgeCount()).isEqualTo(78);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Chance.of(full, SignedGraph::rewired).copies(0));
  }
}
