package org.negdsd.internal.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.method.Solver;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.tighten.Relaxation;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Hosts;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;

/** Small graphs are finished before the solver tightens, so tightened trees are tested directly. */
class BranchAndBoundTest {
  @Property(tries = 2500, seed = "17")
  void refutesOnlyTargetsThatNoSetBeats(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, 12);
    Problem problem =
        seed % 2 == 0 ? Problems.of(GraphRows.of(graph)) : RandomGraphs.limited(seed, graph);
    BruteForce oracle = new BruteForce(graph);
    double optimum = oracle.optimum(oracle.objective(problem));
    if (optimum == Double.NEGATIVE_INFINITY || optimum == 0) {
      return;
    }
    Budget budget = Budget.unlimited();
    for (double offset : new double[] {-0.1, -1e-7, 1e-7}) {
      double target = optimum + offset * Math.abs(optimum);
      RoundedKernel rounded =
          RoundedKernel.of(
              Kernel.of(problem, problem.constraints.free(), budget), target, target, budget);
      Relaxation relaxation =
          Relaxation.ofDensity(
              rounded.function(), rounded.grid().price(target), 4, problem.sizes().min(), budget);
      relaxation.improve(1 + (int) (seed % 30), budget);
      BranchAndBound tree = new BranchAndBound(rounded, target, seed % 5 < 2 ? null : relaxation);
      Incumbent incumbent = new Incumbent(problem);
      BranchAndBound.Verdict verdict;
      do {
        verdict = tree.advance(incumbent, 1, budget);
      } while (verdict == BranchAndBound.Verdict.OPEN);
      assertThat(verdict == BranchAndBound.Verdict.REFUTED && incumbent.value() <= target)
          .isEqualTo(offset > 0);
      assertThat(tree.target()).isEqualTo(target);
      if (verdict == BranchAndBound.Verdict.REFUTED) {
        assertThat(Math.max(target, incumbent.threshold())).isGreaterThanOrEqualTo(optimum);
      }
    }
  }

  /** Beside 1e12, every small edge rounds up to one unit and the price down to none. */
  @Test
  void doesNotTrustSetThatOnlyRoundingMadeBest() {
    SignedGraph.Builder<Integer> builder =
        SignedGraph.<Integer>builder().addEdge(20, 21, 1e12).addEdge(20, 20, -2e12);
    IntStream.range(0, 16)
        .filter(e -> e % 4 < e / 4)
        .forEach(e -> builder.addEdge(e % 4, e / 4, 1e-9));
    IntStream.range(3, 9).forEach(v -> builder.addEdge(v, v + 1, 1e-9));
    Problem problem = Problems.of(GraphRows.of(builder.build()));
    Budget budget = Budget.unlimited();
    double target = 1.45e-9;
    RoundedKernel rounded =
        RoundedKernel.of(
            Kernel.of(problem, problem.constraints.free(), budget), target, target, budget);
    Incumbent incumbent = new Incumbent(problem);
    assertThat(
            new BranchAndBound(rounded, target, null).advance(incumbent, Budget.UNLIMITED, budget))
        .isEqualTo(BranchAndBound.Verdict.OUTDATED);
    assertThat(incumbent.best()).hasSize(4);
  }

  @Test
  void splitsIntoPartsByTheKernelsOwnIds() {
    Problem problem =
        Problems.of(
            GraphRows.of(
                SignedGraph.fromArrays(
                    6,
                    new int[] {1, 2, 3, 0},
                    new int[] {4, 5, 4, 2},
                    new double[] {1, 1, -1, 1})));
    Budget budget = Budget.unlimited();
    Quadratic whole =
        RoundedKernel.of(Kernel.of(problem, problem.constraints.free(), budget), 1, 1, budget)
            .function();
    byte[] state = {
      Quadratic.OUT, Quadratic.FREE, Quadratic.FREE, Quadratic.FREE, Quadratic.FREE, Quadratic.FREE
    };
    assertThat(Branching.components(whole.restrict(whole.vertexId, state, new int[6], budget)))
        .containsExactly(new int[] {1, 4}, new int[] {2, 5}, new int[] {3});
  }

  /**
   * Trees of thousands of nodes, in which few sets beat the target, so that no node may get lost.
   */
  @Property(tries = 6, seed = "18")
  void sharedTreeFindsTheOptimumAlikeOnAnyThreads(@ForAll(supplier = Seeds.class) long seed) {
    Problem problem = Problems.of(GraphRows.of(RandomGraphs.tangled(seed, 52, 30)));
    double optimum = Solver.FULL.solve(problem, Budget.unlimited()).value();
    double target = optimum * (1 - 1e-7);
    Set<Long> steps = new HashSet<>();
    for (int threads : new int[] {1, 2, 8}) {
      Budget budget = Hosts.budget(threads);
      RoundedKernel rounded =
          RoundedKernel.of(
              Kernel.of(problem, problem.constraints.free(), budget), target, target, budget);
      Incumbent incumbent = new Incumbent(problem);
      assertThat(
              new BranchAndBound(rounded, target, null)
                  .advance(incumbent, Budget.UNLIMITED, budget))
          .isEqualTo(BranchAndBound.Verdict.OUTDATED);
      assertThat(incumbent.value()).isEqualTo(optimum);
      steps.add(budget.spent());
    }
    assertThat(steps).hasSize(1);
    Statistics.collect(steps.iterator().next() > 5_000_000);
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 0));
  }
}
