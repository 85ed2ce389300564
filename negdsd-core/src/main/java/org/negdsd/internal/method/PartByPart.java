package org.negdsd.internal.method;

import java.util.Comparator;
import java.util.List;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;

/**
 * Solves the parts of a kernel one after another, where no union beats the best of them. Under a
 * pair penalty that saves writing out the pairs between parts, which can be nearly all.
 */
final class PartByPart {
  /** Works on a kernel until the incumbent is settled. */
  interface KernelSolver {
    void solve(Incumbent incumbent, Kernel kernel, Budget budget);
  }

  private PartByPart() {}

  /** The smallest goes first, and leaves to the larger ones what it does not need of its share. */
  static void run(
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
