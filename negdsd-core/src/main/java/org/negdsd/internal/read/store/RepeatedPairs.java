package org.negdsd.internal.read.store;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.BitSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds rows that join the same pair and, if so wanted, are in the same layer. */
public final class RepeatedPairs {
  private final RowStore store;
  private final boolean byLayer;
  private final long seed = ThreadLocalRandom.current().nextLong();

  public RepeatedPairs(RowStore store, boolean byLayer) {
    this.byLayer = byLayer;
    this.store = store;
  }

  /** Keeps the first row of each pair that is a tie, or else its first. Returns how many went. */
  public int keepFirst(IntPredicate isNoTie) {
    int[] first = firstRows(null);
    BitSet kept = new BitSet(store.size);
    for (int row = 0; row < store.size; row++) {
      if (first[row] == row) {
        kept.set(row);
      } else if (kept.get(first[row]) && isNoTie.test(first[row]) && !isNoTie.test(row)) {
        kept.clear(first[row]);
        kept.set(row);
      }
    }
    return store.retain(kept::get);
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
    return byLayer ? store.layer[row] : 0;
  }
}
