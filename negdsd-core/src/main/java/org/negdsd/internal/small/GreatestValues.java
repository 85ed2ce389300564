package org.negdsd.internal.small;

import java.util.Arrays;
import org.negdsd.internal.run.Thresholds;

/** The greatest few of the numbers that it is shown. */
final class GreatestValues {
  /** In ascending order. */
  private final long[] values = new long[Thresholds.MAX_SMALL_GROUP + 1];

  private int count;

  void reset(int wanted) {
    count = wanted;
    Arrays.fill(values, 0, count, 2 * Units.HOPELESS);
  }

  void add(long value) {
    if (value > values[0]) {
      int i = 1;
      for (; i < count && values[i] < value; i++) {
        values[i - 1] = values[i];
      }
      values[i - 1] = value;
    }
  }

  long least() {
    return values[0];
  }

  long sum() {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += values[i];
    }
    return sum;
  }
}
