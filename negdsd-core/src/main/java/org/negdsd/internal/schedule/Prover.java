package org.negdsd.internal.schedule;

import org.jspecify.annotations.Nullable;
import org.negdsd.internal.branch.BranchAndBound;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.tighten.Relaxation;

/** Branches toward a full proof, and starts again whenever a better set outdates its tree. */
final class Prover {
  private final RootNode root;
  private final @Nullable Relaxation relaxation;
  private @Nullable BranchAndBound tree;

  Prover(RootNode root, @Nullable Relaxation relaxation) {
    this.root = root;
    this.relaxation = relaxation;
  }

  void advance(Incumbent incumbent, long steps, Budget budget) {
    long until = budget.spent() + steps;
    while (!incumbent.isSettled() && budget.spent() < until) {
      if (tree == null) {
        tree = new BranchAndBound(root.rounded, root.cutoff(incumbent), relaxation);
      }
      BranchAndBound.Verdict verdict = tree.advance(incumbent, until - budget.spent(), budget);
      if (verdict == BranchAndBound.Verdict.REFUTED) {
        root.refuted(tree.target(), incumbent);
      }
      if (verdict != BranchAndBound.Verdict.OPEN) {
        tree = null;
      }
    }
  }
}
