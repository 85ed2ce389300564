package org.negdsd.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.DenseSubgraph;
import org.negdsd.Result;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.run.Resources;
import org.negdsd.internal.run.Techniques;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Hosts;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;
import org.negdsd.testing.Way;

class PairPenaltyTest {
  /** Far more than any of these proofs needs, so that a run that never ends is a failure. */
  private static final long ENOUGH = 2_000_000_000L;

  /** Without memory no pair is written out, as on a large kernel. */
  @Property(tries = 3000, seed = "1")
  void provesTheOptimumAndIsSoundWhenCutShort(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SignedGraph<Integer> graph = RandomGraphs.any(seed, 10);
    Problem problem =
        random.nextBoolean() ? RandomGraphs.limited(seed, graph) : Problems.of(GraphRows.of(graph));
    problem = problem.with(problem.objective.withPairPenalty(RandomGraphs.pairPenalty(random)));
    problem = random.nextInt(5) == 0 ? problem.connectedBy(Ties.NET) : problem;
    Resources resources = Hosts.on(1).withMemoryLimit(random.nextInt(3) == 0 ? 0 : 1 << 30);
    Method solver = Way.of(Techniques.values()[random.nextInt(4)], seed);
    BruteForce oracle = new BruteForce(graph);
    IntToDoubleFunction objective = oracle.objective(problem);
    double optimum = oracle.optimum(objective);

    BruteForce.assertProved(
        solver.solve(problem, Hosts.budget(resources, ENOUGH)), objective, optimum);
    for (long limit = random.nextInt(50); limit < 100_000; limit = 3 * limit + 50) {
      BruteForce.assertSound(
          solver.solve(problem, Hosts.budget(resources, limit)), objective, optimum);
    }
    BruteForce.assertSound(
        new PeelMethod(0.1, 1).solve(problem, Hosts.budget(1)), objective, optimum);
  }

  /** Knots of several sizes with a few edges between them, so that reductions and parts matter. */
  @Property(tries = 150, seed = "2")
  void agreesWithTheGraphThatHasEveryPairWrittenOut(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(20, 45);
    int knot = random.nextInt(6, 16);
    double penalty = random.nextInt(1, 16) / 8.0;
    SignedGraph.Builder<Integer> plain = SignedGraph.builder();
    SignedGraph.Builder<Integer> charges = SignedGraph.builder();
    IntStream.range(0, size).forEach(plain::addVertex);
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < u; v++) {
        boolean joined = random.nextDouble() < (u / knot == v / knot ? 0.7 : 0.01 * (seed % 8));
        plain.addEdge(u, v, joined ? random.nextInt(12) == 0 ? -1 : random.nextInt(4, 9) / 4.0 : 0);
        charges.addEdge(u, v, penalty);
      }
    }
    UnaryOperator<DenseSubgraph<Integer>> limits =
        List.<UnaryOperator<DenseSubgraph<Integer>>>of(
                q -> q, q -> q, q -> q.containing(0, 7), q -> q.maxSize(5))
            .get(random.nextInt(4));
    DenseSubgraph<Integer> query =
        limits.apply(DenseSubgraph.of(plain.build()).pairPenalty(penalty));
    Result<Integer> written =
        limits
            .apply(DenseSubgraph.of(plain.build().minus(charges.build())))
            .workLimit(ENOUGH)
            .run();
    Result<Integer> charged = query.workLimit(ENOUGH).run();
    assertThat(List.of(written.isOptimal(), charged.isOptimal())).containsOnly(true);
    assertThat(charged.value()).isEqualTo(written.value());
    for (long steps = 1000; steps < 1_000_000; steps *= 4) {
      assertThat(query.workLimit(steps).memoryLimit(seed % 2 << 30).run().upperBound())
          .isGreaterThanOrEqualTo(written.value());
    }
  }

  @Property(tries = 40, seed = "3")
  void penaltyOfZeroChangesNothing(@ForAll(supplier = Seeds.class) long seed) {
    DenseSubgraph<Integer> query =
        DenseSubgraph.of(RandomGraphs.tangled(seed, 60, 25)).workLimit(200_000);
    Result<Integer> plain = query.run();
    Result<Integer> zero = query.pairPenalty(1).pairPenalty(0).run();
    assertThat(zero.vertices()).isEqualTo(plain.vertices());
    assertThat(zero).hasToString(plain.toString());
  }

  /** Without a negative edge the plain problem ignores its work limit, but this one is NP-hard. */
  @Example
  void workLimitHoldsWithoutNegativeEdge() {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    RandomGraphs.tangled(1, 150, 75).forEachEdge((u, v, weight) -> builder.addEdge(u, v, 1));
    DenseSubgraph<Integer> query = DenseSubgraph.of(builder.build());
    assertThat(query.pairPenalty(0.7).workLimit(100_000).run().isOptimal()).isFalse();
    for (double bad : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> query.pairPenalty(bad))
          .withMessageContaining("pair penalty");
    }
    assertThat(query.pairPenalty(1e280).run().value()).isZero();
    assertThat(query.pairPenalty(1e280).minSize(2).workLimit(100_000).run().value())
        .isEqualTo(-5e279);
  }
}
