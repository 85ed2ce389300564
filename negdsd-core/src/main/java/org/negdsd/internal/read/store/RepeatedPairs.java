package org.negdsd.internal.read.store;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Finds rows that join the same pair in the same layer. */
public final class RepeatedPairs {
  private final RowStore store;
  private final long seed = ThreadLocalRandom.current().nextLong();

  public RepeatedPairs(RowStore store) {
    this.store = store;
  }

  /** Keeps the first row of each pair, and returns how many rows went. */
  public int keepFirst() {
    int[] first = firstRows(null);
    return store.retain(row -> first[row] == row);
  }

  /** For each of some rows, or of all for null, the place among them of its pair's first row. */
  public int[] firstRows(int @Nullable [] rows) {
    int size = rows == null ? store.size : rows.length;
    int[] slots = new int[size + size / 2 + 1];
    int[] first = new int[size];
    for (int i = 0; i < size; i++) {
      int row = rows == null ? i : rows[i];
      long hash = HashCommon.murmurHash3(HashCommon.murmurHash3(pair(row) ^ seed) + layer(row));
      int slot = (int) (((hash >>> 32) * slots.length) >>> 32);
      while (slots[slot] != 0
          && !isSamePair(row, rows == null ? slots[slot] - 1 : rows[slots[slot] - 1])) {
        slot = slot + 1 == slots.length ? 0 : slot + 1;
      }
      if (slots[slot] == 0) {
        slots[slot] = i + 1;
      }
      first[i] = slots[slot] - 1;
    }
    return first;
  }

  private boolean isSamePair(int row, int other) {
    return pair(row) == pair(other) && layer(row) == layer(other);
  }

  private long pair(int row) {
    return (long) Math.min(store.source[row], store.target[row]) << 32
        | Math.max(store.source[row], store.target[row]);
  }

  private int layer(int row) {
    return store.layered ? store.layer[row] : 0;
  }
}
