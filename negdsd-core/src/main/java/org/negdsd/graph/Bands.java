package org.negdsd.graph;

import org.negdsd.internal.run.Workers;

/**
 * A graph's entries, dealt to bands of neighbouring rows. Each entry also has to say which row of
 * its band it is in. Up to two million vertices that fits into the spare bits of its target.
 */
final class Bands {
  /** There are about 2 to this power of bands, and a band has at least as many rows. */
  private static final int COUNT_BITS = 8;

  /** With more bands than this allows, dealing would miss the cache. */
  private static final int MAX_PACKED_BITS = 21;

  final int size;

  /** A band has 2 to this power of rows. */
  final int bits;

  final int count;
  final int[] first;
  int[] target = new int[0];
  double[] weight = new double[0];

  private final int targetBits;
  private final boolean packed;
  private char[] rows = new char[0];

  Bands(int size) {
    this.size = size;
    targetBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    packed = targetBits <= MAX_PACKED_BITS;
    bits =
        Math.min(
            packed ? Integer.SIZE - targetBits : Character.SIZE - 1,
            Math.max(COUNT_BITS, targetBits - COUNT_BITS));
    count = (size >> bits) + 1;
    first = new int[count + 1];
  }

  /** Fresh memory is slow to touch, so the arrays are made side by side. */
  void allocate(Workers workers) {
    int entries = first[count];
    workers.run(
        2,
        task -> {
          if (task == 0) {
            weight = new double[entries];
          } else {
            target = new int[entries];
            rows = new char[packed ? 0 : entries];
          }
        });
  }

  /** Puts an entry at its band's cursor. */
  void deal(int[] cursor, int row, int neighbor, double value) {
    int at = cursor[row >> bits]++;
    weight[at] = value;
    if (packed) {
      target[at] = neighbor | (row & ((1 << bits) - 1)) << targetBits;
    } else {
      target[at] = neighbor;
      rows[at] = (char) (row & ((1 << bits) - 1));
    }
  }

  /** The row within its band of the entry that was dealt to this place with this target. */
  int row(int place, int dealt) {
    return packed ? dealt >>> targetBits : rows[place];
  }

  int neighbor(int dealt) {
    return dealt & ((1 << targetBits) - 1);
  }
}
