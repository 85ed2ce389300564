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
    return IndexedEdges.of(size, source, target, positive, negative);
  }
}
