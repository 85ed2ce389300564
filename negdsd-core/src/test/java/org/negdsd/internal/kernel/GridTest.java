package org.negdsd.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RoundedCase;
import org.negdsd.testing.Seeds;

class GridTest {
  /** The size of one unit, exactly. */
  private static BigDecimal unit(Grid grid) {
    return new BigDecimal(grid.density(1));
  }

  @Property(tries = 1000, seed = "43")
  void roundsWeightsUpAndPricesDown(@ForAll(supplier = Seeds.class) long seed) {
    RoundedCase given = new RoundedCase(seed, seed % 2 == 0);
    Grid grid = given.rounded.grid();
    SplittableRandom random = new SplittableRandom(seed);
    double value = Math.scalb(given.density * random.nextDouble(-1, 1), -random.nextInt(80));
    if (grid.density(1) < 1e-200) {
      return;
    }
    BigDecimal exact = new BigDecimal(value);
    assertThat(unit(grid).multiply(BigDecimal.valueOf(grid.weight(value))))
        .isBetween(exact, exact.add(unit(grid)));
    assertThat(unit(grid).multiply(BigDecimal.valueOf(grid.price(value))))
        .isBetween(exact.subtract(unit(grid)), exact);
    assertThat(grid.weight(0)).isZero();
    assertThat(grid.price(0)).isZero();
    assertThat(grid.weight(Double.NEGATIVE_INFINITY)).isEqualTo(Grid.FORBIDDEN);
  }

  @Property(tries = 1000, seed = "44")
  void leavesRoomForAllWeightsAndPrices(@ForAll(supplier = Seeds.class) long seed) {
    RoundedCase given = new RoundedCase(seed, seed % 2 == 0);
    Quadratic function = given.function;
    double positive = Math.max(0, function.constant);
    positive += Arrays.stream(function.linear).mapToDouble(weight -> Math.max(0, weight)).sum();
    positive +=
        Arrays.stream(function.weight, 0, function.edges)
            .mapToDouble(weight -> Math.max(0, weight))
            .sum();
    int vertices = function.size + function.fixed;
    assertThat(positive).isLessThanOrEqualTo(Grid.TOTAL / 2.0);
    assertThat(Math.abs((double) given.price) * vertices).isLessThanOrEqualTo(Grid.TOTAL / 2.0);
    assertThat(given.rounded.grid().maxPrice())
        .isBetween(Math.abs(given.price), Grid.TOTAL / (vertices + 1));
  }

  private static Grid gridFor(double weight) {
    Problem problem =
        Problems.of(
            GraphRows.of(
                SignedGraph.fromArrays(2, new int[] {0}, new int[] {1}, new double[] {weight})));
    return new Grid(Kernel.of(problem, problem.constraints.free(), Budget.unlimited()), weight);
  }

  @Test
  void losesNothingToUnderflow() {
    assertThat(gridFor(1e300).weight(1e-300)).isEqualTo(1);
    assertThat(gridFor(1e300).price(-1e-300)).isEqualTo(-1);
    assertThat(gridFor(1e-310).density(1)).isEqualTo(Double.MIN_VALUE);
    assertThat(gridFor(1).density(gridFor(1).weight(0.75))).isEqualTo(0.75);
  }

  @Test
  void refusesPriceThatCouldOverflow() {
    assertThatThrownBy(() -> gridFor(1).price(1e3)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> gridFor(1).price(-1e3)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void leavesRoomForLoopsAtAnyPrice() {
    Problem problem =
        Problems.of(
            GraphRows.of(
                SignedGraph.fromArrays(
                    2, new int[] {0, 1}, new int[] {1, 1}, new double[] {1000, 1000})));
    Grid grid = new Grid(Kernel.of(problem, problem.constraints.free(), Budget.unlimited()), 0);
    assertThat(grid.weight(2000)).isBetween(Grid.TOTAL / 4, Grid.TOTAL / 2);
  }
}
