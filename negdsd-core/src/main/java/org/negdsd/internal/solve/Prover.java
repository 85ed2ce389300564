package org.negdsd.internal.solve;

import org.jspecify.annotations.Nullable;
import org.negdsd.internal.branch.BranchAndBound;
import org.negdsd.internal.problem.Standing;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.tighten.Relaxation;

/** Branches toward a full proof, and starts again whenever a better set outdates its tree. */
final class Prover {
  private final Target target;
  private final @Nullable Relaxation relaxation;
  private @Nullable BranchAndBound tree;

  Prover(Target target, @Nullable Relaxation relaxation) {
    this.target = target;
    this.relaxation = relaxation;
  }

  void advance(Standing standing, long steps, Budget budget) {
    long until = budget.spent() + steps;
    while (!standing.isSettled() && budget.spent() < until) {
      if (tree == null) {
        tree = new BranchAndBound(target.instance, target.density(standing), relaxation);
      }
      BranchAndBound.Verdict verdict = tree.advance(standing, until - budget.spent(), budget);
      if (verdict == BranchAndBound.Verdict.REFUTED) {
        target.refuted(tree.target(), standing);
      }
      if (verdict != BranchAndBound.Verdict.OPEN) {
        tree = null;
      }
    }
  }
}
