package org.negdsd.internal.peel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

class UnitPeelTest {
  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  private static Problem unweighted(Random random) {
    int size = (int) Math.pow(5000, random.nextDouble());
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, size).forEach(builder::addVertex);
    Set<Integer> pairs = new HashSet<>();
    for (int edges = random.nextInt(8 * size); edges > 0; edges--) {
      int u = random.nextInt(size);
      int v = random.nextInt(u + 1);
      if (u != v && pairs.add(u * size + v)) {
        builder.addEdge(u, v, 1);
      }
    }
    return of(builder.build());
  }

  private static Problem of(SignedGraph<Integer> graph) {
    Rows rows = GraphRows.of(graph);
    return Problem.of(rows);
  }

  @Property(tries = 200, seed = "90")
  void removesInTheOrderOfTheGeneralPeel(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    Problem problem = unweighted(random);
    double c = Math.scalb(1.0, random.nextInt(-3, 4));
    Peeling peel = Peeling.start(problem, c, Budget.unlimited());
    assertThat(peel).isInstanceOf(UnitPeel.class);
    Optional<Trace> trace = Optional.empty();
    while (trace.isEmpty()) {
      trace = peel.advance(1 + random.nextInt(100));
    }
    Trace expected =
        new Peel(problem, c, Budget.unlimited()).advance(Integer.MAX_VALUE).orElseThrow();
    assertThat(trace.get().order()).isEqualTo(expected.order());
    assertThat(trace.get().values(problem)).isEqualTo(expected.values(problem));
    assertThat(trace.get().bound()).isEqualTo(expected.bound());
  }

  @Test
  void weightsThatOnlyAddUpToTheDegreeAreNoOnes() {
    SignedGraph<Integer> square =
        SignedGraph.fromArrays(
            4, new int[] {0, 1, 2, 3}, new int[] {1, 2, 3, 0}, new double[] {0.5, 1.5, 0.5, 1.5});
    assertThat(Peeling.start(of(square), 1, Budget.unlimited())).isInstanceOf(Peel.class);
  }
}
