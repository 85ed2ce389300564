package org.negdsd.internal.peel;

import org.negdsd.internal.storage.Rows;

/**
 * Loads the rows and keys that a peel is about to need. In the peel each cache miss waits for the
 * last, since a removal decides the next. Here the removals are guessed in waves, so the misses of
 * a wave overlap. Java has no prefetch, but loads that nothing waits for do the same. A wrong guess
 * costs only time.
 */
final class Lookahead {
  /** More vertices than this would push the first ones out of the cache again. */
  private static final int MAX_VERTICES = 8192;

  private static final int MAX_ENTRIES = 1 << 16;

  /** Longer rows are read in order, which the processor foresees by itself. */
  private static final int LONG_ROW = 128;

  private final Rows rows;
  private final double[] key;
  private final long[] present;
  private final double positiveFactor;
  private final long[] guessed;
  private final int[] queue = new int[MAX_VERTICES];
  private final int[] from = new int[MAX_VERTICES];
  private final int[] to = new int[MAX_VERTICES];
  private final int[] entries = new int[MAX_ENTRIES + LONG_ROW + 1];
  private int queued;

  /** Keeps the compiler from dropping the loads. */
  @SuppressWarnings("UnusedVariable")
  private long touched;

  Lookahead(Rows rows, double[] key, long[] present, double positiveFactor) {
    this.rows = rows;
    this.key = key;
    this.present = present;
    this.positiveFactor = positiveFactor;
    guessed = new long[present.length];
  }

  /** Names a vertex that is about to go. */
  void expect(int v) {
    if (queued < MAX_VERTICES && (guessed[v >>> 6] >>> v & 1) == 0) {
      guessed[v >>> 6] |= 1L << v;
      queue[queued++] = v;
    }
  }

  /** Loads the expected vertices, and those that any one of them would pull below the ceiling. */
  void load(double ceiling) {
    for (int first = 0; first < queued; ) {
      int end = queued;
      findRows(first, end);
      touchRows(first, end);
      guessNext(sift(first, end), ceiling);
      first = end;
    }
    queued = 0;
  }

  private void findRows(int first, int end) {
    long sum = 0;
    for (int k = first; k < end; k++) {
      int v = queue[k];
      from[k] = rows.start[v];
      to[k] = Math.min(rows.start[v + 1], from[k] + LONG_ROW);
      sum += rows.split[v];
    }
    touched += sum;
  }

  private void touchRows(int first, int end) {
    int[] target = rows.target;

    int last = target.length - 1;
    long sum = 0;
    for (int k = first; k < end; k++) {
      int low = Math.min(from[k], last);
      int high = Math.max(low, to[k] - 1);
      sum +=
          target[low]
              + target[high]
              + Double.doubleToRawLongBits(rows.weight(low))
              + Double.doubleToRawLongBits(rows.weight((low + high) >>> 1))
              + Double.doubleToRawLongBits(rows.weight(high));
    }
    touched += sum;
  }

  /** Lists the entries that lead to live vertices. */
  private int sift(int first, int end) {
    int[] target = rows.target;
    int count = 0;
    for (int k = first; k < end && count < MAX_ENTRIES; k++) {
      for (int i = from[k], stop = to[k]; i < stop; i++) {
        int u = target[i];
        entries[count] = i;
        count += (int) (present[u >>> 6] >>> u) & 1;
      }
    }
    return count;
  }

  private void guessNext(int count, double ceiling) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int i = entries[k];
      int u = rows.target[i];
      entries[kept] = u;
      // The sign bit, since a branch on a key that is still on its way would stall the others.
      kept +=
          (int)
              (Double.doubleToRawLongBits(key[u] - positiveFactor * rows.weight(i) - ceiling)
                  >>> 63);
    }
    for (int k = 0; k < kept; k++) {
      expect(entries[k]);
    }
  }
}
