package org.negdsd.internal.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.run.Checkpoint;
import org.negdsd.internal.run.Tactics;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;

class RemainingPartTest {
  @Property(tries = 200, seed = "3")
  void halvesHoldEachVertexOnceAndCutNoPositiveEdge(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.tangled(seed, 30, 2);
    int[] side = new int[30];
    int sides = 0;
    RemainingPart.Terms terms =
        new RemainingPart.Terms(Objective.DENSITY, Sizes.ANY, Tactics.THOROUGH);
    for (RemainingPart<Integer> half :
        new RemainingPart<>(graph, new BitSet(), terms)
            .after(new int[] {0}, Removal.VERTICES)
            .halves(Ties.NET, Checkpoint.NONE)) {
      sides++;
      for (int free : half.problem().constraints.free()) {
        int v = half.graph().vertices().get(free);
        assertThat(side[v]).isZero();
        side[v] = sides;
      }
    }
    assertThat(IntStream.range(0, 30).filter(v -> side[v] == 0)).containsExactly(0);
    graph.forEachEdge(
        (u, v, weight) -> assertThat(u == 0 || weight < 0 || side[u] == side[v]).isTrue());
  }
}
