package org.negdsd.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TeamTest {
  @Test
  void runsEachTaskOnceAndAddsInOrder() {
    try (Team team = new Team(new Parallel(8))) {
      for (int tasks = 0; tasks < 300; tasks++) {
        int[] runs = new int[tasks];
        double sum = team.sum(tasks, i -> ++runs[i] / (i + 1.0));
        assertThat(IntStream.of(runs)).allMatch(count -> count == 1);
        assertThat(sum)
            .isEqualTo(
                IntStream.range(0, tasks).mapToDouble(i -> 1 / (i + 1.0)).reduce(0, Double::sum));
      }
    }
  }

  @Test
  void handsFailureToTheCaller() {
    try (Team team = new Team(new Parallel(3))) {
      assertThatThrownBy(() -> team.run(50, i -> Objects.checkIndex(i, 49)))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThat(team.sum(4, i -> i)).isEqualTo(6);
    }
  }

  @Test
  void nestedTasksUseNoMoreThreadsThanWereGiven() {
    Parallel parallel = new Parallel(3);
    AtomicInteger busy = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    IntConsumer task =
        i -> {
          most.accumulateAndGet(busy.incrementAndGet(), Math::max);
          LockSupport.parkNanos(200_000);
          busy.decrementAndGet();
          done.incrementAndGet();
        };
    parallel.run(
        6,
        outer -> {
          parallel.run(5, task);
          try (Team team = new Team(parallel)) {
            team.run(5, task);
          }
        });
    assertThat(done).hasValue(60);
    assertThat(most).hasValueLessThanOrEqualTo(3);
  }
}
