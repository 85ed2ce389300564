package org.negdsd.internal.storage;

/**
 * Edges in arrays, each with one signed weight. A graph is built from these without a call for each
 * edge, which matters most before the JIT compiler has done its work.
 */
public abstract class SignedColumns {
  public final int[] sources;
  public final int[] targets;

  /** Empty where every weight is 1. */
  public final double[] weights;

  private final int size;

  /** The first {@code size} edges of the arrays. */
  protected SignedColumns(int[] sources, int[] targets, double[] weights, int size) {
    this.sources = sources;
    this.targets = targets;
    this.weights = weights;
    this.size = size;
  }

  public final int size() {
    return size;
  }

  public final int source(int edge) {
    return sources[edge];
  }

  public final int target(int edge) {
    return targets[edge];
  }

  public final double positive(int edge) {
    return weights.length == 0 ? 1 : Math.max(weights[edge], 0);
  }

  public final double negative(int edge) {
    return weights.length == 0 ? 0 : Math.max(-weights[edge], 0);
  }
}
