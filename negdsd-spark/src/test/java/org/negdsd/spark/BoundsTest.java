package org.negdsd.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.negdsd.spark.LocalSpark.signed;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.negdsd.StopReason;

/** Graphs whose optimum is known, and on which a careless reduction or sum gives a false bound. */
class BoundsTest {
  /** A clique of 8, a star whose 40 leaves each have a loop, and a path. */
  static Dataset<Row> cliqueAmongOthers(double unit) {
    List<Object> cells = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      cells.addAll(
          List.of(
              "hub",
              "leaf" + i,
              unit,
              "leaf" + i,
              "leaf" + i,
              unit,
              "path" + i,
              "path" + (i + 1),
              unit));
      for (int j = 0; i < 8 && j < i; j++) {
        cells.addAll(List.of("clique" + i, "clique" + j, unit));
      }
    }
    return signed(cells.toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.1, 1e-290, 1e270})
  void provesTheOptimumOnceTheKernelFits(double unit) {
    SparkResult best = SparkDenseSubgraph.of(cliqueAmongOthers(unit)).kernelEdges(30).run();
    assertThat(best.value()).isCloseTo(3.5 * unit, withinPercentage(1e-10));
    assertThat(best.isOptimal()).isTrue();
    assertThat(best.kernelEdges()).isEqualTo(28);
    assertThat(best.rounds()).isNotEmpty();
  }

  /** The chain crowds the last member out of the hubs, so the threshold is the clique's 3.5. */
  @Test
  void keepsAMemberThatIsBarelyAboveTheThreshold() {
    Dataset<Row> chain = signed("a", "b", 2.0, "b", "c", 2.0, "c", "d", 2.0, "d", "e", 2.0);
    Dataset<Row> edges =
        cliqueAmongOthers(1).union(chain).union(signed("clique0", "last", 3.500001));
    SparkResult best = SparkDenseSubgraph.of(edges).kernelEdges(29).run();
    assertThat(best.rounds()).isNotEmpty().allMatch(round -> round.threshold() == 3.5);
    assertThat(best.vertices()).hasSize(9).contains("last");
    assertThat(best.isOptimal()).isTrue();
  }

  /**
   * Beyond the penalty the clique's edges weigh 0.5, and the last member adds just over its 1.75.
   */
  @Test
  void keepsAMemberThatBarelyPaysItsPenalty() {
    List<Object> cells = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      cells.addAll(List.of("clique" + i, "last", 0.718751));
    }
    SparkResult best =
        SparkDenseSubgraph.of(cliqueAmongOthers(1).union(signed(cells.toArray())))
            .pairPenalty(0.5)
            .kernelEdges(36)
            .run();
    assertThat(best.rounds()).isNotEmpty();
    assertThat(best.vertices()).hasSize(9).contains("last");
    assertThat(best.isOptimal()).isTrue();
  }

  @Test
  void showsInTheGapThatTheKernelDidNotFit() {
    List<Round> rounds = new ArrayList<>();
    SparkResult best =
        SparkDenseSubgraph.of(cliqueAmongOthers(1).union(signed("clique0", "hub", 1.0)))
            .kernelEdges(10)
            .onRound(rounds::add)
            .run();
    assertThat(best.value()).isLessThan(3.5);
    assertThat(best.upperBound()).isBetween(3.5, 7.1);
    assertThat(best.kernelEdges()).isLessThanOrEqualTo(10);
    assertThat(best.stopReason()).isEqualTo(StopReason.WORK_LIMIT);
    assertThat(best.remarks()).anyMatch(remark -> remark.contains("kernelEdges"));
    assertThat(rounds)
        .isEqualTo(best.rounds())
        .last()
        .matches(round -> round.edges() <= 10 && round.threshold() > round.value());
  }

  /** Without triangles, three vertices have two edges at most, though each may have degree two. */
  @Test
  void keepsABoundThatIsBelowTheThreshold() {
    List<Object> cells = new ArrayList<>();
    for (int i = 0; i < 25; i++) {
      cells.addAll(List.of("left" + i / 5, "right" + i % 5, 1.0));
    }
    SparkResult best =
        SparkDenseSubgraph.of(signed(cells.toArray())).maxSize(3).kernelEdges(10).run();
    assertThat(best.rounds()).last().matches(round -> round.threshold() >= 2);
    assertThat(best.upperBound()).isCloseTo(1, withinPercentage(1e-10));
    assertThat(best.remarks()).singleElement().asString().contains("from the degrees alone");
  }

  /** Added in this order, the doubles lose every 1, and the pair seems to weigh nothing. */
  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void coversWhatASumLoses(int kernelEdges) {
    List<Object> cells =
        new ArrayList<>(List.of("a", "b", 0x1p53, "a", "b", -0x1p53, "c", "d", 2.0, "e", "f", 1.0));
    for (int i = 0; i < 10; i++) {
      cells.addAll(List.of("a", "b", 1.0));
    }
    SparkResult best =
        SparkDenseSubgraph.of(signed(cells.toArray()).coalesce(1)).kernelEdges(kernelEdges).run();
    assertThat(best.isOptimal()).isFalse();
    assertThat(best.upperBound()).isGreaterThanOrEqualTo(5);
  }

  @Test
  void provesThatNothingBeatsALoneVertex() {
    Dataset<Row> edges =
        signed("a", "b", -1.0, "b", "c", 1.0, "b", "c", 1.0, "c", "b", -2.0, "a", "a", -1.0);
    SparkResult best = SparkDenseSubgraph.of(edges).kernelEdges(1).run();
    assertThat(best.value()).isZero();
    assertThat(best.isOptimal()).isTrue();
  }

  @Test
  void keepsAVertexThatLosesAllItsEdges() {
    Dataset<Row> edges = signed("a", "b", 4.0, "b", "c", 1.0);
    assertThat(SparkDenseSubgraph.of(edges).top(5))
        .extracting(SparkResult::vertices)
        .containsExactly(Set.of("a", "b"), Set.of("c"));
  }

  @Test
  void doesNotLetAWeakRequiredVertexGo() {
    SparkResult best =
        SparkDenseSubgraph.of(cliqueAmongOthers(1)).containing("path0").kernelEdges(30).run();
    assertThat(best.value()).isEqualTo(28 / 9.0);
    assertThat(best.isOptimal()).isTrue();
    assertThat(best.isConnected()).isFalse();
  }

  /** The best 20 hold the clique and leaves, which the rounds delete. */
  @Test
  void boundsLargeGroupsThatNeedDeletedVertices() {
    SparkResult best =
        SparkDenseSubgraph.of(cliqueAmongOthers(1)).minSize(20).kernelEdges(30).run();
    assertThat(best.upperBound()).isGreaterThanOrEqualTo((28 + 22) / 20.0);
    assertThat(best.isOptimal()).isFalse();
  }

  @Test
  void saysWhenNoGroupIsAllowed() {
    SparkDenseSubgraph query =
        SparkDenseSubgraph.of(
                cliqueAmongOthers(1).union(signed("hub", "path0", Double.NEGATIVE_INFINITY)))
            .kernelEdges(100);
    assertThat(
            List.of(
                query.containing("hub", "path0"),
                query.around("hub").containing("path3"),
                query.minSize(5).maxSize(4),
                query.minSize(500)))
        .allSatisfy(
            impossible ->
                assertThat(impossible.run().stopReason()).isEqualTo(StopReason.INFEASIBLE));
  }
}
