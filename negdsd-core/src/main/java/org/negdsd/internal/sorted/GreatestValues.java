package org.negdsd.internal.sorted;

import java.util.Arrays;
import org.negdsd.internal.run.Thresholds;

/** The greatest few of the numbers that it is shown. */
public final class GreatestValues {
  /** In ascending order. */
  private final long[] values = new long[Thresholds.MAX_SMALL_GROUP + 1];

  private int count;

  public void reset(int wanted) {
    reset(wanted, 2 * Units.HOPELESS);
  }

  /** Starts as if it had been shown one number many times. */
  void reset(int wanted, long plenty) {
    count = wanted;
    Arrays.fill(values, 0, count, plenty);
  }

  /** The greatest is at 0. */
  long fromTop(int place) {
    return values[count - 1 - place];
  }

  public void add(long value) {
    if (value > values[0]) {
      int i = 1;
      for (; i < count && values[i] < value; i++) {
        values[i - 1] = values[i];
      }
      values[i - 1] = value;
    }
  }

  public long least() {
    return values[0];
  }

  public long sum() {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += values[i];
    }
    return sum;
  }
}
