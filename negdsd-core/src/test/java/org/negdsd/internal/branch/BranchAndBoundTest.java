package org.negdsd.internal.branch;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.kernel.Instance;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.tighten.Relaxation;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;

/** Small graphs are finished before the solver tightens, so tightened trees are tested directly. */
class BranchAndBoundTest {
  @Property(tries = 2500, seed = "17")
  void refutesOnlyTargetsThatNoSetBeats(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, 12);
    Problem problem =
        seed % 2 == 0 ? Problem.of(GraphRows.of(graph)) : RandomGraphs.limited(seed, graph);
    BruteForce oracle = new BruteForce(graph);
    double optimum = oracle.optimum(oracle.objective(problem));
    if (optimum == Double.NEGATIVE_INFINITY || optimum == 0) {
      return;
    }
    Budget budget = Budget.unlimited();
    for (double offset : new double[] {-0.1, -1e-7, 1e-7}) {
      double target = optimum + offset * Math.abs(optimum);
      Instance instance =
          Instance.of(Kernel.of(problem, problem.free(), budget), target, target, budget);
      Relaxation relaxation =
          Relaxation.ofDensity(
              instance.function(), instance.grid().price(target), 4, problem.sizes.min(), budget);
      relaxation.improve(1 + (int) (seed % 30), budget);
      BranchAndBound tree = new BranchAndBound(instance, target, seed % 5 < 2 ? null : relaxation);
      Incumbent incumbent = new Incumbent(problem);
      BranchAndBound.Verdict verdict;
      do {
        verdict = tree.advance(incumbent, 1, budget);
      } while (verdict == BranchAndBound.Verdict.OPEN);
      assertThat(verdict == BranchAndBound.Verdict.REFUTED && incumbent.value() <= target)
          .isEqualTo(offset > 0);
    }
  }
}
