package org.negdsd.internal.math;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToDoubleFunction;

/**
 * The open nodes of a tree, the greatest bound first and of equals the newest. That order lowers
 * the bound fastest, but can keep any number of nodes. So once it is full, it goes depth first,
 * which adds no more than the tree is deep.
 */
public final class OpenNodes<N> {
  private record Entry<N>(N node, double bound, long number) {}

  private final ToDoubleFunction<N> bounds;
  private final long capacity;
  private final Queue<Entry<N>> ranked =
      new PriorityQueue<>(
          Comparator.<Entry<N>>comparingDouble(Entry::bound)
              .thenComparingLong(Entry::number)
              .reversed());
  private final Deque<Entry<N>> overflow = new ArrayDeque<>();
  private long added;

  public OpenNodes(ToDoubleFunction<N> bounds, long capacity) {
    this.bounds = bounds;
    this.capacity = capacity;
  }

  public void add(N node) {
    (ranked.size() < capacity ? ranked : overflow)
        .add(new Entry<>(node, bounds.applyAsDouble(node), added++));
  }

  public N remove() {
    return (overflow.isEmpty() ? ranked.remove() : overflow.removeLast()).node();
  }

  public boolean isEmpty() {
    return ranked.isEmpty() && overflow.isEmpty();
  }

  /** How many nodes were ever added. */
  public long added() {
    return added;
  }

  /** The greatest bound of any open node; negative infinity if there is none. */
  public double bound() {
    double bound = ranked.isEmpty() ? Double.NEGATIVE_INFINITY : ranked.element().bound();
    for (Entry<N> entry : overflow) {
      bound = Math.max(bound, entry.bound());
    }
    return bound;
  }
}
