package org.negdsd.uncertain;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.negdsd.internal.method.Answer;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.query.Run;

/** Sweeps a cap on the risk downward, and keeps the groups that no other one dominates. */
final class Frontier {
  private static final int STEPS = 24;
  private static final int BUDGET_PARTS = 16;

  private Frontier() {}

  static <V> List<RiskResult<V>> sweep(Run<V> run, double highestCap) {
    RiskResult<V> richest = solve(run, highestCap);
    List<RiskResult<V>> found = new ArrayList<>(List.of(richest));
    double lowest = richest.averageRisk();
    for (int step = STEPS - 1; step >= 0 && lowest > 0 && run.control().stopped() == null; step--) {
      // The squares crowd toward zero, where the reward changes fastest.
      double cap = richest.averageRisk() * step * step / (STEPS * STEPS);
      if (cap < lowest) {
        RiskResult<V> next = solve(run, cap);
        lowest = next.averageRisk();
        if (next.size() > 0) {
          found.add(next);
        }
      }
    }
    // The risks rise from here on, so a group must also have more reward than the one before.
    List<RiskResult<V>> frontier = new ArrayList<>();
    for (RiskResult<V> result : Lists.reverse(found)) {
      if (frontier.isEmpty() || result.value() > frontier.get(frontier.size() - 1).value()) {
        frontier.add(result);
      }
    }
    return List.copyOf(frontier);
  }

  private static <V> RiskResult<V> solve(Run<V> run, double cap) {
    Problem problem = run.problem(new BitSet()).withScale(0).withCap(cap);
    return new RiskResult<>(
        run.found(Answer.of(run.method(), problem, run.budget(BUDGET_PARTS))), true);
  }
}
