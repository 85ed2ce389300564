package org.negdsd.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TeamTest {
  @Test
  void runsEachTaskOnceAndAddsInOrder() {
    try (Team team = new Team(8)) {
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
    try (Team team = new Team(3)) {
      assertThatThrownBy(() -> team.run(50, i -> Objects.checkIndex(i, 49)))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThat(team.sum(4, i -> i)).isEqualTo(6);
    }
  }
}
