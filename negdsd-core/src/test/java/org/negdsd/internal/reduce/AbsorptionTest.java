package org.negdsd.internal.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;

class AbsorptionTest {
  /** All pairs have an edge, and the first so many are negative. */
  private static Kernel complete(int size, int negatives, Random random) {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    int left = negatives;
    for (int v = 1; v < size; v++) {
      for (int u = 0; u < v; u++) {
        builder.addEdge(
            u, v, left-- > 0 ? -1 - 14 * random.nextDouble() : 0.1 + random.nextDouble());
      }
    }
    Problem problem = Problem.of(GraphRows.of(builder.build()));
    return Kernel.of(problem, problem.constraints.free(), Budget.unlimited());
  }

  private static Quadratic function(Kernel kernel) {
    return RoundedKernel.of(kernel, 0, 20, Budget.unlimited()).function();
  }

  @Property(tries = 200, seed = "1")
  void makesNoSetLighterAndKeepsTheGivenOne(@ForAll long seed) {
    Random random = new Random(seed);
    Quadratic before = function(complete(8, random.nextInt(6), random));
    int given = random.nextInt(1 << 8) | random.nextInt(1 << 8);
    Quadratic after =
        Absorption.absorbed(
            before, IntStream.range(0, 8).filter(members(given)).toArray(), Budget.unlimited());
    for (int set = 0; set < 1 << 8; set++) {
      assertThat(after.profit(members(set), 0))
          .isGreaterThanOrEqualTo(before.profit(members(set), 0));
    }
    assertThat(after.profit(members(given), 0)).isEqualTo(before.profit(members(given), 0));
  }

  @Example
  void provesSomeGraphsAndOnlyTheirBestSets() {
    int proofs = 0;
    for (int seed = 0; seed < 30; seed++) {
      Kernel kernel = complete(15, 1, new Random(seed));
      Quadratic function = function(kernel);
      int best =
          IntStream.range(1, 1 << 15)
              .boxed()
              .max(
                  Comparator.comparingLong(
                      set -> function.profit(members(set), 0) / Integer.bitCount(set)))
              .orElseThrow();
      Incumbent incumbent = new Incumbent(kernel.problem);
      incumbent.limit(20);
      incumbent.offer(IntStream.range(0, 13).toArray());
      Absorption.apply(kernel, incumbent, Budget.unlimited());
      if (incumbent.isSettled()) {
        proofs++;
        assertThat(incumbent.best())
            .containsExactly(IntStream.range(0, 15).filter(members(best)).toArray());
      }
    }
    assertThat(proofs).isBetween(1, 29);
  }

  private static IntPredicate members(int set) {
    return v -> (set >> v & 1) == 1;
  }
}
