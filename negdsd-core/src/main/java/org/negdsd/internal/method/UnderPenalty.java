package org.negdsd.internal.method;

import java.util.Comparator;
import java.util.List;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.reduce.Reducer;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.search.Annealer;

/** The steps that the solver adds under a pair penalty. All save writing out pairs. */
final class UnderPenalty {
  private static final long SEARCH_SWEEPS = 50;
  private static final long MAX_SEARCH_STEPS = 30_000_000;

  /** Works on a kernel until the incumbent is settled. */
  interface KernelSolver {
    void solve(Incumbent incumbent, Kernel kernel, Budget budget);
  }

  private UnderPenalty() {}

  /**
   * A peel is blind to a pair penalty, and each vertex that a better set rules out saves a row of
   * pairs.
   */
  static void search(Kernel kernel, Incumbent incumbent, Budget budget) {
    if (kernel.problem.plan.chargesPairs() && !incumbent.isSettled()) {
      incumbent.enter(Phase.SEARCH);
      Annealer annealer = new Annealer(kernel, incumbent.value());
      annealer.suggest(incumbent.best());
      annealer.advance(
          incumbent, Math.min(MAX_SEARCH_STEPS, SEARCH_SWEEPS * kernel.rows.entries()), budget);
    }
  }

  /**
   * Where too many pairs are left to write out, a proof is far. A thrifty run then copies no large
   * kernel.
   */
  static boolean endsEarly(int[] survivors, Reducer reducer, Incumbent incumbent, Budget budget) {
    Problem problem = incumbent.problem();
    if (!problem.plan.chargesPairs()
        || RoundedKernel.affords(problem, Objective.pairs(survivors.length), budget)) {
      return false;
    }
    reducer.boundFromAbove();
    return incumbent.isSettled()
        || (problem.plan.isThrifty()
            && problem.plan.thresholds().isSlowToBranch(problem.rows.length(survivors))
            && Thresholds.isPenaltyBeyondFlows(incumbent.bound(), incumbent.value()));
  }

  /**
   * Solves the parts of a kernel one after another, where no union beats the best of them. The
   * smallest goes first, and leaves to the larger ones what it does not need of its share.
   */
  static void solvePartByPart(
      Kernel kernel, List<int[]> parts, Incumbent incumbent, Budget budget, KernelSolver solver) {
    List<int[]> bySize =
        parts.stream().sorted(Comparator.comparingInt(part -> part.length)).toList();
    double finished = Double.NEGATIVE_INFINITY;
    for (int left = bySize.size(); left > 0 && !incumbent.isSettled(); left--) {
      Incumbent own = incumbent.forPart(left == 1 ? finished : incumbent.bound());
      Budget share = budget.share(budget.remaining() / left);
      try {
        solver.solve(own, kernel.restrict(bySize.get(bySize.size() - left), share), share);
      } catch (Halt halt) {
        if (left == 1 || halt.limit() != Halt.Limit.WORK) {
          throw halt;
        }
      } finally {
        budget.absorb(share);
      }
      finished = Math.max(finished, own.bound());
    }
  }
}
