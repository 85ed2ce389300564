package org.negdsd.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Maps;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.DenseSubgraph;
import org.negdsd.StopReason;
import org.negdsd.TradeOffs;
import org.negdsd.events.RandomLogs.Row;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.log.PairCounter;
import org.negdsd.internal.run.Control;

class TogetherTest {
  private static boolean meet(Row one, Row other, double within) {
    return one.source() != other.source()
        && one.target() == other.target()
        && Math.abs(one.time() - other.time()) <= within;
  }

  private static Map<List<Integer>, Double> byAllPairsOfRows(
      List<Row> rows, double within, int coincidences) {
    Map<List<Integer>, Set<Integer>> shared = new HashMap<>();
    for (Row one : rows) {
      rows.stream()
          .filter(other -> meet(one, other, within))
          .forEach(
              other ->
                  shared
                      .computeIfAbsent(
                          RandomLogs.pair(one.source(), other.source()), unused -> new HashSet<>())
                      .add(one.target()));
    }
    return Maps.filterValues(
        Maps.transformValues(shared, objects -> (double) objects.size() - coincidences),
        weight -> weight > 0);
  }

  @Property(tries = 400, seed = "1")
  void graphAndObjectsAreThoseOfAllPairsOfRows(@ForAll long seed) {
    Random random = new Random(seed);
    List<Row> rows =
        RandomLogs.rows(
            random, 2 + random.nextInt(9), random.nextInt(120), 1 + random.nextInt(30), true);
    double within = random.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(8) / 2.0;
    int coincidences = random.nextInt(3);
    EventLog<Integer> log = RandomLogs.log(rows);

    SignedGraph<Integer> graph = log.together(within, coincidences);
    TogetherResult<Integer> group =
        Together.of(log).within(within).coincidences(coincidences).maxSize(4).run();

    assertThat(RandomLogs.netWeights(graph))
        .isEqualTo(byAllPairsOfRows(rows, within, coincidences));
    assertThat(Set.copyOf(graph.vertices()))
        .isEqualTo(rows.stream().map(Row::source).collect(Collectors.toSet()));
    assertThat(group.value()).isEqualTo(DenseSubgraph.of(graph).maxSize(4).run().value());
    List<Row> own =
        RandomLogs.rowsOf(log).stream()
            .filter(row -> group.vertices().contains(row.source()))
            .toList();
    List<Row> joint =
        own.stream()
            .filter(row -> own.stream().anyMatch(other -> meet(row, other, within)))
            .toList();
    assertThat(RandomLogs.rowsOf(group.events())).isEqualTo(joint);
    assertThat(group.objects())
        .hasSize((int) joint.stream().map(Row::target).distinct().count())
        .allSatisfy(
            object -> {
              List<Row> on = joint.stream().filter(row -> row.target() == object.object()).toList();
              assertThat(object)
                  .isEqualTo(
                      new TogetherResult.SharedObject<>(
                          object.object(),
                          (int) on.stream().map(Row::source).distinct().count(),
                          on.get(0).time(),
                          on.get(on.size() - 1).time()));
            });
  }

  private static EventLog<Integer> crowd(int actors, int objects) {
    EventLog.Builder<Integer> builder = EventLog.builder();
    IntStream.range(0, actors * objects)
        .forEach(row -> builder.add(row % actors, -1 - row / actors, row % 5));
    return builder.build();
  }

  @Example
  void threadsDoNotChangeTheGraph() {
    EventLog<Integer> log = RandomLogs.log(RandomLogs.rows(new Random(1), 300, 120_000, 10, false));
    List<List<Double>> edges =
        Stream.of(1, 2, 8)
            .map(
                threads -> {
                  List<Double> listed = new ArrayList<>();
                  List<Double> shares = new ArrayList<>();
                  Together.of(log)
                      .within(2)
                      .threads(threads)
                      .onCounting(shares::add)
                      .weightedGraph()
                      .forEachEdge((u, v, weight) -> listed.add(u + 1e3 * v + 1e6 * weight));
                  assertThat(shares).isSorted().endsWith(1.0);
                  return listed;
                })
            .distinct()
            .toList();

    assertThat(edges).hasSize(1);
    assertThat(edges.get(0)).hasSize(300 * 299 / 2);
  }

  @Example
  void viralObjectCostsNothingAndHopelessCrowdIsNamed() {
    EventLog<Integer> log = crowd(400_000, 1);

    assertThat(log.together(10, 1).edgeCount()).isZero();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> log.together(10, 0))
        .withMessageContainingAll("\"-1\"", "400000", "--within", "--coincidences");
  }

  @Example
  void pairsBeyondTheHeapAreRefused() {
    EventLog<Integer> log = crowd(1000, 2);

    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> {
              try (Control control = Control.unlimited()) {
                PairCounter.of(log.events(), log.vertices(), 10, 1, 1_000_000, control)
                    .graph(log.vertices(), log.events().sources(), share -> {});
              }
            })
        .withMessageContainingAll("heap", "greatest crowd");
  }

  @Example
  void countingCanBeStopped() {
    // Each of the many pieces waits a little, so that the run outlasts its moment of grace.
    Together<Integer> query =
        Together.of(crowd(60_000, 3))
            .coincidences(2)
            .within(0)
            .threads(1)
            .onCounting(
                share -> {
                  Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(400));
                  Thread.currentThread().interrupt();
                });
    try {
      assertThat(query.run().stopReason()).isEqualTo(StopReason.INTERRUPTED);
      assertThatThrownBy(query::weightedGraph).isInstanceOf(CancellationException.class);
      assertThat(Thread.currentThread().isInterrupted()).isTrue();
    } finally {
      Thread.interrupted();
    }
  }

  @Example
  void allOptionsOfDenseWork() {
    EventLog<Integer> log = RandomLogs.log(RandomLogs.rows(new Random(2), 12, 150, 10, false));
    EventLog<Integer> other = RandomLogs.log(RandomLogs.rows(new Random(3), 14, 150, 10, false));
    Together<Integer> query =
        Together.of(log).within(3).against(other).reweighed(graph -> graph.discountHubs(0.5));
    DenseSubgraph<Integer> dense =
        DenseSubgraph.of(log.together(3, 1).minus(other.together(3, 1)).discountHubs(0.5));

    assertThat(query.around(3).pairPenalty(0.1).run().vertices())
        .isEqualTo(dense.around(3).pairPenalty(0.1).run().vertices());
    assertThat(query.tradeOffs(9).corners().stream().map(TradeOffs.Corner::gain))
        .hasSizeGreaterThan(1)
        .isEqualTo(dense.tradeOffs(9).corners().stream().map(TradeOffs.Corner::gain).toList());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> query.reweighed(graph -> graph.subgraph(List.of(1))).run())
        .withMessageContaining("vertices");
    assertThatIllegalArgumentException().isThrownBy(() -> query.within(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> query.coincidences(-1));
  }
}
