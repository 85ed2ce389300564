package org.negdsd.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.method.Solver;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Tally;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Hosts;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.RoundedCase;
import org.negdsd.testing.Seeds;

class CurveSearchTest {
  /** Weights of very different sizes put corners closer together than rounding can tell. */
  @Property(tries = 1200, seed = "1")
  void boundsHoldAtAnyScale(@ForAll(supplier = Seeds.class) long seed) {
    double scale = new double[] {1, 1, 1e-280, 1e270}[Math.floorMod(seed / 3, 4)];
    SignedGraph<Integer> plain = RandomGraphs.awkward(seed, 7);
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    plain.vertices().forEach(builder::addVertex);
    plain.forEachEdge(
        (u, v, weight) -> builder.addEdge(u, v, weight * (weight < 0 || seed % 5 > 0 ? scale : 1)));
    SignedGraph<Integer> graph = builder.build();
    Problem problem =
        seed % 2 == 0 ? RandomGraphs.limited(seed, graph) : Problems.of(GraphRows.of(graph));
    IntToDoubleFunction allowed = new BruteForce(plain).objective(problem);
    Rate meaning = Rate.values()[Math.floorMod(seed / 7, 2)];

    Curve curve =
        new CurveSearch(problem, meaning, Solver.FULL, () -> Hosts.budget(Hosts.on(1), 2_000_000))
            .trace(20);

    assertThat(curve.missedGain()).isNotNaN();
    for (int bits = 1; bits < 1 << graph.vertexCount(); bits++) {
      int mask = bits;
      int[] set =
          IntStream.range(0, graph.vertexCount()).filter(v -> RoundedCase.holds(mask, v)).toArray();
      if (allowed.applyAsDouble(mask) > Double.NEGATIVE_INFINITY) {
        Tally tally = Tally.of(problem.rows, set);
        assertThat(curve.lines().gainBound(Math.nextUp(meaning.cost(tally, set.length))))
            .isGreaterThanOrEqualTo(
                Math.nextDown(meaning.at(0, problem.objective).value(tally, set.length)));
        for (Curve.Corner corner : curve.corners()) {
          assertThat(corner.bound())
              .isGreaterThanOrEqualTo(
                  meaning.at(corner.rate(), problem.objective).value(tally, set.length));
        }
      }
    }
  }
}
