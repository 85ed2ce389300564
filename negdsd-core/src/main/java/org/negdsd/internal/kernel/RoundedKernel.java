package org.negdsd.internal.kernel;

import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;

/** A kernel together with its weights rounded up to integers, on which flows are exact. */
public record RoundedKernel(Kernel kernel, Grid grid, Quadratic function) {
  /** For prices between the two densities. */
  public static RoundedKernel of(Kernel kernel, double low, double high, Budget budget) {
    Grid grid = new Grid(kernel, Math.max(Math.abs(low), Math.abs(high)));
    return new RoundedKernel(kernel, grid, Quadratic.of(kernel, grid, budget));
  }

  public Sizes sizes() {
    return kernel.problem.sizes();
  }
}
