package org.negdsd.internal.small;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.problem.TieGraph;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Checkpoint;
import org.negdsd.internal.sorted.Units;
import org.negdsd.internal.start.InitialSets;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;

/** The method alone, so that no other bound can cover for it. */
class SmallGroupsTest {
  @Property(tries = 700, seed = "53")
  void everyBoundOnTheWayIsTrueAndTheLastIsProof(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, 9);
    Problem problem = RandomGraphs.limited(seed, graph);
    Assume.that(!problem.constraints.isContradictory());
    Budget budget = Budget.unlimited();
    SmallGroups groups;
    if (seed % 5 == 0) {
      problem = problem.connectedBy(Ties.NET);
      groups =
          SmallGroups.connected(
              problem, new TieGraph(problem.rows, Ties.NET, Checkpoint.NONE), budget);
    } else {
      Kernel kernel = Kernel.of(problem, problem.constraints.free(), budget);
      groups = new SmallGroups(kernel, seed % 5 == 1, budget);
    }
    BruteForce oracle = new BruteForce(graph);
    IntToDoubleFunction objective = oracle.objective(problem);
    double optimum = oracle.optimum(objective);

    Incumbent incumbent = new Incumbent(problem);
    if (problem.constraints.requiredCount() > 0) {
      InitialSets.offerSmallest(incumbent);
    }
    while (!incumbent.isSettled() && !groups.isDone()) {
      groups.prove(incumbent, 30, budget);
      assertThat(incumbent.bound()).isGreaterThanOrEqualTo(optimum);
      assertThat(budget.spent()).isLessThan(1_000_000);
    }
    // Only weights of very different sizes are too fine for its integers.
    if (seed % 3 == 0) {
      assertThat(incumbent.value()).isEqualTo(optimum);
      assertThat(incumbent.isSettled() || optimum == Double.NEGATIVE_INFINITY).isTrue();
    }
  }

  @Property(tries = 500, seed = "54")
  void unitsRoundTowardTheBound(@ForAll(supplier = Seeds.class) long seed) {
    Problem problem = RandomGraphs.limited(seed, RandomGraphs.any(seed, 6));
    Assume.that(!problem.constraints.isContradictory());
    Kernel kernel = Kernel.of(problem, problem.constraints.free(), Budget.unlimited());
    Units units = new Units(kernel);
    SplittableRandom random = new SplittableRandom(seed);
    double unit = 1;
    while (units.weight(unit / 2) > 1 || units.weight(unit) == 1) {
      unit *= units.weight(unit) == 1 ? 2 : 0.5;
    }
    unit /= 2;
    for (int v = 0; v < kernel.size(); v++) {
      assertThat(units.weight(kernel.loop(v))).isLessThanOrEqualTo(1L << 41);
      for (int i = kernel.rows.start[v]; i < kernel.rows.split[v]; i++) {
        assertThat(units.weight(kernel.rows.weight(i))).isLessThanOrEqualTo(1L << 41);
      }
    }
    assertThat(units.weight(Double.MIN_VALUE)).isEqualTo(1);
    for (int turn = 0; turn < 10; turn++) {
      double number = unit * random.nextDouble(-1, 1) * (1L << random.nextInt(45));
      int count = random.nextInt(1, 9);
      BigDecimal size = BigDecimal.valueOf(count + kernel.fixed);
      long weight = units.weight(number);
      assertThat(weight * unit).isBetween(number, number + unit);
      assertThat(new BigDecimal(units.density(weight, count)).multiply(size))
          .isGreaterThanOrEqualTo(total(weight, unit, kernel));
      long allowance = units.allowance(number, count);
      if (allowance > Units.FLOOR) {
        assertThat(total(allowance, unit, kernel))
            .isLessThanOrEqualTo(new BigDecimal(number).multiply(size));
      }
    }
  }

  @Example
  void unitsRoundTowardTheBoundWhereDoublesUnderflow() {

    assertThat(unitsFor(1e290).allowance(-1e-300, 1)).isNegative();
  }

  private static Units unitsFor(double weight) {
    Problem problem =
        Problems.of(
            GraphRows.of(
                SignedGraph.fromArrays(2, new int[] {0}, new int[] {1}, new double[] {weight})));
    return new Units(Kernel.of(problem, problem.constraints.free(), Budget.unlimited()));
  }

  /** Sums over more vertices could overflow. */
  @Example
  void suitsOnlyLittleRoom() {
    Problem problem =
        Problems.of(
            GraphRows.of(RandomGraphs.tangled(1, 100, 1)), Sizes.ANY, new int[] {0}, new BitSet());
    assertThat(problem.withSizes(new Sizes(1, 41)).plan.leavesLittleRoom()).isTrue();
    assertThat(problem.withSizes(new Sizes(1, 42)).plan.leavesLittleRoom()).isFalse();
  }

  private static BigDecimal total(long units, double unit, Kernel kernel) {
    return new BigDecimal(units)
        .multiply(new BigDecimal(unit))
        .add(new BigDecimal(kernel.constant));
  }
}
