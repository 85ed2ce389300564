package org.negdsd.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.negdsd.Progress.Phase;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Techniques;
import org.negdsd.internal.shared.Solution;
import org.negdsd.testing.Hosts;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;
import org.negdsd.testing.Way;

/**
 * Graphs that brute force can check are mostly proved before tightening starts. On larger ones the
 * runs check each other: no bound, at any work limit or in any vertex order, may fall below a set
 * that another run has found.
 */
class AgreementTest {
  /** The graph with its vertices in a random order, and the problem in those numbers. */
  private static Problem shuffled(
      SignedGraph<Integer> graph, Sizes sizes, int[] required, Random random) {
    List<Integer> order = new ArrayList<>(graph.vertices());
    Collections.shuffle(order, random);
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    order.forEach(builder::addVertex);
    graph.forEachEdge(builder::addEdge);
    return Problems.of(
        GraphRows.of(builder.build()),
        sizes,
        Arrays.stream(required).map(order::indexOf).toArray(),
        new BitSet());
  }

  /** A tangled graph, at times with fractions, loops and forbidden pairs. */
  private static SignedGraph<Integer> graph(long seed, Random random) {
    int size = random.nextInt(35, 101);
    boolean fractions = random.nextBoolean();
    double forbidden = random.nextInt(3) == 0 ? 0.5 : 0;
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, size)
        .forEach(v -> builder.addEdge(v, v, seed % 4 == 0 ? random.nextInt(-2, 2) : 0));
    RandomGraphs.tangled(seed, size, size * random.nextDouble(0.2, 0.7))
        .forEachEdge(
            (u, v, weight) ->
                builder.addEdge(
                    u,
                    v,
                    weight < 0 && random.nextDouble() < forbidden
                        ? Double.NEGATIVE_INFINITY
                        : weight
                            * (weight < 0 ? 0.5 : 1)
                            * (fractions ? random.nextDouble(0.5, 1.5) : 1)));
    return builder.build();
  }

  @Property(tries = 60, seed = "40")
  void noBoundFallsBelowSetThatAnotherRunFound(@ForAll(supplier = Seeds.class) long seed) {
    Random random = new Random(seed);
    SignedGraph<Integer> graph = graph(seed, random);
    int size = graph.vertexCount();
    Sizes sizes =
        switch (random.nextInt(5)) {
          case 0 -> new Sizes(size / 3, Integer.MAX_VALUE);
          case 1 -> new Sizes(1, random.nextInt(4, 12));
          default -> Sizes.ANY;
        };
    int[] required = random.ints(random.nextInt(4) == 0 ? 1 : 0, 0, size).toArray();
    Set<Phase> phases = EnumSet.noneOf(Phase.class);
    double best = Double.NEGATIVE_INFINITY;
    double least = Double.POSITIVE_INFINITY;
    for (long limit = 3000; limit < 10_000_000; limit *= 7) {
      for (Techniques some :
          List.of(Techniques.ALL, Techniques.NO_SEARCH, Techniques.GENERAL_PROOF)) {
        Method solver = Way.of(some, random.nextLong());
        Control control = new Control(Hosts.on(1), (phase, value, bound) -> phases.add(phase));
        Solution run =
            solver.solve(shuffled(graph, sizes, required, random), new Budget(control, limit));
        best = Math.max(best, run.value());
        least = Math.min(least, run.bound());
      }
    }
    assertThat(least).isGreaterThanOrEqualTo(best);
    Statistics.collect(phases.contains(Phase.TIGHTEN));
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 80));
  }
}
