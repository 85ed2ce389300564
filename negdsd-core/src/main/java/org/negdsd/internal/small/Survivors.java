package org.negdsd.internal.small;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.negdsd.internal.sorted.SortedGraph;
import org.negdsd.internal.sorted.Units;

/**
 * For each size, the small graphs that earlier groups of a list have found to hold every set from
 * some weight on. Taking vertices away keeps that true, so later groups start from there.
 */
final class Survivors {
  private record Part(SortedGraph graph, long need) {}

  private final SortedGraph whole;

  /** By size, each within the one before it and for a greater weight. */
  private final Map<Integer, Deque<Part>> parts = new HashMap<>();

  private long entries;
  private boolean wanted;

  Survivors(SortedGraph whole) {
    this.whole = whole;
  }

  /** Whether there are later groups, which shows only at the second. */
  boolean areWanted() {
    return wanted;
  }

  /**
   * A graph in which every set of this size that reaches the weight has it. Forgets those that
   * serve only from a greater weight on.
   */
  SortedGraph graphFor(int size, long need) {
    Deque<Part> nested = parts.getOrDefault(size, new ArrayDeque<>());
    while (!nested.isEmpty() && nested.getLast().need() > need) {
      entries -= nested.removeLast().graph().target.length;
    }
    return nested.isEmpty() ? whole : nested.getLast().graph();
  }

  /** Whether an earlier group has solved this size. */
  boolean knows(int size) {
    return parts.containsKey(size);
  }

  /** The weight from which the graph for this one serves; the floor if that is the whole. */
  long servesFrom(int size, long need) {
    graphFor(size, need);
    Deque<Part> nested = parts.get(size);
    return nested == null || nested.isEmpty() ? Units.FLOOR : nested.getLast().need();
  }

  /** Takes a root whose candidates hold every set of its size and this weight. */
  void keep(Candidates root, long need, int[] scratch) {
    if (!wanted) {
      return;
    }
    Deque<Part> nested = parts.computeIfAbsent(root.room, size -> new ArrayDeque<>());
    if (3L * root.count > 2L * graphFor(root.room, need).size) {
      return;
    }
    SortedGraph graph = new SortedGraph();
    graph.copy(root.host, root.vertex, root.count, scratch);
    graph.trim();
    // All of them together take no more memory than the kernel.
    if (entries + graph.target.length <= whole.target.length) {
      entries += graph.target.length;
      nested.addLast(new Part(graph, need));
    }
  }

  void leaveOut(IntPredicate gone) {
    whole.leaveOut(gone);
    parts.values().forEach(nested -> nested.forEach(part -> part.graph().leaveOut(gone)));
    wanted = true;
  }
}
