package org.negdsd.graph;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * A numbered list of edges between vertex indices: the way to build a graph from columns that you
 * already hold, without a copy. Each edge is read twice, and must be the same both times.
 */
public interface IndexedEdges {
  /** So many edges, whose ends and weights are functions of their numbers. */
  static IndexedEdges of(
      int size,
      IntUnaryOperator source,
      IntUnaryOperator target,
      IntToDoubleFunction positive,
      IntToDoubleFunction negative) {
    checkArgument(size >= 0, "the edge count is negative: %s", size);
    return new ColumnEdges(size, source, target, positive, negative);
  }

  /** The number of edges. */
  int size();

  /** The index of one end. */
  int source(int edge);

  /** The index of the other end. */
  int target(int edge);

  /** The positive weight: finite, and zero or more. */
  double positive(int edge);

  /** The size of the negative weight: zero or more, or positive infinity to forbid the pair. */
  double negative(int edge);
}
