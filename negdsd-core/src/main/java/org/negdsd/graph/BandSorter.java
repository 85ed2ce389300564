package org.negdsd.graph;

/**
 * Sorts the entries of one band after another into rows, and merges them. Each thread has its own.
 */
final class BandSorter {
  private final Bands bands;
  private final RowMerger merger;
  private int[] targets = new int[0];
  private double[] weights = new double[0];

  BandSorter(Bands bands) {
    this.bands = bands;
    merger = new RowMerger(bands.size, bands.target, bands.weight);
  }

  /** Writes where the band's rows start, split and end. Returns their distinct neighbours. */
  long sort(int band, int[] start, int[] split, int[] end) {
    int from = bands.first[band];
    int length = bands.first[band + 1] - from;
    if (targets.length < length) {
      targets = new int[length];
      weights = new double[length];
    }
    System.arraycopy(bands.target, from, targets, 0, length);
    System.arraycopy(bands.weight, from, weights, 0, length);
    int firstRow = band << bands.bits;
    int rows = Math.min(1 << bands.bits, bands.size - firstRow);
    int[] cursor = new int[2 * rows];
    count(from, length, cursor);
    for (int slot = 0, next = from; slot < cursor.length; slot++) {
      (slot % 2 == 0 ? start : split)[firstRow + slot / 2] = next;
      int count = cursor[slot];
      cursor[slot] = next;
      next += count;
    }
    scatter(from, length, cursor);
    long neighbors = 0;
    for (int row = 0; row < rows; row++) {
      neighbors += merge(firstRow + row, cursor[2 * row + 1], start, split, end);
    }
    return neighbors;
  }

  /** Twice the row's place in its band, plus one if the entry is negative. */
  private int slot(int from, int i) {
    return 2 * bands.row(from + i, targets[i])
        + (int) (Double.doubleToRawLongBits(weights[i]) >>> 63);
  }

  private void count(int from, int length, int[] cursor) {
    for (int i = 0; i < length; i++) {
      cursor[slot(from, i)]++;
    }
  }

  private void scatter(int from, int length, int[] cursor) {
    for (int i = 0; i < length; i++) {
      int at = cursor[slot(from, i)]++;
      bands.target[at] = bands.neighbor(targets[i]);
      bands.weight[at] = weights[i];
    }
  }

  private int merge(int v, int to, int[] start, int[] split, int[] end) {
    int distinct = merger.distinct(start[v], to);
    end[v] = to;
    if (distinct < to - start[v]) {
      int middle = split[v];
      split[v] = merger.merge(start[v], middle, start[v]);
      end[v] = merger.merge(middle, to, split[v]);
    }
    return distinct;
  }
}
