package org.negdsd.io;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** Finds rows that join the same pair in the same layer. */
final class RepeatedPairs {
  private final RowStore store;
  private final long seed = ThreadLocalRandom.current().nextLong();

  RepeatedPairs(RowStore store) {
    this.store = store;
  }

  /** Keeps the first row of each pair, and returns how many rows went. */
  int keepFirst() {
    int[] first = firstRows();
    return store.retain(row -> first[row] == row);
  }

  /**
   * If every edge that is no loop is listed once in each direction with equal values, keeps one of
   * each. Returns how many rows went.
   *
   * @param tolerance the relative difference up to which values are equal
   */
  int dropMirror(double tolerance) {
    // The directions of a mirrored list cancel, which rules nearly all others out in one pass.
    long balance = 0;
    for (int row = 0; row < store.size; row++) {
      long source = store.source[row];
      long target = store.target[row];
      balance += (source - target) * (source * target + 1);
    }
    if (balance != 0) {
      return 0;
    }
    int[] first = firstRows();
    int[] mirrors = new int[store.size];
    for (int row = 0; row < store.size; row++) {
      if (first[row] != row && !isLoop(row)) {
        if (store.source[row] == store.source[first[row]]
            || !equalValues(row, first[row], tolerance)) {
          return 0;
        }
        mirrors[first[row]]++;
      }
    }
    if (IntStream.range(0, store.size)
        .anyMatch(row -> first[row] == row && !isLoop(row) && mirrors[row] != 1)) {
      return 0;
    }
    return store.retain(row -> first[row] == row || isLoop(row));
  }

  private boolean isLoop(int row) {
    return store.source[row] == store.target[row];
  }

  private boolean equalValues(int row, int other, double tolerance) {
    for (double[] column : store.values) {
      if (column[row] != column[other]
          && !(Math.abs(column[row] - column[other])
              <= tolerance * Math.min(Math.abs(column[row]), Math.abs(column[other])))) {
        return false;
      }
    }
    return true;
  }

  private long pair(int row) {
    return (long) Math.min(store.source[row], store.target[row]) << 32
        | Math.max(store.source[row], store.target[row]);
  }

  private int layer(int row) {
    return store.layered ? store.layer[row] : 0;
  }

  /** For each row, the first row of its pair. */
  private int[] firstRows() {
    int[] slots = new int[store.size + store.size / 2 + 1];
    int[] first = new int[store.size];
    for (int row = 0; row < store.size; row++) {
      long pair = pair(row);
      int slot =
          Math.floorMod(
              HashCommon.murmurHash3(HashCommon.murmurHash3(pair ^ seed) + layer(row)),
              slots.length);
      while (slots[slot] != 0
          && (pair(slots[slot] - 1) != pair || layer(slots[slot] - 1) != layer(row))) {
        slot = slot + 1 == slots.length ? 0 : slot + 1;
      }
      if (slots[slot] == 0) {
        slots[slot] = row + 1;
      }
      first[row] = slots[slot] - 1;
    }
    return first;
  }
}
