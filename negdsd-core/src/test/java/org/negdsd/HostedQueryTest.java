package org.negdsd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.negdsd.testing.Hosts;
import org.negdsd.testing.RandomGraphs;

/** Queries on the threads and in the memory of someone else's program. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HostedQueryTest {
  private static final DenseSubgraph<Integer> HARD =
      DenseSubgraph.of(RandomGraphs.tangled(1, 300, 100)).workLimit(40_000_000).threads(16);
  private static final Result<Integer> ALONE = HARD.threads(1).run();

  private static void assertSameAsAlone(Result<Integer> result) {
    assertThat(result.vertices()).isEqualTo(ALONE.vertices());
    assertThat(result.upperBound()).isEqualTo(ALONE.upperBound());
  }

  @ParameterizedTest
  @MethodSource("org.negdsd.testing.Hosts#executors")
  void anyExecutorGivesTheSameAnswerAndNoThreadIsStarted(Executor executor) {
    AtomicInteger asked = new AtomicInteger();
    assertSameAsAlone(
        HARD.executor(
                task -> {
                  asked.incrementAndGet();
                  executor.execute(task);
                })
            .onProgress(progress -> assertThat(Hosts.ownThreads()).isZero())
            .run());
    assertThat(asked).hasPositiveValue();
  }

  @Test
  void runsOnTheOnlyThreadOfItsOwnExecutor() throws Exception {
    ExecutorService one = Executors.newSingleThreadExecutor();
    try {
      assertSameAsAlone(one.submit(HARD.executor(one)::run).get());
    } finally {
      one.shutdownNow();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 16})
  void startsFewerThreadsThanItMayUseAndEndsThem(int threads) {
    Set<Thread> seen = new HashSet<>();
    assertSameAsAlone(
        HARD.threads(threads)
            .onProgress(progress -> seen.addAll(Thread.getAllStackTraces().keySet()))
            .run());
    assertThat(seen)
        .filteredOn(thread -> thread.getName().startsWith("negdsd"))
        .hasSizeBetween(1, threads - 1)
        .noneMatch(Thread::isAlive);
  }

  @Test
  void provesTheSameOptimumInAnyMemory() {
    DenseSubgraph<Integer> query = DenseSubgraph.of(RandomGraphs.tangled(2, 45, 30)).exact();
    double optimum = query.run().value();
    for (long bytes : new long[] {0, 100_000, 2_000_000, Long.MAX_VALUE}) {
      Result<Integer> result = query.memoryLimit(bytes).run();
      assertThat(result.isOptimal()).isTrue();
      assertThat(result.value()).isEqualTo(optimum);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> query.memoryLimit(-1))
        .withMessageContaining("memory limit");
  }
}
