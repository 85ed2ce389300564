package org.negdsd.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.negdsd.CampsResult;
import org.negdsd.DenseSubgraph;
import org.negdsd.LargePaths;
import org.negdsd.Query;
import org.negdsd.Result;
import org.negdsd.TickingClock;
import org.negdsd.TwoCamps;
import org.negdsd.graph.SignedGraph;

class CampsTest {
  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(tries = 2500, seed = "80")
  void solverProvesTheBestOfAllAssignments(@ForAll("seeds") long seed) {
    CampsCase test = new CampsCase(seed);
    TwoCamps<Integer> query = test.query().threads(new int[] {1, 2, 8}[test.random.nextInt(3)]);
    test.check(
        test.random.nextBoolean() ? query : LargePaths.halfTheTime(query.exact(), test.random),
        true);
  }

  @Property(tries = 2500, seed = "81")
  void boundsAreTrueForEveryMethodWhereverItEnds(@ForAll("seeds") long seed) {
    CampsCase test = new CampsCase(seed);
    Query<Integer, ?, ?> query =
        new TickingClock(now -> {}).drive(LargePaths.halfTheTime(test.query(), test.random));
    test.check(
        switch (test.random.nextInt(6)) {
          case 0 -> query.charikar();
          case 1 -> query.heuristic(0.25, 4);
          case 2 -> query.workLimit(test.random.nextInt(3000));
          case 3 -> query;
          default -> query.exact().timeLimit(Duration.ofMillis(test.random.nextInt(40)));
        },
        false);
  }

  /** Too many vertices for all to be hubs, so the degree rule and the eigenvalue have a say. */
  @Property(tries = 12, seed = "82")
  void reductionsKeepTheOptimumOfTheWholeDoubledGraph(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    int size = 500;
    double h = new double[] {1, 1, 0.5, 3}[random.nextInt(4)];
    SignedGraph.Builder<Integer> plain = SignedGraph.builder();
    SignedGraph.Builder<Integer> doubled = SignedGraph.builder();
    for (int v = 0; v < size; v++) {
      doubled.addEdge(v, ~v, Double.NEGATIVE_INFINITY);
    }
    for (int edge = 0; edge < 1100; edge++) {
      // Stars make hubs of vertices that the best camps, among the last ones, do without.
      int u = edge < 1000 ? random.nextInt(250) : size - 1 - random.nextInt(24);
      int v = edge < 1000 ? 250 + random.nextInt(220) : size - 1 - random.nextInt(24);
      double weight = edge < 1000 ? random.nextGaussian() : (u + v) % 2 == 0 ? 0.7 : -0.7;
      if (u != v) {
        plain.addEdge(u, v, weight);
        doubled.addEdge(u, v, weight).addEdge(~u, ~v, weight);
        doubled.addEdge(u, ~v, -h * weight).addEdge(~u, v, -h * weight);
      }
    }
    Result<Integer> expected = DenseSubgraph.of(doubled.build()).workLimit(20_000_000).run();
    TwoCamps<Integer> query = TwoCamps.of(plain.build()).hostility(h).workLimit(20_000_000);
    CampsResult<Integer> alone = query.threads(1).run();
    assertThat(alone.upperBound()).isGreaterThanOrEqualTo(expected.value());
    assertThat(alone.value()).isBetween(0.98 * expected.value(), expected.upperBound());
    for (int threads : new int[] {2, 8}) {
      CampsResult<Integer> shared = query.threads(threads).run();
      assertThat(shared.camps()).isEqualTo(alone.camps());
      assertThat(shared.upperBound()).isEqualTo(alone.upperBound());
    }
  }

  @Test
  void campsTooLargeToDoubleAreFoundWhole() {
    int size = 2100;
    int[] sources = IntStream.range(0, size).flatMap(u -> IntStream.range(0, u)).toArray();
    int[] targets =
        IntStream.range(0, size).flatMap(u -> IntStream.generate(() -> u).limit(u)).toArray();
    Random random = new Random(1);
    double[] weights =
        IntStream.range(0, sources.length)
            .mapToDouble(
                i ->
                    random.nextGaussian()
                        + (targets[i] >= 2000 ? 0 : (sources[i] + targets[i]) % 2 == 0 ? 1 : -1))
            .toArray();
    CampsResult<Integer> result =
        TwoCamps.of(SignedGraph.fromArrays(size, sources, targets, weights)).run();
    assertThat(result.camps()).extracting(Set::size).containsExactly(1000, 1000);
    assertThat(result.upperBound()).isBetween(result.value(), 1.01 * result.value());
  }

  /** The clock is read once in so many steps, so its looks measure the work. */
  @Test
  void laterCampsCostTheirOwnPartsAndNotTheWholeGraph() {
    Random random = new Random(1);
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    for (int v = 0; v < 12_000; v++) {
      for (int u = v - v % 6; u < v; u++) {
        builder.addEdge(u, v, ((u + v) % 2 == 0 ? 1 : -1) * random.nextDouble());
      }
    }
    SignedGraph<Integer> graph = builder.build();
    Query<Integer, ?, ?> query = TwoCamps.of(graph).hostility(2).threads(1);
    TickingClock first = new TickingClock(now -> {});
    TickingClock all = new TickingClock(now -> {});
    first.drive(query).run();

    List<? extends Result<Integer>> list = all.drive(query).top(200);

    assertThat(list).hasSize(200).allMatch(Result::isOptimal);
    assertThat(all.millis()).isLessThan(80 * first.millis());
  }
}
