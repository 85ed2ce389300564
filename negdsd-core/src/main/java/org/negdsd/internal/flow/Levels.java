package org.negdsd.internal.flow;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** The nodes at each label, in doubly linked lists. The label {@code size} is not listed. */
final class Levels {
  private static final int NONE = -1;

  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private int top;

  Levels(int size) {
    first = new int[size];
    next = new int[size];
    previous = new int[size];
  }

  void clear() {
    Arrays.fill(first, NONE);
    top = 0;
  }

  boolean isEmpty(int label) {
    return first[label] == NONE;
  }

  void add(int node, int label) {
    next[node] = first[label];
    previous[node] = NONE;
    if (first[label] != NONE) {
      previous[first[label]] = node;
    }
    first[label] = node;
    top = Math.max(top, label);
  }

  void move(int node, int from, int to) {
    if (previous[node] == NONE) {
      first[from] = next[node];
    } else {
      next[previous[node]] = next[node];
    }
    if (next[node] != NONE) {
      previous[next[node]] = previous[node];
    }
    if (to < first.length) {
      add(node, to);
    }
  }

  /** Removes the nodes above a label, and hands each to the consumer. */
  void clearAbove(int label, IntConsumer removed) {
    for (; top > label; top--) {
      for (int node = first[top]; node != NONE; node = next[node]) {
        removed.accept(node);
      }
      first[top] = NONE;
    }
  }
}
