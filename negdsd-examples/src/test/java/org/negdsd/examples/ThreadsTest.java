package org.negdsd.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.negdsd.DenseSubgraph;
import org.negdsd.Query;
import org.negdsd.Result;
import org.negdsd.examples.generate.PowerLawGraph;
import org.negdsd.graph.SignedGraph;
import org.negdsd.uncertain.RiskAverse;
import org.negdsd.uncertain.UncertainGraph;

/** On graphs large enough that passes, peels and searches are shared out. */
class ThreadsTest {
  private static final SignedGraph<Integer> GRAPH = new PowerLawGraph(1_100_000, 1).toGraph();

  private static <R extends Result<Integer>, Q extends Query<Integer, R, Q>> R alike(Q query) {
    R alone = query.threads(1).run();
    for (int threads : new int[] {2, 8}) {
      R shared = query.threads(threads).run();
      assertThat(shared.vertices()).isEqualTo(alone.vertices());
      assertThat(shared.upperBound()).isEqualTo(alone.upperBound());
    }
    return alone;
  }

  @Test
  void solverIsTheSameOnAnyThreadsAndNoWorseThanThePeel() {
    Result<Integer> peeled = alike(DenseSubgraph.of(GRAPH).charikar());
    for (long steps : new long[] {100_000, 150_000_000}) {
      assertThat(alike(DenseSubgraph.of(GRAPH).workLimit(steps)).value())
          .isBetween(peeled.value(), peeled.upperBound());
    }
  }

  @Test
  void riskOnItsPrunedGraphAgreesWithPeelsOfTheWholeGraph() {
    UncertainGraph.Builder<Integer> builder = UncertainGraph.builder();
    new PowerLawGraph(550_000, 2)
        .toGraph()
        .forEachEdge((u, v, weight) -> builder.addEdge(u, v, Math.abs(weight)));
    RiskAverse<Integer> query = RiskAverse.of(builder.build());
    Result<Integer> solved = alike(query.workLimit(60_000_000));
    Result<Integer> peeled = query.charikar().run();
    assertThat(solved.value()).isBetween(0.99 * peeled.value(), peeled.upperBound());
    assertThat(solved.upperBound()).isBetween(peeled.value(), peeled.upperBound());
  }
}
