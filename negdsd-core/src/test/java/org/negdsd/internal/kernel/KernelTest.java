package org.negdsd.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Techniques;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.RoundedCase;
import org.negdsd.testing.Seeds;
import org.negdsd.testing.Way;

/** Every set weighs in a kernel, and in its integers, what it does in the graph or barely more. */
class KernelTest {
  private static final int SIZE = 8;

  @Property(tries = 600, seed = "1")
  void setsKeepTheirValues(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, SIZE).forEach(builder::addVertex);
    for (int edge = 0; edge < 25; edge++) {
      builder.addEdge(random.nextInt(SIZE), random.nextInt(SIZE), random.nextDouble(-1, 1));
    }
    SignedGraph<Integer> graph = builder.build();
    Problem plain =
        Way.of(Techniques.ALL).planned(RandomGraphs.limited(seed, graph)).withSizes(Sizes.ANY);
    Problem problem = plain.with(plain.objective.withPairPenalty(random.nextInt(2) * 0.3));
    IntToDoubleFunction value = new BruteForce(graph).objective(problem);
    Budget budget = Budget.unlimited();
    Kernel whole = Kernel.of(problem, problem.constraints.free(), budget);
    Kernel kernel =
        whole.restrict(
            IntStream.range(0, whole.size()).filter(v -> random.nextInt(5) > 0).toArray(), budget);
    RoundedKernel complete = RoundedKernel.completeIfAffordable(kernel, 0, 1, budget);
    RoundedKernel sparse = RoundedKernel.of(kernel, 0, 1, budget);

    for (int bits = kernel.fixed > 0 ? 0 : 1; bits < 1 << kernel.size(); bits++) {
      int set = bits;
      int[] own =
          IntStream.range(0, kernel.size()).filter(v -> RoundedCase.holds(set, v)).toArray();
      int[] lifted = kernel.lift(own);
      double weight = value.applyAsDouble(BruteForce.mask(lifted)) * lifted.length;
      assertThat(kernel.project(lifted)).containsExactly(own);
      for (RoundedKernel rounded : List.of(complete, sparse)) {
        double units = rounded.function().profit(v -> RoundedCase.holds(set, v), 0);
        assertThat(rounded.grid().density(units))
            .isBetween(weight - 1e-14, weight + (rounded.isComplete() ? 1e-9 : 0.3 * SIZE * SIZE));
      }
    }
    assertThat(complete.isComplete()).isTrue();
  }

  @Property(tries = 600, seed = "2")
  void fixingVerticesKeepsEveryProfit(@ForAll(supplier = Seeds.class) long seed) {
    RoundedCase given = new RoundedCase(seed, seed % 2 == 0);
    SplittableRandom random = new SplittableRandom(seed);
    int size = given.function.size;
    byte[] state = new byte[size];
    IntStream.range(0, size)
        .forEach(v -> state[v] = (byte) Math.min(random.nextInt(4), Quadratic.FREE));
    int in =
        BruteForce.mask(IntStream.range(0, size).filter(v -> state[v] == Quadratic.IN).toArray());

    Quadratic rest =
        given.function.restrict(
            IntStream.range(0, size).toArray(), state, new int[size], Budget.unlimited());

    for (int bits = 0; bits < 1 << rest.size; bits++) {
      int set = bits;
      int[] ids =
          IntStream.range(0, rest.size)
              .filter(v -> RoundedCase.holds(set, v))
              .map(v -> rest.vertexId[v])
              .toArray();
      // Sums that no set can make up for are cut off on the way.
      assertThat(Math.max(-Grid.TOTAL, rest.profit(v -> RoundedCase.holds(set, v), given.price)))
          .isEqualTo(Math.max(-Grid.TOTAL, given.profit(in | BruteForce.mask(ids))));
    }
  }
}
