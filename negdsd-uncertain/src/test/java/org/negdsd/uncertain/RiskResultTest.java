package org.negdsd.uncertain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.negdsd.StopReason;
import org.negdsd.graph.SignedGraph;

/** Each option and each figure, on one graph that can be worked out by hand. */
class RiskResultTest {
  /** A certain pair worth 2, a gamble with a mean of 10 and a variance of 100, and a weak link. */
  private static final RiskAverse<String> QUERY =
      RiskAverse.of(
          UncertainGraph.<String>builder()
              .addEdge("a", "b", 1, 2)
              .addEdge("x", "y", 0.5, 20)
              .addEdge("b", "x", Reward.of(0.1, 9))
              .build());

  @Test
  void parametersShiftTheChoiceAndKeepEachOther() {
    assertThat(QUERY.run().vertices()).containsExactly("a", "b");
    assertThat(QUERY.run().value()).isEqualTo(2);
    RiskResult<String> bold = QUERY.riskWeight(0.01).lambda(0, 0.5).run();
    assertThat(bold.vertices()).containsExactly("x", "y");
    assertThat(bold.value())
        .isEqualTo(5)
        .isEqualTo(QUERY.lambda(0, 0.5).riskWeight(0.01).run().value());
  }

  @Test
  void capReplacesTheRatioByTheReward() {
    assertThat(QUERY.riskWeight(1000).maxRisk(50).run().value()).isEqualTo(5);
    assertThat(QUERY.maxRisk(0).run().vertices()).containsExactly("a", "b");
    RiskResult<String> lone = QUERY.without("a").maxRisk(0).run();
    assertThat(lone.isLoneVertex()).isTrue();
    assertThat(lone.advice().orElseThrow()).contains("Raise the maximum risk");
  }

  @Test
  void frontierRunsFromSafeToRichAndHeedsTheOptions() {
    List<RiskResult<String>> frontier = QUERY.frontier();
    assertThat(frontier.get(0).vertices()).containsExactly("a", "b");
    assertThat(frontier.get(frontier.size() - 1).vertices()).containsExactly("x", "y");
    assertThat(QUERY.maxRisk(1).frontier()).extracting(RiskResult::value).containsExactly(1.0);
    assertThat(QUERY.minSize(5).frontier())
        .extracting(RiskResult::stopReason)
        .containsExactly(StopReason.INFEASIBLE);
  }

  @Test
  void anyMeanIsTieHoweverRisky() {
    assertThat(QUERY.around("b").minSize(3).connected().run().vertices())
        .containsExactly("a", "b", "x");
    assertThat(QUERY.riskWeight(0.01).top(2))
        .extracting(RiskResult::averageReward)
        .containsExactly(5.0, 1.0);
  }

  @Test
  void weightedGraphHasMeansAndVariances() {
    SignedGraph<String> weighted = QUERY.weightedGraph();
    assertThat(List.of(weighted.positiveWeight("x", "y"), weighted.negativeWeight("x", "y")))
        .containsExactly(10.0, 100.0);
    assertThat(RiskAverse.of(weighted).weightedGraph()).isSameAs(weighted);
  }

  @Test
  void certainGroupNeverFallsBelowItsMean() {
    RiskResult<String> certain = QUERY.run();
    assertThat(certain.isLoneVertex()).isFalse();
    assertThat(certain.densityDeviation()).isZero();
    assertThat(List.of(certain.probabilityBelow(1), certain.probabilityBelow(1.01)))
        .containsExactly(0.0, 1.0);
  }

  @Test
  void emptyGroupHasAveragesOfZero() {
    RiskResult<String> none = QUERY.minSize(5).run();
    assertThat(
            List.of(
                none.density(), none.averageReward(), none.averageRisk(), none.densityDeviation()))
        .containsOnly(0.0);
    assertThat(none.advice()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesBadParameterByName(double bad) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> QUERY.lambda(bad, 1))
        .withMessageContaining("lambda1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> QUERY.lambda(1, bad))
        .withMessageContaining("lambda2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> QUERY.riskWeight(bad))
        .withMessageContaining("risk weight");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> QUERY.maxRisk(bad))
        .withMessageContaining("maximum risk");
  }

  @Test
  void refusesRatioThatOverflows() {
    assertThatIllegalArgumentException()
        .isThrownBy(QUERY.lambda(1e300, 1e-300)::run)
        .withMessageContaining("overflows");
  }
}
