package org.negdsd.internal.method;

import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Tally;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.start.InitialSets;

/**
 * Runs a method under a cap on the average negative weight. For every μ ≥ 0, μ · cap plus the
 * greatest density under w⁺ − μw⁻ bounds the answer. This looks for the μ with the least bound, and
 * then lets the method work on the capped problem at that μ.
 */
public final class CapMethod implements Method {
  private static final int MAX_MULTIPLIERS = 16;

  private final Method method;

  public CapMethod(Method method) {
    this.method = method;
  }

  @Override
  public boolean isHeuristic() {
    return method.isHeuristic();
  }

  /** A set's averages: as a function of μ, a line below the greatest density. */
  private record Line(double reward, double risk) {}

  @Override
  public void improve(Incumbent incumbent, Budget budget) {
    Problem problem = incumbent.problem();
    InitialSets.offerSmallest(incumbent);
    Line risky = null;
    Line safe = null;
    double multiplier = 0;
    double bestMultiplier = 0;
    double least = Double.POSITIVE_INFINITY;
    long steps = problem.plan.usualSteps(budget) / (2 * MAX_MULTIPLIERS);
    for (int turn = 0; turn < MAX_MULTIPLIERS && !incumbent.isSettled(); turn++) {
      Problem capped = problem.withScale(multiplier);
      Incumbent relaxed =
          incumbent.forRelaxed(
              capped.with(capped.objective.withoutCap()), capped.objective.shift());
      runShare(relaxed, steps, budget);
      int[] set = relaxed.best();
      incumbent.offer(set);
      budget.withoutWorkLimit().spend(1);
      if (method.isHeuristic()) {
        method.run(incumbent.forSameObjective(capped), budget);
      }
      if (relaxed.bound() + capped.objective.shift() < least) {
        least = relaxed.bound() + capped.objective.shift();
        bestMultiplier = multiplier;
      }
      if (set.length == 0) {
        break;
      }
      Tally tally = Tally.of(problem.rows, set);
      Line line = new Line(tally.positive() / set.length, tally.negative() / set.length);
      risky = line.risk > problem.objective.cap() ? line : risky;
      safe = line.risk > problem.objective.cap() ? safe : line;
      if (risky == null) {
        break;
      }
      double next =
          safe == null
              ? Math.max(4 * multiplier, risky.reward / risky.risk)
              : (risky.reward - safe.reward) / (risky.risk - safe.risk);
      if (!(next >= 0 && next < Double.POSITIVE_INFINITY)
          || Math.abs(next - multiplier) <= 1e-12 * next) {
        break;
      }
      multiplier = next;
    }
    if (incumbent.bound() < 0) {
      // No reward is negative, so no set meets the cap.
      incumbent.limit(Double.NEGATIVE_INFINITY);
    } else if (!method.isHeuristic() && !incumbent.isSettled()) {
      method.run(incumbent.forSameObjective(problem.withScale(bestMultiplier)), budget);
    }
  }

  private void runShare(Incumbent relaxed, long steps, Budget budget) {
    Budget share = budget.share(steps);
    method.run(relaxed, share);
    budget.absorb(share);
  }
}
