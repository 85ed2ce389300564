package org.negdsd.internal.run;

import static com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.negdsd.testing.Hosts;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
  @ParameterizedTest
  @MethodSource("org.negdsd.testing.Hosts#executors")
  void runsEachTaskOnceAndAddsInOrder(Executor executor) {
    try (Workers workers = new Workers(8, executor)) {
      for (int tasks = 0; tasks < 300; tasks++) {
        int[] runs = new int[tasks];
        double sum = workers.sum(tasks, i -> workers.sum(3, j -> j) * ++runs[i] / (i + 1.0));
        assertThat(IntStream.of(runs)).allMatch(count -> count == 1);
        assertThat(sum)
            .isEqualTo(
                IntStream.range(0, tasks).mapToDouble(i -> 3 / (i + 1.0)).reduce(0, Double::sum));
      }
    }
  }

  /** Each task waits until both have begun, so task 1 is on a helper. */
  private static void runPair(Workers workers, IntConsumer task) {
    CountDownLatch begun = new CountDownLatch(2);
    workers.run(
        2,
        i -> {
          begun.countDown();
          awaitUninterruptibly(begun);
          task.accept(i);
        });
  }

  @Test
  void handsAnyFailureOfHelperToTheCaller() {
    try (Workers workers = new Workers(2, null)) {
      for (Throwable thrown :
          List.of(new IOException(), new Throwable(), new StackOverflowError(), new Error())) {
        Halt halt = new Halt(Halt.Limit.TIME);
        assertThatThrownBy(() -> runPair(workers, i -> Hosts.raise(i == 1 ? thrown : halt)))
            .isSameAs(thrown);
      }
      assertThatThrownBy(() -> runPair(workers, i -> Hosts.raise(new IOException("task " + i))))
          .hasMessage("task 0");
      assertThat(workers.sum(4, i -> i)).isEqualTo(6);
    }
  }

  @Test
  void failureDropsTheTasksThatHaveNotBegun() {
    AtomicInteger begun = new AtomicInteger();
    Workers workers = new Workers(4, task -> {});
    assertThatThrownBy(() -> workers.run(9, i -> begun.addAndGet(1 / (2 - i) + 1)))
        .isInstanceOf(ArithmeticException.class);
    assertThat(begun).hasValue(3);
  }

  @Test
  void failureOfTheExecutorReachesTheCaller() {
    IllegalStateException broken = new IllegalStateException();
    Workers workers = new Workers(2, task -> Hosts.raise(broken));
    assertThatThrownBy(() -> workers.run(2, i -> {})).isSameAs(broken);
  }

  @Test
  void nestedTasksStartNoMoreThreadsThanWereGivenAndLeaveNone() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    AtomicInteger done = new AtomicInteger();
    IntConsumer task =
        i -> {
          threads.add(Thread.currentThread());
          LockSupport.parkNanos(200_000);
          done.incrementAndGet();
        };
    try (Workers workers = new Workers(3, null)) {
      for (int round = 0; round < 10; round++) {
        runPair(workers, outer -> workers.run(5, task));
        LockSupport.parkNanos(2_000_000);
      }
      Thread.currentThread().interrupt();
    }
    assertThat(Thread.interrupted()).isTrue();
    assertThat(done).hasValue(100);
    assertThat(threads).hasSizeBetween(2, 3);
    assertThat(threads).filteredOn(Thread::isAlive).containsExactly(Thread.currentThread());
  }

  @Test
  void fullExecutorIsNotFloodedAndItsLateTasksDoNothing() {
    List<Runnable> queue = new ArrayList<>();
    AtomicInteger done = new AtomicInteger();
    try (Workers workers = new Workers(4, queue::add)) {
      for (int round = 0; round < 100; round++) {
        workers.run(10, i -> done.incrementAndGet());
      }
      workers.cancel(workers.fork(done::incrementAndGet));
    }
    assertThat(queue).hasSize(3);
    queue.forEach(Runnable::run);
    assertThat(done).hasValue(1000);
  }
}
