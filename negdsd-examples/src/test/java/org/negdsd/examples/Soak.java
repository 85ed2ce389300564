package org.negdsd.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.negdsd.DenseSubgraph;
import org.negdsd.Query;
import org.negdsd.Result;
import org.negdsd.TickingClock;
import org.negdsd.TwoCamps;
import org.negdsd.graph.SignedGraph;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.multilayer.MultilayerGraph;

/** The programs that {@link SoakTest} runs in a JVM with a small heap. Each throws on a fault. */
final class Soak {
  private static final int CALLERS = 8;
  private static final long MEGABYTE = 1 << 20;

  private Soak() {}

  public static void main(String[] args) throws Exception {
    int factor = Integer.parseInt(args[1]);
    switch (args[0]) {
      case "service" -> service(factor);
      case "tree" -> tree(factor);
      case "camps" -> camps();
      default -> results();
    }
  }

  /** Doubled, either graph would need several times the heap. */
  private static void camps() {
    Random random = new Random(1);
    for (int size : new int[] {500, 12_000}) {
      int[] sources = random.ints(120_000, 0, size).toArray();
      int[] targets = random.ints(120_000, 0, size).toArray();
      double[] weights = random.ints(120_000, 0, 3).mapToDouble(i -> i == 0 ? -1 : 1).toArray();
      SignedGraph<Integer> graph = SignedGraph.fromArrays(size, sources, targets, weights);

      // All vertices in one camp are worth a third of the edges for each.
      assertThat(TwoCamps.of(graph).hostility(1).run().value()).isGreaterThan(39_000.0 / size);
    }
  }

  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  /** The first wave loads the classes, so the second may leave nothing. */
  private static void service(int factor) throws Exception {
    HardGraphs graphs = HardGraphs.of(120, 300);
    wave(graphs, 0, 6);
    long memory = heapInUse();
    wave(graphs, CALLERS, 15 * factor);
    assertThat(heapInUse() - memory).isLessThan(MEGABYTE);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("negdsd"));
  }

  private static void wave(HardGraphs graphs, int firstSeed, int requests) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(CALLERS + 1);
    List<Callable<Void>> callers = new ArrayList<>();
    for (int caller = 0; caller < CALLERS; caller++) {
      Random random = new Random(firstSeed + caller);
      callers.add(
          () -> {
            for (int i = 0; i < requests; i++) {
              Query<Integer, ?, ?> query = graphs.draw(random).threads(1 + random.nextInt(4));
              request(random.nextBoolean() ? query.executor(pool) : query, random);
            }
            return null;
          });
    }
    try {
      for (Future<Void> caller : pool.invokeAll(callers)) {
        caller.get();
      }
    } finally {
      pool.shutdownNow();
    }
    assertThat(pool.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
  }

  /** Ends by a time limit, an interrupt or a listener that throws, unless it is done before. */
  private static void request(Query<Integer, ?, ?> plain, Random random) {
    long limit = random.nextInt(700);
    int trouble = random.nextInt(3);
    Thread caller = Thread.currentThread();
    IOException failure = new IOException("the client has gone");
    AtomicInteger thrown = new AtomicInteger();
    TickingClock clock =
        new TickingClock(
            now -> {
              if (trouble == 0 && now == limit) {
                caller.interrupt();
              }
            });
    Query<Integer, ?, ?> query =
        clock
            .drive(plain)
            .timeLimit(Duration.ofMillis(trouble == 1 ? limit : limit + 300))
            .onProgress(
                progress -> {
                  assertThat(Thread.currentThread()).isSameAs(caller);
                  if (trouble == 2 && clock.millis() >= limit) {
                    thrown.incrementAndGet();
                    Soak.<RuntimeException>raise(failure);
                  }
                });
    try {
      for (Result<Integer> group : query.top(1 + random.nextInt(3))) {
        assertThat(group.upperBound()).isGreaterThanOrEqualTo(group.value());
      }
      assertThat(thrown).hasValue(0);
    } catch (Exception caught) {
      assertThat(caught).isSameAs(failure);
      assertThat(thrown).hasValue(1);
    }
    Thread.interrupted();
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void raise(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** Long enough for every tree to fill whatever it may. */
  private static void tree(int factor) {
    Result<Integer> result =
        DenseSubgraph.of(HardGraphs.of(120, 0).signed()).workLimit(1_500_000_000L * factor).run();
    assertThat(result.value()).isPositive().isLessThanOrEqualTo(result.upperBound());
  }

  /** Each run weighs 100,000 edges, and its group is one of them. */
  private static void results() {
    MultilayerGraph.Builder<Integer, String> builder = MultilayerGraph.builder();
    IntStream.range(2, 100_000).forEach(v -> builder.addEdge(0, v, "reply", 0.001));
    Exclusion<Integer, String> query = Exclusion.of(builder.addEdge(0, 1, "reply", 9).build());
    List<Result<Integer>> kept = new ArrayList<>(List.of(query.around(0).run()));
    long memory = heapInUse();
    for (int i = 0; i < 5; i++) {
      kept.add(query.run());
      kept.add(query.around(0).run());
    }
    assertThat(heapInUse() - memory).isLessThan(MEGABYTE / 4);
    assertThat(kept).allSatisfy(result -> assertThat(result.vertices()).containsExactly(0, 1));
    assertThat(kept.get(1).subgraph().positiveWeight(0, 1)).isEqualTo(9);
  }
}
