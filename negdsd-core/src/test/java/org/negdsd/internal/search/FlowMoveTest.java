package org.negdsd.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;

class FlowMoveTest {
  private static final int RING = 60;

  /**
   * A ring of density 2, and two rival rings beside it. No vertex of those pays for itself, but
   * either whole ring does. The second has the heavier ties.
   */
  @Example
  void takesManyVerticesThatPayOnlyTogether() {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, 3 * RING).forEach(builder::addVertex);
    for (int v = 0; v < RING; v++) {
      for (int ring = 0; ring < 3; ring++) {
        builder.addEdge(ring * RING + v, ring * RING + (v + 1) % RING, ring == 0 ? 2 : 1.5);
      }
      builder.addEdge(v, RING + v, 0.75).addEdge(v, 2 * RING + v, 1);
      builder.addEdge(RING + v, 2 * RING + v, Double.NEGATIVE_INFINITY);
    }
    Problem problem = Problem.of(GraphRows.of(builder.build()));
    Kernel kernel = Kernel.of(problem, problem.constraints.free(), Budget.unlimited());
    AnnealingState state = new AnnealingState(kernel, 2);
    state.reset(IntStream.range(0, RING).toArray());
    FlowMove move = new FlowMove(kernel, state);

    assertThat(IntStream.range(0, 10).anyMatch(turn -> move.improve(2, Budget.unlimited())))
        .isTrue();
    int[] best = IntStream.range(0, 3 * RING).filter(v -> v / RING != 1).toArray();
    assertThat(state.members()).containsExactly(best);

    assertThat(move.improve(2, Budget.unlimited())).isFalse();
    assertThat(state.members()).containsExactly(best);
  }
}
