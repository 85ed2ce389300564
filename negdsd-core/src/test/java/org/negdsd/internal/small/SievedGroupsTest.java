package org.negdsd.internal.small;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.DenseSubgraph;
import org.negdsd.Result;
import org.negdsd.graph.SignedGraph;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Seeds;

/** On graphs with enough candidates for the sieve, which no enumeration of all sets can judge. */
class SievedGroupsTest {
  private static final int SIZE = 4;

  @Property(tries = 12, seed = "28")
  void eachGroupIsTheBestThatRemains(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = neighbourly(seed);
    List<Result<Integer>> groups = DenseSubgraph.of(graph).maxSize(SIZE).threads(1).top(12);
    BitSet gone = new BitSet();
    for (Result<Integer> group : groups) {
      double best = 0;
      for (int v = gone.nextClearBit(0); v < graph.vertexCount(); v = gone.nextClearBit(v + 1)) {
        best = Math.max(best, bestFrom(graph, new ArrayList<>(List.of(v)), 0, gone));
      }
      assertThat(group.isOptimal()).isTrue();
      BruteForce.assertClose(group.value(), best, 1e-9);
      group.vertices().forEach(gone::set);
    }
    assertThat(DenseSubgraph.of(graph).maxSize(SIZE).threads(4).top(12))
        .extracting(Result::vertices)
        .isEqualTo(groups.stream().map(Result::vertices).toList());
  }

  /** Edges join vertices up to six apart, which keeps the connected sets few. */
  private static SignedGraph<Integer> neighbourly(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, 700).forEach(builder::addVertex);
    for (int v = 0; v < 700; v++) {
      for (int u = Math.max(0, v - 6); u < v; u++) {
        double weight = seed % 2 == 0 ? random.nextInt(-1, 6) : random.nextDouble(-1, 5);
        builder.addEdge(u, v, random.nextInt(4) == 0 ? 0 : weight);
      }
    }
    return builder.build();
  }

  /** The densest set that goes on from these ascending members in steps of at most six. */
  private static double bestFrom(
      SignedGraph<Integer> graph, List<Integer> members, double weight, BitSet gone) {
    double best = weight / members.size();
    int last = members.get(members.size() - 1);
    for (int v = last + 1;
        members.size() < SIZE && v <= Math.min(last + 6, graph.vertexCount() - 1);
        v++) {
      if (!gone.get(v)) {
        double gain = 0;
        for (int u : members) {
          gain += graph.positiveWeight(u, v) - graph.negativeWeight(u, v);
        }
        members.add(v);
        best = Math.max(best, bestFrom(graph, members, weight + gain, gone));
        members.remove(members.size() - 1);
      }
    }
    return best;
  }
}
