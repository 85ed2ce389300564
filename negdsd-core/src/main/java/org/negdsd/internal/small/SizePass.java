package org.negdsd.internal.small;

import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.sorted.Units;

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

    /** Whether a refuted weight becomes the bound on all sets of its size. */
    default boolean boundsAllSets() {
      return false;
    }
  }

  /** The first stage of a descent is one in so many parts of the bound. */
  private static final int FIRST_STAGE = 128;

  private final SizeBounds bounds;
  private final SizeTree tree;
  private final Goal goal;
  private int size;

  private long target;

  /** How far below the bound this size has last aimed; zero unless it is descending. */
  private long margin;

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
        if (goal.boundsAllSets() && tree.survivors.knows(size)) {
          descend();
        }
        tree.open(size, target + bounds.step, budget);
      } else {
        margin = 0;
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
      // If that was above the goal, the size comes up again.
      margin = target > goal.target(size, incumbent) ? margin : 0;
      size -= margin > 0 ? 1 : 0;

      bounds.report(incumbent);
    }
  }

  /**
   * A later group is mostly near the bound that the last one has left, and a tree grows fast as its
   * target falls. So the targets go down by stages, of which the first is what the survivors
   * answer.
   */
  private void descend() {
    long most = bounds.heaviest[size];
    long served = tree.survivors.servesFrom(size, most);
    if (served > Units.FLOOR) {
      margin = Math.max(margin, 1);
      target = Math.max(target, served - bounds.step);
    } else {
      margin = Math.max(2 * margin, Math.abs(most) / FIRST_STAGE + 1);
      target = Math.max(target, bounds.whole(most - margin));
    }
  }

  /** What a tree has cut off stays cut off, so its target may only rise. */
  private long need(Incumbent incumbent) {
    target = Math.max(target, goal.target(size, incumbent));
    return target + bounds.step;
  }
}
