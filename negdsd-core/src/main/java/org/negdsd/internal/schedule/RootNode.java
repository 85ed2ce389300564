package org.negdsd.internal.schedule;

import java.util.function.Consumer;
import org.negdsd.internal.bound.PositiveCut;
import org.negdsd.internal.kernel.Grid;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * The whole kernel, as the root of every tree, on a grid that suits the densities still in
 * question. Immutable.
 */
final class RootNode {

  final RoundedKernel rounded;

  /** Less than the kernel's density of any set without a forbidden pair. */
  private final double lowest;

  private final double builtFor;

  RootNode(Incumbent incumbent, Kernel kernel, Budget budget) {
    double lost =
        Math.max(0, -kernel.constant)
            + kernel.problem.objective.costOfJoining(kernel.fixed + kernel.size());
    if (incumbent.threshold() == Double.NEGATIVE_INFINITY) {
      Rows rows = kernel.rows;
      for (int v = 0; v < rows.size; v++) {
        lost -= rows.negativeLoop(v);
        for (int i = rows.split[v]; i < rows.start[v + 1]; i++) {
          lost -= rows.weight(i) == Double.NEGATIVE_INFINITY ? 0 : rows.weight(i);
        }
      }
    }
    lowest =
        -Math.min(2 * lost + Math.abs(incumbent.bound()) + Double.MIN_NORMAL, Double.MAX_VALUE);
    builtFor = incumbent.threshold() == Double.NEGATIVE_INFINITY ? lowest : incumbent.threshold();
    rounded = RoundedKernel.completeIfAffordable(kernel, builtFor, incumbent.bound(), budget);
  }

  /** The density to beat. It is on the grid, even while no allowed set is known. */
  double cutoff(Incumbent incumbent) {
    return Math.max(builtFor, incumbent.threshold());
  }

  /**
   * False once the grid is needlessly coarse for the threshold, or does not reach it. A first set
   * can lie below the grid, since it is weighed exactly and the kernel is rounded up.
   */
  boolean suits(Incumbent incumbent) {
    double threshold = incumbent.threshold();
    return threshold == Double.NEGATIVE_INFINITY
        || (threshold >= builtFor && (builtFor >= 0 || threshold <= builtFor / 16));
  }

  /** Records that no allowed set of the kernel beats the density. */
  void refuted(double density, Incumbent incumbent) {
    boolean nothingAllowed = incumbent.threshold() == Double.NEGATIVE_INFINITY && density <= lowest;
    incumbent.limitSurvivors(nothingAllowed ? Double.NEGATIVE_INFINITY : density);
  }

  /** Bounds the density by the positive part of a function that is at least the kernel's. */
  double bound(Quadratic function, Incumbent incumbent, Consumer<int[]> maximisers, Budget budget) {
    Grid grid = rounded.grid();
    PositiveCut cut = new PositiveCut(function, budget);
    incumbent.limitSurvivors(grid.density(cut.roughBound(rounded)));
    double least =
        cut.leastBound(grid.price(cutoff(incumbent)), grid.maxPrice(), rounded.sizes(), maximisers);
    incumbent.limitSurvivors(grid.density(least));
    return grid.density(least);
  }
}
