package org.negdsd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.negdsd.graph.SignedGraph;

/** A list carries bounds and thinned graphs from group to group. A run by itself has none. */
class LaterSmallGroupsTest {
  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  private static SignedGraph<Integer> draw(Random random, int size) {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    // Proofs among many near ties are slow.
    boolean whole = size > 200 || random.nextBoolean();
    for (int edges = 0; edges < 7 * size; edges++) {
      int u = random.nextInt(size);
      // Most edges are short, which makes triangles.
      int v = (u + random.nextInt(random.nextInt(4) == 0 ? size : 14)) % size;
      double weight = whole ? 1 : 0.5 + random.nextDouble();
      builder.addEdge(
          u,
          v,
          random.nextInt(8) > 0
              ? weight
              : random.nextInt(9) > 0 ? -weight : Double.NEGATIVE_INFINITY);
    }
    return builder.build();
  }

  @Property(tries = 30, seed = "91")
  void eachGroupIsAsGoodAsFreshRunWithoutTheEarlierOnes(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    int max = random.nextInt(3, 7);
    DenseSubgraph<Integer> plain =
        DenseSubgraph.of(draw(random, (int) (30 * Math.pow(16, random.nextDouble()))));
    // Tiny thresholds slow the proofs on the larger graphs down a great deal.
    DenseSubgraph<Integer> query =
        (plain.weightedGraph().vertexCount() > 80 ? plain : TinyThresholds.halfTheTime(plain, seed))
            .minSize(random.nextInt(3) == 0 ? max - 1 : 1)
            .maxSize(max)
            .pairPenalty(max == 3 ? 0.25 : 0)
            // As much as the default, under which a graph that counts as huge may go unproved.
            .workLimit(500_000_000)
            .threads(1);
    Set<Integer> taken = new HashSet<>();
    for (Result<Integer> group : query.top(12)) {
      Result<Integer> fresh = query.withoutAll(taken).run();
      assertThat(group.vertices()).noneMatch(taken::contains);
      assertThat(group.isOptimal()).isTrue();
      assertThat(group.upperBound()).isGreaterThanOrEqualTo(fresh.value());
      assertThat(group.value()).isLessThanOrEqualTo(fresh.upperBound());
      taken.addAll(group.vertices());
    }
  }
}
