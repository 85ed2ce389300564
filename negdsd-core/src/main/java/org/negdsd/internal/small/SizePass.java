package org.negdsd.internal.small;

import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;

/** One pass over the sizes from the smallest up, with a tree for each that refutes a target. */
final class SizePass {
  /** What a pass sets out to show. */
  interface Goal {
    /** The weight that no set of this size is to exceed. */
    long target(int size, Incumbent incumbent);

    /** Takes a set that exceeds it. */
    void found(int[] set, long weight, Incumbent incumbent, Budget budget);

    /** All sets of this size that exceed this weight have been shown. */
    void refuted(int size, long weight);
  }

  private final SizeBounds bounds;
  private final SizeTree tree;
  private final Goal goal;
  private int size;
  private long target;

  SizePass(SizeBounds bounds, SizeTree tree, Goal goal) {
    this.bounds = bounds;
    this.tree = tree;
    this.goal = goal;
    tree.close();
  }

  /** The size that is being worked on. */
  int size() {
    return size;
  }

  boolean isDone() {
    return size > bounds.room;
  }

  /** Works for about so many steps, or until a size is finished. */
  void advance(Incumbent incumbent, long steps, Budget budget) {
    while (!tree.isOpen()) {
      if (++size > bounds.room) {
        return;
      }
      target = goal.target(size, incumbent);
      if (target < bounds.heaviest[size]) {
        tree.open(size, target + bounds.step, budget);
      }
    }
    tree.advance(
        need(incumbent),
        (set, weight) -> {
          goal.found(set, weight, incumbent, budget);
          return need(incumbent);
        },
        steps,
        budget);
    if (!tree.isOpen()) {
      goal.refuted(size, target);
      bounds.report(incumbent);
    }
  }

  /** What a tree has cut off stays cut off, so its target may only rise. */
  private long need(Incumbent incumbent) {
    target = Math.max(target, goal.target(size, incumbent));
    return target + bounds.step;
  }
}
