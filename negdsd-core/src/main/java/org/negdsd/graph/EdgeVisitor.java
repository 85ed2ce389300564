package org.negdsd.graph;

/** Receives edges by the indices of their ends. It is called on the caller's thread. */
@FunctionalInterface
public interface EdgeVisitor {
  /** Takes one edge. The weight is never zero, and is negative infinity for a forbidden pair. */
  void visit(int source, int target, double weight);
}
