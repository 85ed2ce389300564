package org.negdsd.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.negdsd.TinyThresholds;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.run.Tactics;
import org.negdsd.internal.run.Techniques;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.RoundedCase;
import org.negdsd.testing.Seeds;
import org.negdsd.testing.Way;

/** What a plan allows must hold for every set, on every kind of problem. */
class PlanTest {
  private static final int SIZE = 7;
  private static final double NONE = Double.NEGATIVE_INFINITY;

  private static Problem any(long seed, SignedGraph<Integer> graph) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = RandomGraphs.limited(seed, graph);
    problem = random.nextInt(4) == 0 ? problem.connectedBy(Ties.NET) : problem;
    return switch (random.nextInt(4)) {
      case 0 -> problem.with(problem.objective.withCap(1));
      case 1 -> problem.with(problem.objective.withPairPenalty(0.5));
      default -> problem;
    };
  }

  @Property(tries = 1000, seed = "1")
  void setsStayAllowedUnderTheChangesThatReductionsMake(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.tangled(seed, SIZE, 3);
    Problem problem = any(seed, graph);
    IntToDoubleFunction value = new BruteForce(graph).objective(problem);

    for (int set = 1; set < 1 << SIZE; set++) {
      for (int v : value.applyAsDouble(set) > NONE ? problem.constraints.free() : new int[0]) {
        boolean promised =
            RoundedCase.holds(set, v)
                ? set != 1 << v
                    && (problem.plan.allowsPruning() || problem.plan.allowsPersistency())
                : problem.plan.allowsPersistency();
        assertThat(!promised || value.applyAsDouble(set ^ 1 << v) > NONE).isTrue();
      }
    }
    Statistics.collect(problem.plan.allowsPruning(), problem.plan.allowsPersistency());
    Statistics.coverage(
        coverage -> {
          coverage.check(true, true).percentage(share -> share > 10);
          coverage.check(true, false).percentage(share -> share > 10);
        });
  }

  @Property(tries = 1000, maxDiscardRatio = 20, seed = "2")
  void noSetBeatsItsPartsWhereThePlanSplits(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.tangled(seed, SIZE, 3);
    Problem problem = any(seed, graph);
    Assume.that(problem.plan.allowsSplitting() || problem.plan.solvesPartByPart());
    IntToDoubleFunction value = new BruteForce(graph).objective(problem);

    for (int set = 1; set < 1 << SIZE; set++) {
      int bits = set;
      int[] members = IntStream.range(0, SIZE).filter(v -> RoundedCase.holds(bits, v)).toArray();
      assertThat(Ties.POSITIVE.parts(problem.rows, members))
          .anyMatch(
              part -> value.applyAsDouble(BruteForce.mask(part)) >= value.applyAsDouble(bits));
    }
  }

  @Example
  void onlyDefaultRunOnLargeGraphIsThrifty() {
    Problem problem = Problems.of(GraphRows.of(RandomGraphs.tangled(1, SIZE, 3)));
    for (Thresholds thresholds : List.of(TinyThresholds.LEAST, Thresholds.STANDARD)) {
      for (boolean byDefault : new boolean[] {false, true}) {
        Plan plan =
            new Way(new Tactics(Techniques.ALL, thresholds, byDefault))
                .planned(problem)
                .withScale(2)
                .plan;
        boolean thrifty = byDefault && thresholds.equals(TinyThresholds.LEAST);

        assertThat(plan.isThrifty()).isEqualTo(thrifty);
        assertThat(plan.mayDouble(SIZE, problem.rows::entries)).isEqualTo(!thrifty);
      }
    }
  }

  /** Without such a pair, the solver ignores its work limit. */
  @Property(tries = 400, seed = "3")
  void problemKnowsWhetherSomePairWeighsLessThanNothing(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.awkward(seed, 4);
    Problem problem = RandomGraphs.limited(seed, graph);
    int[] free = problem.constraints.free();

    assertThat(problem.hasNetNegativePair())
        .isEqualTo(
            IntStream.of(free)
                .anyMatch(
                    u ->
                        IntStream.of(free)
                            .anyMatch(
                                v ->
                                    u != v
                                        && graph.positiveWeight(u, v)
                                            < graph.negativeWeight(u, v))));
  }

  /** Bounds are carried from one group to the next on the strength of this. */
  @Example
  void onlyRemovingVerticesKeepsOldBounds() {
    Problem all = Problems.of(GraphRows.of(RandomGraphs.tangled(1, SIZE, 3)));
    Problem fewer = all.narrowed(new int[0], BitSet.valueOf(new long[] {1}));
    Problem required = all.narrowed(new int[] {1}, new BitSet());

    assertThat(fewer.constraints.onlyRulesOutMoreThan(all.constraints)).isTrue();
    assertThat(
            List.of(
                all,
                fewer.withSizes(new Sizes(1, 3)),
                fewer.connectedBy(Ties.NET),
                fewer.narrowed(new int[] {1}, new BitSet())))
        .noneMatch(other -> other.constraints.onlyRulesOutMoreThan(fewer.constraints));
    assertThat(
            all.narrowed(new int[0], BitSet.valueOf(new long[] {2}))
                .constraints
                .onlyRulesOutMoreThan(required.constraints))
        .isFalse();
  }
}
