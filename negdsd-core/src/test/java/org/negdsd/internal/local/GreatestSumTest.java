package org.negdsd.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Example;

class GreatestSumTest {
  /** A sum that wrapped round would prune a set that it should keep. */
  @Example
  void loadsOfHugePartDoNotOverflow() {
    GreatestSum sum = new GreatestSum(100_000);
    for (int v = 0; v < 100_000; v++) {
      sum.add(1L << 47);
    }
    assertThat(sum.of(100_000)).isEqualTo(GreatestSum.PLENTY);
  }
}
