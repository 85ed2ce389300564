package org.negdsd.graph;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.negdsd.internal.storage.SignedColumns;

/** Edges whose four columns are functions of the edge's number. */
record ColumnEdges(
    int size,
    IntUnaryOperator sources,
    IntUnaryOperator targets,
    IntToDoubleFunction positives,
    IntToDoubleFunction negatives)
    implements IndexedEdges {
  /** The first {@code size} edges of three arrays, with signed weights. */
  static IndexedEdges ofArrays(int[] sources, int[] targets, double[] weights, int size) {
    final class InArrays extends SignedColumns implements IndexedEdges {
      InArrays(int[] first, int[] second, double[] signed) {
        super(first, second, signed, size);
      }
    }
    return new InArrays(sources, targets, weights);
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
