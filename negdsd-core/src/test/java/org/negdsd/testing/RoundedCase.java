package org.negdsd.testing;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Techniques;

/** A random problem in integers, with a price near its optimum, and its sets by brute force. */
public final class RoundedCase {
  public final Problem problem;
  public final RoundedKernel rounded;
  public final Quadratic function;
  public final double density;
  public final long price;

  public RoundedCase(long seed, boolean limited) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, 10);
    problem =
        Way.of(Techniques.ALL, seed)
            .planned(
                limited ? RandomGraphs.limited(seed, graph) : Problems.of(GraphRows.of(graph)));
    double optimum = new BruteForce(graph).optimum();
    density =
        Double.isFinite(optimum) ? optimum * new SplittableRandom(seed).nextDouble(0.6, 1.2) : 0;
    rounded =
        RoundedKernel.of(
            Kernel.of(problem, problem.constraints.free(), Budget.unlimited()),
            density,
            density,
            Budget.unlimited());
    function = rounded.function();
    price = rounded.grid().price(density);
  }

  public static boolean holds(int set, int v) {
    return (set >> v & 1) == 1;
  }

  public IntStream sets() {
    return IntStream.range(0, 1 << function.size);
  }

  public IntStream allowedSets() {
    return sets().filter(set -> problem.sizes().allows(Integer.bitCount(set) + function.fixed));
  }

  public long profit(int set) {
    return function.profit(v -> holds(set, v), price);
  }
}
