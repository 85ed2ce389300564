package org.negdsd.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.StopReason;
import org.negdsd.events.RandomLogs.Row;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.time.Lengths;
import org.negdsd.internal.time.Times;
import org.negdsd.peel.Peeler;

class BurstsTest {
  private static final double SLACK = 1e-9;

  /** A random query, with the oracle and the limits that say the same. */
  private record Case(
      Bursts<Integer> query, BurstOracle oracle, BurstOracle.Limits limits, double width) {
    static Case of(long seed) {
      Random random = new Random(seed);
      List<Row> rows =
          RandomLogs.rows(
              random,
              3 + random.nextInt(5),
              2 + random.nextInt(50),
              2 + random.nextInt(12),
              random.nextBoolean());
      EventLog<Integer> log = RandomLogs.log(rows);
      double width = random.nextInt(4) == 0 ? 1.5 : 1;
      boolean damped = random.nextBoolean();
      double power = random.nextInt(3) / 2.0;
      List<Integer> names = log.vertices();
      List<Integer> required =
          random.nextInt(4) == 0
              ? names.subList(0, 1 + random.nextInt(names.size()) / 2)
              : List.of();
      List<Integer> leftOut =
          names.stream().filter(v -> !required.contains(v) && random.nextInt(10) == 0).toList();
      BurstOracle.Limits limits =
          new BurstOracle.Limits(
              bits(names) & ~bits(leftOut),
              bits(required),
              random.nextInt(3) == 0 ? 2 + random.nextInt(4) : 1,
              random.nextInt(3) == 0 ? 2 + random.nextInt(4) : 99,
              random.nextInt(3) == 0);
      Bursts<Integer> query =
          Bursts.of(log)
              .bin(width)
              .damping(damped)
              .discountHubs(power)
              .minSize(limits.min())
              .maxSize(limits.max())
              .containingAll(required)
              .withoutAll(leftOut)
              .memoryLimit(random.nextInt(4) == 0 ? random.nextInt(50_000) : 1 << 28);
      return new Case(
          limits.connected() ? query.connected() : query,
          new BurstOracle(rows, width, damped, power),
          limits,
          width);
    }

    /** Checks each value and bound, and returns the best value in what the list leaves. */
    double check(List<BurstResult<Integer>> bursts, boolean complete) {
      BurstOracle.Limits now = limits;
      for (BurstResult<Integer> burst : bursts) {
        double best = oracle.best(now);
        assertThat(burst.upperBound()).isGreaterThanOrEqualTo(best - SLACK);
        if (burst.size() == 0) {
          assertThat(burst.stopReason() != StopReason.INFEASIBLE || best < SLACK).isTrue();
          return best;
        }
        long start = Math.round(burst.from() / width);
        long end = Math.round(burst.until() / width) - 1;
        assertThat(burst.value())
            .isCloseTo(oracle.value(bits(burst.vertices()), start, end, now), within(SLACK));
        assertThat(
                (burst.weight() - burst.usualWeight())
                    / burst.size()
                    / Math.pow(end - start + 1.0, 0.25))
            .isCloseTo(burst.value(), within(SLACK));
        if (complete) {
          assertThat(burst.value()).isCloseTo(best, within(10 * SLACK));
          assertThat(burst.isOptimal() || Math.abs(best) < SLACK).as("%s", burst).isTrue();
        }
        oracle.take(bits(burst.vertices()), start, end);
        now = new BurstOracle.Limits(now.among(), 0, now.min(), now.max(), now.connected());
      }
      return oracle.best(now);
    }
  }

  private static int bits(Collection<Integer> vertices) {
    return vertices.stream().mapToInt(v -> 1 << v).sum();
  }

  @Property(tries = 1500, seed = "1")
  void eachBurstIsTheBestOfAllSetsInAllIntervals(@ForAll long seed) {
    Case one = Case.of(seed);
    List<BurstResult<Integer>> bursts = one.query.exact().top(5);
    boolean forced = one.limits.min() > 1 || one.limits.required() != 0;

    double left = one.check(bursts, true);

    assertThat(bursts.subList(1, bursts.size())).allMatch(burst -> burst.value() > 0);
    assertThat(bursts.size() == 5 || left < SLACK).isTrue();
    if (forced && one.oracle.bins() > 1 && bursts.get(0).size() == 0) {
      assertThat(left).isEqualTo(Double.NEGATIVE_INFINITY);
    }
  }

  @Property(tries = 500, seed = "2")
  void boundsHoldWhenTheWorkRunsOut(@ForAll long seed) {
    Case one = Case.of(seed);
    one.check(one.query.workLimit(Math.floorMod(seed * 7919, 20_000)).top(3), false);
  }

  @Property(tries = 200, seed = "3")
  void boundsHoldWhenAnInterruptComesAtAnyReport(@ForAll long seed) {
    Case one = Case.of(seed);
    AtomicInteger reports = new AtomicInteger(Math.floorMod(seed, 8));
    List<BurstResult<Integer>> bursts =
        one.query
            .onProgress(
                progress -> {
                  if (reports.decrementAndGet() < 0) {
                    Thread.currentThread().interrupt();
                  }
                })
            .top(4);
    Thread.interrupted();

    one.check(bursts, false);
  }

  @Property(tries = 8, seed = "4")
  void threadsDoNotChangeTheList(@ForAll long seed) {
    Bursts<Integer> query =
        Bursts.of(RandomLogs.log(RandomLogs.rows(new Random(seed), 60, 3000, 40, true)))
            .workLimit(2_000_000);

    assertThat(
            Stream.of(1, 2, 8)
                .map(
                    threads ->
                        query.threads(threads).top(3).stream()
                            .map(
                                burst ->
                                    List.of(
                                        burst.vertices(),
                                        burst.from(),
                                        burst.until(),
                                        burst.value(),
                                        burst.upperBound()))
                            .toList())
                .distinct())
        .hasSize(1);
  }

  private static EventLog.Builder<String> ringAt(double time) {
    EventLog.Builder<String> builder = EventLog.builder();
    for (int day = 0; day < 50; day++) {
      builder.add("p" + day % 7, "p" + (day + 1) % 7, time + (day - 25) * Lengths.DAY);
    }
    return builder
        .add("a", "b", time)
        .add("b", "c", time + 1)
        .add("c", "a", time + 2)
        .add("a", "d", time)
        .add("b", "d", time)
        .add("c", "d", time);
  }

  @Example
  void timesBefore1970FallInTheirOwnBins() {
    double time = Times.seconds(Instant.parse("1914-06-28T10:50:00Z"));
    BurstResult<String> burst = Bursts.of(ringAt(time).build()).run();

    assertThat(burst.vertices()).containsExactlyInAnyOrder("a", "b", "c", "d");
    assertThat(List.of(burst.from(), burst.until(), burst.bin()))
        .containsExactly(time - 3000, time + 600, 3600.0);
    assertThat(burst.events().size()).isEqualTo(6);
  }

  @Example
  void strayTimeIsNamedAndItsEmptyBinsCostNothing() {
    Bursts<String> query =
        Bursts.of(ringAt(1.7e9).add("p1", "p2", Instant.parse("2123-11-14T00:00:00Z")).build());
    BurstResult<String> burst = query.bin(0.001).workLimit(5_000_000).run();

    assertThat(burst.isOptimal()).isTrue();
    assertThat(query.run().remarks())
        .singleElement()
        .asString()
        .contains("2123-11-14", "--until", "bins wide");
  }

  @Example
  void logsWithoutBurstsSayWhy() {
    EventLog.Builder<String> builder = EventLog.builder();
    assertNoBurst(Bursts.of(builder.build()), "no rows");
    assertNoBurst(Bursts.of(builder.add("a", "a", 5).build()), "ends are equal: 1");
    assertNoBurst(Bursts.of(builder.add("a", "b", 5).build()), "Every row has the time 5");
    assertNoBurst(Bursts.of(builder.add("a", "b", 6).build()).bin(10), "--bin");
    assertNoBurst(Bursts.of(builder.build()), "ends are equal");
  }

  private static void assertNoBurst(Bursts<String> query, String cause) {
    assertThat(query.top(3))
        .singleElement()
        .satisfies(
            none -> {
              assertThat(none.stopReason()).isEqualTo(StopReason.INFEASIBLE);
              assertThat(none.events().size()).isZero();
              assertThat(String.join(" ", none.remarks())).contains(cause);
            });
  }

  @Example
  void defaultBinIsTheLeastThatGivesThreeThousand() {
    Map<Double, Double> widthBySpan =
        Map.of(
            2999.0, 1.0, 3000.0, 60.0, 2e6, 3600.0, 3e8, 7 * Lengths.DAY, 1e10, 60 * Lengths.DAY);
    widthBySpan.forEach(
        (span, width) ->
            assertThat(
                    Bursts.of(EventLog.<Integer>builder().add(1, 2, 0).add(3, 4, span).build())
                        .run()
                        .bin())
                .isEqualTo(width));
  }

  @Example
  void optionsWithoutMeaningAreRefused() {
    Bursts<String> query = Bursts.of(ringAt(1.7e9).build());

    assertThatIllegalArgumentException()
        .isThrownBy(() -> query.around("a"))
        .withMessageContaining("--containing");
    assertThatIllegalArgumentException().isThrownBy(query::charikar).withMessageContaining("peel");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                query.peeler(
                    new Peeler() {
                      @Override
                      public int[] removalOrder(SignedGraph<?> graph) {
                        return new int[0];
                      }
                    }))
        .withMessageContaining("peel");
    assertThatIllegalArgumentException().isThrownBy(() -> query.bin(0));
    assertThatIllegalArgumentException().isThrownBy(() -> query.discountHubs(-1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> query.bin(1e-9).run())
        .withMessageContaining("too narrow");
  }
}
