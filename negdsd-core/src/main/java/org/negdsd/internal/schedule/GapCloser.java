package org.negdsd.internal.schedule;

import org.jspecify.annotations.Nullable;
import org.negdsd.internal.branch.BranchAndBound;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.tighten.Relaxation;

/**
 * Branches toward a part of the gap at a time. An unfinished proof says nothing about the bound,
 * while each of these smaller trees lowers it.
 */
final class GapCloser {
  private final RootNode root;
  private final @Nullable Relaxation relaxation;
  private @Nullable BranchAndBound tree;

  /** The share of the gap that the next tree tries to close. */
  private double ambition = 0.1;

  private long spent;
  private long treeSteps;
  private long treeAllowance;

  GapCloser(RootNode root, @Nullable Relaxation relaxation) {
    this.root = root;
    this.relaxation = relaxation;
  }

  void advance(Incumbent incumbent, long steps, Budget budget) {
    long until = budget.spent() + steps;
    while (!incumbent.isSettled() && budget.spent() < until) {
      if (tree == null) {
        double least = root.cutoff(incumbent);
        tree =
            new BranchAndBound(
                root.rounded, least + (1 - ambition) * (incumbent.bound() - least), relaxation);
        treeAllowance = Math.max(4 * steps, spent);
        treeSteps = 0;
      }
      long before = budget.spent();
      BranchAndBound.Verdict verdict = tree.advance(incumbent, until - before, budget);
      treeSteps += budget.spent() - before;
      spent += budget.spent() - before;
      if (verdict == BranchAndBound.Verdict.REFUTED) {
        root.refuted(tree.target(), incumbent);
        ambition = Math.min(1, treeSteps < treeAllowance / 3 ? 2 * ambition : ambition);
      } else if (verdict == BranchAndBound.Verdict.OPEN) {
        if (treeSteps < treeAllowance) {
          return;
        }
        ambition /= 3;
      }
      tree = null;
    }
  }
}
