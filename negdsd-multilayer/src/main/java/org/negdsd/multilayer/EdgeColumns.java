package org.negdsd.multilayer;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.negdsd.graph.IndexedEdges;

/** The edges of a multilayer graph, as indices and weights by edge number. */
record EdgeColumns(
    int size,
    IntUnaryOperator source,
    IntUnaryOperator target,
    IntUnaryOperator layer,
    IntToDoubleFunction weight) {
  /** These edges with the given positive and negative weights. */
  IndexedEdges weighed(IntToDoubleFunction positive, IntToDoubleFunction negative) {
    return new IndexedEdges() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public int source(int edge) {
        return source.applyAsInt(edge);
      }

      @Override
      public int target(int edge) {
        return target.applyAsInt(edge);
      }

      @Override
      public double positive(int edge) {
        return positive.applyAsDouble(edge);
      }

      @Override
      public double negative(int edge) {
        return negative.applyAsDouble(edge);
      }
    };
  }
}
