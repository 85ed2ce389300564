package org.negdsd.uncertain;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.negdsd.internal.shared.DensityOracle;
import org.negdsd.internal.shared.Solution;

/** Sweeps a cap on the risk downward, and keeps the groups that no other one dominates. */
final class Frontier {
  private static final int STEPS = 24;
  private static final int BUDGET_PARTS = 16;

  private Frontier() {}

  static List<Solution> sweep(DensityOracle plain, double highestCap) {
    Solution richest = plain.afresh(BUDGET_PARTS).richestWithin(highestCap);
    // A peel's bounds would be too loose to pay for so many further peels.
    DensityOracle oracle =
        plain.isHeuristic() || plain.mustStop()
            ? plain
            : plain.knowingTradeOffs(STEPS, BUDGET_PARTS);
    List<Solution> found = new ArrayList<>(List.of(richest));
    double highest = averageRisk(richest, oracle);
    double lowest = highest;
    double bound = richest.bound();
    for (int step = STEPS - 1; step >= 0 && lowest > 0 && !oracle.mustStop(); step--) {
      // The squares crowd toward zero, where the reward changes fastest.
      double cap = highest * step * step / (STEPS * STEPS);
      if (cap < lowest) {
        Solution next = oracle.afresh(BUDGET_PARTS).richestWithin(cap);
        lowest = averageRisk(next, oracle);
        // What bounds the groups under a looser cap also bounds those under this one.
        bound = Math.max(next.value(), Math.min(bound, next.bound()));
        if (next.set().length > 0) {
          found.add(next.withBound(bound, next.ending()));
        }
      }
    }
    // The risks rise from here on, so a group must also have more reward than the one before.
    List<Solution> frontier = new ArrayList<>();
    for (Solution point : Lists.reverse(found)) {
      if (frontier.isEmpty() || point.value() > frontier.get(frontier.size() - 1).value()) {
        frontier.add(point);
      }
    }
    return frontier;
  }

  private static double averageRisk(Solution group, DensityOracle oracle) {
    return oracle.totals(group.set()).negative() / Math.max(1, group.set().length);
  }
}
