package org.negdsd.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.negdsd.DenseSubgraph;
import org.negdsd.Query;
import org.negdsd.Result;
import org.negdsd.StopReason;
import org.negdsd.TickingClock;
import org.negdsd.graph.SignedGraph;
import org.negdsd.graph.WeightingScheme;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.peel.HeuristicPeeler;
import org.negdsd.peel.Peeler;
import org.negdsd.uncertain.RiskAverse;

/** Time here is a clock that moves when a run looks at it, reports progress or calls its user. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
  private static final HardGraphs HARD = HardGraphs.of(100, 3000);

  /** The looks and reports with which a stopped run unwinds. */
  private static final int UNWINDING = 60;

  /** What weighing may take beyond the limit. */
  private static final int GRACE = 300;

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  private static List<? extends Result<?>> call(Query<?, ?, ?> query, Random random) {
    int count = random.nextBoolean() ? 1 : Integer.MAX_VALUE;
    boolean sweep = random.nextInt(4) == 0;
    return sweep && query instanceof RiskAverse<?> risk ? risk.frontier() : query.top(count);
  }

  @Property(tries = 200, seed = "70")
  void everyQueryEndsSoonAfterItsLimitOrAnInterrupt(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    long limit = (long) Math.pow(2000, random.nextDouble()) - 1;
    boolean interrupt = random.nextBoolean();
    Thread caller = Thread.currentThread();
    TickingClock clock =
        new TickingClock(
            now -> {
              assertThat(now).isLessThan(limit + GRACE + UNWINDING);
              if (interrupt && now >= limit) {
                caller.interrupt();
              }
            });
    AtomicLong weighed = new AtomicLong(Long.MAX_VALUE);
    Query<Integer, ?, ?> query =
        clock
            .drive(HARD.draw(random))
            .threads(1 + random.nextInt(3))
            .onProgress(progress -> weighed.accumulateAndGet(clock.tick(), Math::min));
    List<? extends Result<?>> groups =
        call(interrupt ? query : query.timeLimit(Duration.ofMillis(limit)), random);
    boolean flagIsSet = Thread.interrupted();

    assertThat(clock.millis() - UNWINDING).isLessThanOrEqualTo(Math.max(limit, weighed.get()));
    assertThat((long) groups.size()).isBetween(1L, limit + 2);
    assertThat(flagIsSet).isEqualTo(interrupt && clock.millis() > limit);
    assertThat(groups)
        .allSatisfy(group -> assertThat(group.upperBound()).isGreaterThanOrEqualTo(group.value()))
        .extracting(Result::stopReason)
        .doesNotContain(interrupt ? StopReason.TIME_LIMIT : StopReason.INTERRUPTED);
  }

  @Property(tries = 1500, seed = "71")
  void boundsAreTrueWhereverTheClockStopsRun(@ForAll("seeds") long seed) {
    Case test = new Case(seed);
    Query<Integer, ?, ?> query = new TickingClock(now -> {}).drive(test.limit(test.draw()));
    query = test.random.nextInt(4) == 0 ? query.heuristic(0.25, 4) : query.exact();
    test.check(query.timeLimit(Duration.ofMillis(test.random.nextInt(60))), false);
  }

  @Test
  void listOfProvedGroupsEndsWithTheReason() {
    DenseSubgraph<Integer> lone =
        DenseSubgraph.of(SignedGraph.fromArrays(200_000, new int[0], new int[0], new double[0]));
    assertThat(lone.timeLimit(Duration.ZERO).top(200_000))
        .extracting(Result::stopReason)
        .containsExactly(StopReason.OPTIMAL, StopReason.TIME_LIMIT);

    Thread.currentThread().interrupt();
    List<Result<Integer>> groups = lone.top(200_000);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(groups)
        .extracting(Result::stopReason)
        .containsExactly(StopReason.OPTIMAL, StopReason.INTERRUPTED);
    assertThat(groups.get(1).upperBound()).isZero();
  }

  @Test
  void unfinishedFrontierSaysSo() {
    assertThat(RiskAverse.of(HARD.signed()).timeLimit(Duration.ZERO).frontier().get(0).remarks())
        .anyMatch(remark -> remark.contains("stopped"));
  }

  @Test
  void ratioThatUnderflowsEndsWithoutAnyLimit() {
    SignedGraph<Integer> loop = SignedGraph.<Integer>builder().addVertex(0, 1e-200).build();
    Result<Integer> result = RiskAverse.of(loop).lambda(0, 1e200).exact().run();
    assertThat(result.vertices()).containsExactly(0);
    assertThat(result.upperBound()).isPositive().isLessThan(1e-300);
  }

  @Test
  void slowSchemeIsCutShort() {
    for (boolean local : new boolean[] {false, true}) {
      TickingClock clock = new TickingClock(now -> {});
      Exclusion<Integer, String> slow =
          Exclusion.of(HARD.layered()).scheme(WeightingScheme.of(edge -> clock.tick(), edge -> 0));
      Result<Integer> result =
          clock.drive(local ? slow.around(0).hops(2) : slow).timeLimit(Duration.ofMillis(50)).run();
      assertThat(clock.millis()).isLessThan(1000);
      assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
      assertThat(result.vertices()).isEmpty();
      assertThat(result.upperBound()).isInfinite();
      assertThat(result.remarks()).singleElement().asString().contains("weighing");
    }
  }

  @Test
  void peelerMayGiveUpOnAnInterruptButNotWithoutOne() {
    List<Peeler> peelers =
        List.of(graph -> new HeuristicPeeler(2).removalOrder(graph), graph -> new int[0]);
    for (Peeler wrapped : peelers) {
      Result<Integer> result =
          DenseSubgraph.of(HARD.signed())
              .peeler(
                  graph -> {
                    Thread.currentThread().interrupt();
                    return wrapped.removalOrder(graph);
                  })
              .run();
      assertThat(Thread.interrupted()).isTrue();
      assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    }
    Peeler cancelled =
        graph -> {
          throw new CancellationException();
        };
    assertThatThrownBy(DenseSubgraph.of(HARD.signed()).peeler(cancelled)::run)
        .isInstanceOf(CancellationException.class);
  }

  /** Joining a required vertex to a far clique is a Steiner problem, so the work limit holds. */
  @Test
  void withoutNegativeEdgesOnlyConnectingRequiredVerticesNeedsWork() {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, 6).forEach(v -> builder.addEdge(v, v + 1, 0.1));
    builder.addEdge(6, 7, 9).addEdge(7, 8, 9).addEdge(6, 8, 9);
    DenseSubgraph<Integer> query = DenseSubgraph.of(builder.build()).workLimit(0);
    assertThat(query.connected().run().isOptimal()).isTrue();
    assertThat(query.containing(0).run().isOptimal()).isTrue();
    assertThat(query.containing(0).connected().run().stopReason()).isEqualTo(StopReason.WORK_LIMIT);
  }
}
