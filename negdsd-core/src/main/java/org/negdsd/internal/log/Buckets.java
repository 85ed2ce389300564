package org.negdsd.internal.log;

import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;

/**
 * The numbers from 0 to some count, sorted by a key. Those of one key stay in ascending order.
 *
 * @param start where the items of each key begin, and last where all end
 */
@SuppressWarnings("ArrayRecordComponent") // These are never compared.
public record Buckets(int[] start, int[] items) {
  /** An item with a negative key is left out. */
  public static Buckets of(int count, int keys, IntUnaryOperator keyOf, LongConsumer checkpoint) {
    int[] start = new int[keys + 1];
    for (int item = 0; item < count; item++) {
      int key = keyOf.applyAsInt(item);
      start[key + 1] += key < 0 ? 0 : 1;
    }
    for (int key = 0; key < keys; key++) {
      start[key + 1] += start[key];
    }
    int[] next = start.clone();
    int[] items = new int[start[keys]];
    for (int item = 0; item < count; item++) {
      checkpoint.accept(1);
      int key = keyOf.applyAsInt(item);
      if (key >= 0) {
        items[next[key]++] = item;
      }
    }
    return new Buckets(start, items);
  }
}
