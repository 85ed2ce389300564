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

  /** Weights in up to so many steps are likely to recur. */
  private static final int FEW_STEPS = 1024;

  private final SizeBounds bounds;
  private final SizeTree tree;
  private final Goal goal;
  private int size;
  private long target;

  private boolean soughtEqual;
  private boolean seeksEqual;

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
        seekEqualFirst();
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
      size -= seeksEqual ? 1 : 0;
      seeksEqual = false;
      bounds.report(incumbent);
    }
  }

  /**
   * Under whole weights the next group is often as heavy as the last. The rest of the last one's
   * tree settles that quickly, and then the size comes up again.
   */
  private void seekEqualFirst() {
    long most = bounds.heaviest[size];
    if (!soughtEqual && Math.abs(most) / bounds.step < FEW_STEPS && tree.resumes(size, most)) {
      target = most - bounds.step;
      soughtEqual = true;
      seeksEqual = true;
    }
  }

  /** What a tree has cut off stays cut off, so its target may only rise. */
  private long need(Incumbent incumbent) {
    target = Math.max(target, goal.target(size, incumbent));
    return target + bounds.step;
  }
}
