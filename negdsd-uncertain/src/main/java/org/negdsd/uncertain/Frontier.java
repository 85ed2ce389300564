package org.negdsd.uncertain;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.shared.DensityOracle;

/** Sweeps a cap on the risk downward, and keeps the groups that no other one dominates. */
final class Frontier {
  private static final int STEPS = 24;
  private static final int BUDGET_PARTS = 16;

  private Frontier() {}

  static <V> List<RiskResult<V>> sweep(
      SignedGraph<V> graph, DensityOracle oracle, double highestCap) {
    RiskResult<V> richest = solve(graph, oracle, highestCap);
    List<RiskResult<V>> found = new ArrayList<>(List.of(richest));
    double lowest = richest.averageRisk();
    for (int step = STEPS - 1; step >= 0 && lowest > 0 && !oracle.isStopped(); step--) {
      // The squares crowd toward zero, where the reward changes fastest.
      double cap = richest.averageRisk() * step * step / (STEPS * STEPS);
      if (cap < lowest) {
        RiskResult<V> next = solve(graph, oracle, cap);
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

  private static <V> RiskResult<V> solve(SignedGraph<V> graph, DensityOracle oracle, double cap) {
    return new RiskResult<>(graph, oracle.afresh(BUDGET_PARTS).richestWithin(cap), true);
  }
}
