package org.negdsd.graph;

/** The first {@code size} edges of three arrays, with signed weights. */
final class ArrayEdges implements IndexedEdges {
  private final int[] sources;
  private final int[] targets;
  private final double[] weights;
  private final int size;

  ArrayEdges(int[] sources, int[] targets, double[] weights, int size) {
    this.sources = sources;
    this.targets = targets;
    this.weights = weights;
    this.size = size;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int source(int edge) {
    return sources[edge];
  }

  @Override
  public int target(int edge) {
    return targets[edge];
  }

  @Override
  public double positive(int edge) {
    return Math.max(weights[edge], 0);
  }

  @Override
  public double negative(int edge) {
    return Math.max(-weights[edge], 0);
  }
}
