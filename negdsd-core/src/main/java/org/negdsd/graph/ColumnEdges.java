package org.negdsd.graph;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Edges whose four columns are functions of the edge's number. */
record ColumnEdges(
    int size,
    IntUnaryOperator sources,
    IntUnaryOperator targets,
    IntToDoubleFunction positives,
    IntToDoubleFunction negatives)
    implements IndexedEdges {
  /** The first {@code size} edges of three arrays, with signed weights. */
  static ColumnEdges ofArrays(int[] sources, int[] targets, double[] weights, int size) {
    return new ColumnEdges(
        size,
        edge -> sources[edge],
        edge -> targets[edge],
        edge -> Math.max(weights[edge], 0),
        edge -> Math.max(-weights[edge], 0));
  }

  @Override
  public int source(int edge) {
    return sources.applyAsInt(edge);
  }

  @Override
  public int target(int edge) {
    return targets.applyAsInt(edge);
  }

  @Override
  public double positive(int edge) {
    return positives.applyAsDouble(edge);
  }

  @Override
  public double negative(int edge) {
    return negatives.applyAsDouble(edge);
  }
}
