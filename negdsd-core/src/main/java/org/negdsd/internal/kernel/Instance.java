package org.negdsd.internal.kernel;

import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;

/** A kernel together with its integer form. */
public record Instance(Kernel kernel, Grid grid, Quadratic function) {
  /** An instance for prices between the two densities. */
  public static Instance of(Kernel kernel, double low, double high, Budget budget) {
    Grid grid = new Grid(kernel, Math.max(Math.abs(low), Math.abs(high)));
    return new Instance(kernel, grid, Quadratic.of(kernel, grid, budget));
  }

  public Sizes sizes() {
    return kernel.problem.sizes();
  }
}
