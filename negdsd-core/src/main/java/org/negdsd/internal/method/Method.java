package org.negdsd.internal.method;

import org.negdsd.StopReason;
import org.negdsd.internal.bound.DegreeBound;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.schedule.LaterSmallGroups;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.start.InitialSets;

/** A way to look for a good set and a bound. */
public interface Method {
  /** Improves the incumbent. A {@link Halt} may cut this short at any point. */
  void improve(Incumbent incumbent, Budget budget);

  /** Whether it only peels, and so ends without trying for a proof. */
  default boolean isHeuristic() {
    return true;
  }

  /** As {@link #improve}, but a limit is an ordinary return, with some set and a finite bound. */
  default void run(Incumbent incumbent, Budget budget) {
    if (incumbent.problem().constraints.isContradictory()) {
      return;
    }
    DegreeBound.apply(incumbent);
    try {
      improve(incumbent, budget);
    } catch (Halt halt) {
      InitialSets.offerSmallest(incumbent);
    }
    if (incumbent.value() == Double.NEGATIVE_INFINITY) {
      InitialSets.offerFilled(incumbent, new int[0]);
    }
  }

  /** This method for one group of a list, with what the earlier ones have left behind. */
  default Method after(LaterSmallGroups earlier) {
    return this;
  }

  /** This method, wrapped so that it heeds the problem's cap and shape. */
  default Method suitedTo(Problem problem) {
    Method capped = problem.objective.isCapped() ? new CapMethod(this) : this;
    return problem.constraints.ties().isPresent() ? new ConnectedMethod(capped) : capped;
  }

  /** Runs on a problem from nothing, reporting to the run's listener. */
  default Solution solve(Problem problem, Budget budget) {
    return solveFrom(new Incumbent(problem, budget.control()::report), budget);
  }

  /** Likewise, from what an incumbent knows already. */
  default Solution solveFrom(Incumbent incumbent, Budget budget) {
    suitedTo(incumbent.problem()).run(incumbent, budget);
    return new Solution(incumbent.best(), incumbent.value(), incumbent.bound(), ending(budget));
  }

  /** Why this method stops, if it does so now and without a proof. */
  default StopReason ending(Budget budget) {
    return budget
        .control()
        .ending()
        .orElse(isHeuristic() ? StopReason.PEELED : StopReason.WORK_LIMIT);
  }
}
