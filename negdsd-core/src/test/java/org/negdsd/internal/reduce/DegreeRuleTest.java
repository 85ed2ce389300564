package org.negdsd.internal.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.run.Budget;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;
import org.negdsd.testing.Way;

class DegreeRuleTest {
  @Property(tries = 500, seed = "15")
  void matchesRepeatedPlainFiltering(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> tangled = RandomGraphs.tangled(seed, 30, 8);
    SignedGraph<Integer> graph = seed % 3 == 0 ? RandomGraphs.unweighted(tangled) : tangled;
    double price = seed % 8 + 0.5;
    Set<Integer> left = new TreeSet<>(graph.vertices());
    boolean removed = true;
    while (removed) {
      removed =
          left.removeIf(
              v -> left.stream().mapToDouble(u -> graph.positiveWeight(u, v)).sum() <= price);
    }
    assertThat(DegreeRule.survivors(Problems.of(GraphRows.of(graph)), price, Budget.unlimited()))
        .containsExactly(Ints.toArray(left));
    assertThat(
            DegreeRule.survivors(
                Way.LARGE.planned(Problems.of(GraphRows.of(graph))), price, Budget.unlimited()))
        .as("by fresh sums")
        .containsExactly(Ints.toArray(left));
  }

  @Test
  void keepsSmallWeightsThatHugeOnesWouldSwallow() {
    SignedGraph<Integer> graph =
        SignedGraph.fromArrays(
            3, new int[] {0, 1, 2}, new int[] {1, 2, 2}, new double[] {1e-9, 1e12, -2e12});
    assertThat(DegreeRule.survivors(Problems.of(GraphRows.of(graph)), 1e-10, Budget.unlimited()))
        .containsExactly(0, 1);
  }
}
