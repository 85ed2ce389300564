package org.negdsd.internal.schedule;

import org.jspecify.annotations.Nullable;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.reduce.DegreeRule;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.small.SmallGroups;

/**
 * Carries the exact method for small groups from one group of a list to the next. Taking vertices
 * away only lowers what each size can weigh. So one kernel, cut at a price well below the last
 * group's value, serves with all its bounds until the groups fall to that price.
 */
public final class LaterSmallGroups {

  /** A part this many times smaller, which a group has cut off, does not displace the large one. */
  private static final int SMALL_PART = 8;

  /** The problem that the method has just solved, with the steps that it may take on the next. */
  private record Solved(Problem problem, double value, long steps, @Nullable Carried carried) {}

  private record Carried(SmallGroups groups, double price) {}

  private @Nullable Solved last;

  /** Tries what the last group has left behind, and then, if need be, a fresh start. */
  public void solve(Incumbent incumbent, Budget budget, Runnable afresh) {
    Solved before = last;
    Problem problem = incumbent.problem();
    if (before != null && problem.rows.entries() < before.problem().rows.entries() / SMALL_PART) {
      afresh.run();
      return;
    }
    last = null;
    if (before != null
        && before.problem().rows == problem.rows
        && before.problem().objective.equals(problem.objective)
        && problem.constraints.onlyRulesOutMoreThan(before.problem().constraints)) {
      Carried carried =
          before.carried() == null ? cut(problem, before.value(), budget) : before.carried();
      Incumbent inKernel = incumbent.forPart(carried.price());
      carried = new Carried(carried.groups().among(inKernel, budget), carried.price());
      inKernel.enter(Phase.BRANCH);
      try {
        if (before.carried() == null) {
          carried.groups().searchBriefly(inKernel, budget);
        }
        carried.groups().prove(inKernel, before.steps(), budget);
      } finally {
        // What is known stays true if the budget ends this group's trees.
        if (incumbent.value() > carried.price()) {
          last = new Solved(problem, incumbent.value(), before.steps(), carried);
        }
      }
      if (incumbent.isSettled()) {
        return;
      }
      last = null;
    }
    long spent = budget.spent();
    afresh.run();
    if (incumbent.isSettled() && !incumbent.asksForAny()) {
      last =
          new Solved(
              problem,
              incumbent.value(),
              Thresholds.stepsOfLaterSmallGroup(budget.spent() - spent),
              null);
    }
  }

  private static Carried cut(Problem problem, double lastValue, Budget budget) {
    boolean cuts = problem.plan.allowsPruning() && lastValue > 0;
    double price =
        cuts ? Thresholds.PRICE_SHARE_OF_LATER_GROUPS * lastValue : Double.NEGATIVE_INFINITY;
    int[] kept = cuts ? DegreeRule.survivors(problem, price, budget) : problem.constraints.free();
    return new Carried(new SmallGroups(Kernel.of(problem, kept, budget), true, budget), price);
  }
}
