package org.negdsd.internal.local;

/** Sums the greatest few of the numbers that it is shown, as far as they are positive. */
final class GreatestSum {
  /** More than any partial set can lack, and small enough that adding to it cannot overflow. */
  static final long PLENTY = 1L << 62;

  private final long[] positives;
  private int count;

  GreatestSum(int capacity) {
    positives = new long[capacity + 1];
  }

  void clear() {
    count = 0;
  }

  void add(long value) {
    positives[count] = value;
    count += (int) (-value >>> 63);
  }

  int count() {
    return count;
  }

  /** The sum of at most so many, up to {@link #PLENTY}. It can be asked for only once. */
  long of(int most) {
    int kept = Math.min(count, most);
    if (count > most && most > 0) {
      // The first ones become a heap with the least on top.
      for (int i = kept / 2 - 1; i >= 0; i--) {
        sink(i, positives[i], kept);
      }
      for (int i = kept; i < count; i++) {
        if (positives[i] > positives[0]) {
          sink(0, positives[i], kept);
        }
      }
    }
    long sum = 0;
    for (int i = 0; i < kept; i++) {
      sum = Math.min(PLENTY, sum + positives[i]);
    }
    return sum;
  }

  private void sink(int from, long value, int size) {
    int at = from;
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && positives[child + 1] < positives[child] ? 1 : 0;
      if (positives[child] >= value) {
        break;
      }
      positives[at] = positives[child];
      at = child;
    }
    positives[at] = value;
  }
}
