package org.negdsd.internal.kernel;

import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.MemoryUse;

/**
 * A kernel together with its weights rounded up to integers, on which flows are exact.
 *
 * @param isComplete false if pairs without an edge were spared their penalty
 */
public record RoundedKernel(Kernel kernel, Grid grid, Quadratic function, boolean isComplete) {
  /** What flows, tightening and a tree hold for one edge. */
  private static final int BYTES_PER_PAIR = 250;

  /** For prices between the two densities, with no more edges than the kernel has. */
  public static RoundedKernel of(Kernel kernel, double low, double high, Budget budget) {
    return of(kernel, low, high, kernel.chargedPairsWithoutEdge() == 0, budget);
  }

  private static RoundedKernel of(
      Kernel kernel, double low, double high, boolean complete, Budget budget) {
    Grid grid = new Grid(kernel, Math.max(Math.abs(low), Math.abs(high)));
    return new RoundedKernel(kernel, grid, Quadratic.of(kernel, grid, complete, budget), complete);
  }

  /**
   * As {@link #of}, but with an edge for every pair that pays a penalty, if those are few enough.
   */
  public static RoundedKernel completeIfAffordable(
      Kernel kernel, double low, double high, Budget budget) {
    return of(
        kernel,
        low,
        high,
        affords(kernel.problem, (double) kernel.chargedPairsWithoutEdge(), budget),
        budget);
  }

  /** Whether so many pairs without an edge may be written out. */
  public static boolean affords(Problem problem, double pairs, Budget budget) {
    return pairs
        <= Math.min(
            problem.plan.thresholds().pairsWrittenOut(),
            MemoryUse.WRITTEN_PAIRS.bytes(budget) / BYTES_PER_PAIR);
  }

  public Sizes sizes() {
    return kernel.problem.sizes();
  }
}
