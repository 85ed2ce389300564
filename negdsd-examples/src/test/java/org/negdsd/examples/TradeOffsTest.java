package org.negdsd.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.negdsd.DenseSubgraph;
import org.negdsd.LargePaths;
import org.negdsd.Query;
import org.negdsd.TickingClock;
import org.negdsd.TradeOffs;
import org.negdsd.graph.SignedGraph;
import org.negdsd.graph.WeightingScheme;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.multilayer.MultilayerGraph;
import org.negdsd.uncertain.RiskAverse;
import org.negdsd.uncertain.RiskResult;

class TradeOffsTest {
  private static final SignedGraph<Integer> PATH =
      SignedGraph.fromArrays(3, new int[] {0, 0, 1}, new int[] {1, 1, 2}, new double[] {4, -1, 1});

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(tries = 1500, seed = "1")
  void cornersAreThoseOfTheHullOfAllAllowedSets(@ForAll("seeds") long seed) {
    CurveCase test = new CurveCase(seed);
    Query<Integer, ?, ?> query =
        LargePaths.halfTheTime(test.query().workLimit(2_000_000_000L), test.random);
    int count = test.random.nextBoolean() ? 100 : test.random.nextInt(1, 4);
    TradeOffs<?> alone = CurveCase.tradeOffs(query.threads(1), count);

    Statistics.collect(test.check(alone, count, true) > 2);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 20));
    TradeOffs<?> shared = CurveCase.tradeOffs(query.threads(seed % 2 == 0 ? 2 : 8), count);
    assertThat(shared.corners()).hasToString(alone.corners().toString());
  }

  @Property(tries = 1500, seed = "2")
  void boundsAreTrueForEveryMethodWhereverItEnds(@ForAll("seeds") long seed) {
    CurveCase test = new CurveCase(seed);
    Query<Integer, ?, ?> query = new TickingClock(now -> {}).drive(test.query());
    query =
        switch (test.random.nextInt(5)) {
          case 0 -> query.charikar();
          case 1 -> query.heuristic(0.25, 4);
          case 2 -> query.peeler(graph -> IntStream.range(0, graph.vertexCount()).toArray());
          case 3 -> query.workLimit(1L << test.random.nextInt(14));
          default -> query.exact().timeLimit(Duration.ofMillis(test.random.nextInt(60)));
        };
    int count = test.random.nextInt(1, 8);

    test.check(CurveCase.tradeOffs(query, count), count, false);
  }

  @Property(tries = 200, seed = "3")
  void eachRateGivesItsCornerAgainAndTheirLinesBoundTheCaps(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    for (int edge = 0; edge < 40; edge++) {
      int u = random.nextInt(12);
      int v = random.nextInt(12);
      builder.addEdge(u, v, random.nextDouble()).addEdge(u, v, -Math.pow(random.nextDouble(), 3));
    }
    RiskAverse<Integer> query = RiskAverse.of(builder.build());
    TradeOffs<RiskResult<Integer>> curve = query.tradeOffs(100);

    for (TradeOffs.Corner<RiskResult<Integer>> corner : curve.corners()) {
      assertThat(query.aversion(corner.rate()).run().vertices())
          .isEqualTo(corner.result().vertices());
    }
    if (seed % 10 == 0) {
      assertThat(query.frontier())
          .allSatisfy(
              group ->
                  assertThat(query.maxRisk(group.averageRisk()).run().value())
                      .isLessThanOrEqualTo(group.upperBound() + 1e-12));
    }
  }

  @Example
  void cappedGroupSaysWhoOnlyDilutesItsRisk() {
    assertThat(RiskAverse.of(PATH).maxRisk(0.4).run().remarks())
        .singleElement()
        .asString()
        .contains("dilute the risk: 2.", "--trade-offs");
    assertThat(RiskAverse.of(PATH).maxRisk(0.5).run().remarks()).isEmpty();
    assertThat(RiskAverse.of(PATH).maxRisk(0.4).containing(2).run().remarks()).isEmpty();
  }

  @Example
  void optionsThatMakeNoSenseAreRefused() {
    RiskAverse<Integer> risk = RiskAverse.of(PATH);
    Exclusion<Integer, String> layers =
        Exclusion.of(
            MultilayerGraph.<Integer, String>builder()
                .addEdge(0, 1, "a")
                .addEdge(1, 2, "b")
                .build());
    Map<String, ThrowingCallable> refused =
        ImmutableMap.<String, ThrowingCallable>builder()
            .put("at least 1", () -> risk.tradeOffs(0))
            .put("--overlapping", () -> risk.overlapping().tradeOffs(2))
            .put("leave out the aversion", () -> risk.maxRisk(1).tradeOffs(2))
            .put("try every aversion", () -> risk.aversion(1).tradeOffs(2))
            .put("replaces the lambdas", () -> risk.riskWeight(2).aversion(1))
            .put("the maximum risk", () -> risk.aversion(1).maxRisk(1))
            .put("from 0 to", () -> risk.aversion(Double.NaN))
            .put("takes no aversion", () -> risk.aversion(1).frontier())
            .put("needs an aversion", () -> risk.pairPenalty(1).run())
            .put("a pair penalty needs", () -> risk.pairPenalty(1).frontier())
            .put("--pair-penalty", () -> DenseSubgraph.of(PATH).pairPenalty(1).tradeOffs(2))
            .put("penalize one", () -> layers.exclude("a").tradeOffs(2))
            .put(
                "not charge",
                () ->
                    layers.penalize("a", 1).scheme(WeightingScheme.signed(edge -> -1)).tradeOffs(2))
            .put("cost must be", () -> risk.tradeOffs(2).gainBound(-1))
            .build();

    refused.forEach(
        (cause, call) ->
            assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause));
  }
}
