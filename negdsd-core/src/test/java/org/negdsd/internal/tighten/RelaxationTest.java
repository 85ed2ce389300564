package org.negdsd.internal.tighten;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.bound.PositiveCut;
import org.negdsd.internal.kernel.Grid;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RoundedCase;
import org.negdsd.testing.Seeds;

class RelaxationTest {
  @Property(tries = 1000, seed = "16")
  void noSetLosesWeightHoweverFewTheSweeps(@ForAll(supplier = Seeds.class) long seed) {
    RoundedCase given = new RoundedCase(seed, seed % 2 == 0);
    Budget budget = Budget.unlimited();
    Relaxation root =
        Relaxation.ofDensity(given.function, given.price, 3, (int) (seed % 4), budget);
    for (Quadratic tightened :
        List.of(
            root.improve(1 + (int) (seed % 40), budget),
            root.restrictedTo(given.function, given.price, budget)
                .improve(1 + (int) (seed % 25), budget))) {
      assertThat(given.sets().filter(set -> given.profit(set) > -Grid.TOTAL))
          .allMatch(
              set ->
                  tightened.profit(v -> RoundedCase.holds(set, v), given.price)
                      >= given.profit(set));
    }
  }

  @Test
  void cancelsWedgeWhoseEndsAreForbidden() {
    Problem problem =
        Problems.of(
            GraphRows.of(
                SignedGraph.fromArrays(
                    3,
                    new int[] {0, 0, 1},
                    new int[] {1, 2, 2},
                    new double[] {1, 1, Double.NEGATIVE_INFINITY})));
    Budget budget = Budget.unlimited();
    RoundedKernel rounded =
        RoundedKernel.of(Kernel.of(problem, problem.constraints.free(), budget), 0, 1, budget);
    long price = rounded.grid().price(0.4);
    ToDoubleFunction<Quadratic> bound =
        function ->
            rounded
                .grid()
                .density(
                    new PositiveCut(function, budget)
                        .leastBound(price, rounded.grid().maxPrice(), Sizes.ANY, set -> {}));
    assertThat(bound.applyAsDouble(rounded.function())).isBetween(2.0 / 3, 0.668);
    assertThat(
            bound.applyAsDouble(
                Relaxation.ofDensity(rounded.function(), price, 2, 1, budget).improve(600, budget)))
        .isBetween(0.5, 0.501);
  }

  @Property(tries = 500, seed = "52")
  void noSetOfAnyRestrictionLosesWeight(@ForAll(supplier = Seeds.class) long seed) {
    RoundedCase given = new RoundedCase(3 * (seed / 3), false);
    Budget budget = Budget.unlimited();
    Relaxation root = Relaxation.ofDensity(given.function, given.price, 3, 1, budget);
    root.improve(30, budget);
    SplittableRandom random = new SplittableRandom(seed);
    byte[] state = new byte[given.function.size];
    for (int v = 0; v < state.length; v++) {
      state[v] = (byte) Math.min(Quadratic.FREE, random.nextInt(9));
    }
    Quadratic part =
        given.function.restrict(given.function.vertexId, state, new int[state.length], budget);
    Quadratic tightened = root.restrictedTo(part, given.price, budget).improve(2, budget);
    assertThat(IntStream.range(0, 1 << part.size))
        .allMatch(
            set ->
                tightened.profit(v -> RoundedCase.holds(set, v), 0)
                    >= part.profit(v -> RoundedCase.holds(set, v), 0));
  }

  @Test
  void amountsThatRanAwayCannotOverflow() {
    Problem problem =
        Problems.of(
            GraphRows.of(
                SignedGraph.fromArrays(
                    3, new int[] {0, 0, 1}, new int[] {1, 2, 2}, new double[] {1, 1, -1})));
    Budget budget = Budget.unlimited();
    Quadratic function =
        RoundedKernel.of(Kernel.of(problem, problem.constraints.free(), budget), 0, 1, budget)
            .function();
    Wedges wedges = new Wedges();
    IntStream.range(0, 100).forEach(i -> wedges.add(0, 0, 1, 2, 1e300));
    assertThat(wedges.apply(function, wedges.amount, 1).linear).containsExactly(Grid.TOTAL, 0, 0);
  }
}
