package org.negdsd.internal.storage;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import org.negdsd.internal.run.Workers;

/**
 * A graph's entries, dealt to bands of neighbouring rows. Each entry also has to say which row of
 * its band it is in. Up to two million vertices that fits into the spare bits of its target.
 */
public final class Bands {
  /** There are about 2 to this power of bands, and a band has at least as many rows. */
  private static final int COUNT_BITS = 8;

  /** With more bands than this allows, dealing would miss the cache. */
  private static final int MAX_PACKED_BITS = 21;

  public final int size;

  /** A band has 2 to this power of rows. */
  final int bits;

  public final int count;

  /** Where the entries of each band start, and of the last one end. */
  public final int[] first;

  int[] target = new int[0];

  /** Empty while every weight is 1. */
  double[] weight = new double[0];

  private final int targetBits;
  private final boolean packed;
  private char[] rows = new char[0];
  private long neighbors;

  public Bands(int size) {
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
  public void allocate(boolean weighted, Workers workers) {
    int entries = first[count];
    workers.run(
        2,
        task -> {
          if (task == 0) {
            weight = new double[weighted ? entries : 0];
          } else {
            target = new int[entries];
            rows = new char[packed ? 0 : entries];
          }
        });
  }

  /** Counts the two entries of each of some edges at their bands. */
  public void count(int[] cursor, int[] sources, int[] targets, int from, int to) {
    for (int e = from; e < to; e++) {
      cursor[sources[e] >> bits]++;
      cursor[targets[e] >> bits]++;
    }
  }

  /** Puts the two entries of each of some edges at their bands' cursors. */
  public void deal(int[] cursor, int[] sources, int[] targets, double[] weights, int from, int to) {
    for (int e = from; e < to; e++) {
      double value = weights.length == 0 ? 1 : weights[e];
      deal(cursor, sources[e], targets[e], value);
      deal(cursor, targets[e], sources[e], value);
    }
  }

  private void deal(int[] cursor, int row, int neighbor, double value) {
    int at = cursor[row >> bits]++;
    if (weight.length > 0) {
      weight[at] = value;
    }
    if (packed) {
      target[at] = neighbor | (row & ((1 << bits) - 1)) << targetBits;
    } else {
      target[at] = neighbor;
      rows[at] = (char) (row & ((1 << bits) - 1));
    }
  }

  /** Sorts the entries into rows, in place and on so many threads, and adds up parallel ones. */
  public Rows sort(double[] loops, int threads, Workers workers, LongConsumer checkpoint) {
    int[] start = new int[size + 1];
    int[] split = new int[size];
    start[size] = first[count];
    sort(start, split, threads, workers, checkpoint);
    return new Rows(start, split, target, weight, loops, workers);
  }

  /** On its own, so that its buffers are gone when the memory is at its peak. */
  private void sort(
      int[] start, int[] split, int threads, Workers workers, LongConsumer checkpoint) {
    BandSorter[] sorters = new BandSorter[threads];
    AtomicInteger nextBand = new AtomicInteger();
    workers.run(
        threads,
        worker -> {
          sorters[worker] = new BandSorter(this);
          for (int band = nextBand.getAndIncrement();
              band < count;
              band = nextBand.getAndIncrement()) {
            sorters[worker].sort(band, start, split);
            checkpoint.accept(first[band + 1] - first[band]);
          }
        });
    for (BandSorter sorter : sorters) {
      neighbors += sorter.neighbors;
    }
    if (neighbors < start[size]) {
      weight = weight.length == 0 ? Rows.ones(target.length) : weight;
      int[] end = Arrays.copyOfRange(start, 1, size + 1);
      workers.run(threads, worker -> sorters[worker].mergeRepeats(start, split, end, checkpoint));
      Rows.closeGaps(start, split, end, target, weight);
    }
  }

  /** The number of distinct pairs, once they are sorted. */
  public int pairs() {
    return (int) (neighbors / 2);
  }

  /** The row within its band of the entry that was dealt to this place with this target. */
  int row(int place, int dealt) {
    return packed ? dealt >>> targetBits : rows[place];
  }

  int neighbor(int dealt) {
    return dealt & ((1 << targetBits) - 1);
  }
}
