package org.negdsd.internal.storage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.LongConsumer;

/** Sorts the entries of one band after another into rows. Each thread has its own. */
final class BandSorter {
  /** The rows in which some neighbour stands twice. */
  private final IntArrayList repeating = new IntArrayList();

  private final RowMerger merger;

  /** The distinct neighbours of all rows so far. */
  long neighbors;

  private final Bands bands;
  private int[] targets = new int[0];
  private double[] weights = new double[0];

  BandSorter(Bands bands) {
    this.bands = bands;
    merger = new RowMerger(bands);
  }

  /** Writes where the band's rows start and split. */
  void sort(int band, int[] start, int[] split) {
    int from = bands.first[band];
    int length = bands.first[band + 1] - from;
    boolean weighted = bands.weight.length > 0;
    if (targets.length < length) {
      targets = new int[length + length / 8];
      weights = new double[weighted ? targets.length : 0];
    }
    System.arraycopy(bands.target, from, targets, 0, length);
    if (weighted) {
      System.arraycopy(bands.weight, from, weights, 0, length);
    }
    int firstRow = band << bands.bits;
    int[] cursor = new int[2 * Math.min(1 << bands.bits, bands.size - firstRow)];
    count(from, length, cursor);
    allot(from, cursor, firstRow, start, split);
    scatter(from, length, cursor);
    findRepeats(firstRow, cursor, start);
  }

  /** Shortens those of its rows that have parallel entries. The bands must have weights. */
  void mergeRepeats(int[] start, int[] split, int[] end, LongConsumer checkpoint) {
    for (int k = 0; k < repeating.size(); k++) {
      int v = repeating.getInt(k);
      int middle = split[v];
      split[v] = merger.merge(start[v], middle, start[v]);
      end[v] = merger.merge(middle, end[v], split[v]);
      checkpoint.accept(start[v + 1] - start[v]);
    }
  }

  /** Twice the row's place in its band, plus one if the entry is negative. */
  private int slot(int from, int i) {
    int negative = weights.length == 0 ? 0 : (int) (Double.doubleToRawLongBits(weights[i]) >>> 63);
    return 2 * bands.row(from + i, targets[i]) + negative;
  }

  private void count(int from, int length, int[] cursor) {
    for (int i = 0; i < length; i++) {
      cursor[slot(from, i)]++;
    }
  }

  private static void allot(int from, int[] cursor, int firstRow, int[] start, int[] split) {
    for (int row = 0, next = from; 2 * row < cursor.length; row++) {
      int middle = next + cursor[2 * row];
      int end = middle + cursor[2 * row + 1];
      start[firstRow + row] = next;
      split[firstRow + row] = middle;
      cursor[2 * row] = next;
      cursor[2 * row + 1] = middle;
      next = end;
    }
  }

  private void scatter(int from, int length, int[] cursor) {
    for (int i = 0; i < length; i++) {
      int at = cursor[slot(from, i)]++;
      bands.target[at] = bands.neighbor(targets[i]);
      if (weights.length > 0) {
        bands.weight[at] = weights[i];
      }
    }
  }

  private void findRepeats(int firstRow, int[] cursor, int[] start) {
    for (int row = 0; 2 * row < cursor.length; row++) {
      int from = start[firstRow + row];
      int distinct = merger.distinct(from, cursor[2 * row + 1]);
      neighbors += distinct;
      if (from + distinct < cursor[2 * row + 1]) {
        repeating.add(firstRow + row);
      }
    }
  }
}
