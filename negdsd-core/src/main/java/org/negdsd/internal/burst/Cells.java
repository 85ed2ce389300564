package org.negdsd.internal.burst;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.internal.log.Buckets;
import org.negdsd.internal.log.Events;
import org.negdsd.internal.math.HubFactors;
import org.negdsd.internal.shared.Up;

/**
 * Each pair's net weight in each bin, damped and discounted, in order of time. Nothing here grows
 * with empty bins, and nothing changes after construction.
 */
public final class Cells {
  public final Bins bins;

  /** The rows that were left out because their ends are equal. */
  public final int loops;

  /** The bins that have a row, and the first cell of each. */
  final long[] occupied;

  final int[] start;
  final int[] pair;
  final double[] weight;

  /** The two ends of each pair, in turn. */
  final int[] ends;

  /** The sum of each vertex's positive cells. */
  final double[] activity;

  private Cells(Events events, Bins bins, int[] pairOfRow, int pairs, LongConsumer checkpoint) {
    this.bins = bins;
    LongArrayList numbers = new LongArrayList();
    IntArrayList starts = new IntArrayList();
    int[] cellPair = new int[events.size()];
    double[] net = new double[events.size()];
    ends = new int[2 * pairs];
    int[] lastCell = new int[pairs];
    Arrays.fill(lastCell, -1);
    int cells = 0;
    int firstOfBin = 0;
    int dropped = 0;
    int numbered = 0;
    double endOfBin = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < events.size(); row++) {
      checkpoint.accept(1);
      if (pairOfRow[row] < 0) {
        dropped++;
        continue;
      }
      if (events.time()[row] >= endOfBin) {
        numbers.add(bins.of(events.time()[row]));
        endOfBin = bins.start(numbers.getLong(numbers.size() - 1) + 1);
        firstOfBin = cells;
        starts.add(cells);
      }
      int known = lastCell[pairOfRow[row]];
      // Pairs are numbered as they first appear, so that a pass over cells reads them nearly in
      // order.
      if (known < 0) {
        ends[2 * numbered] = events.source()[row];
        ends[2 * numbered + 1] = events.target()[row];
      }
      if (known < firstOfBin) {
        cellPair[cells] = known < 0 ? numbered++ : cellPair[known];
        known = cells++;
        lastCell[pairOfRow[row]] = known;
      }
      net[known] += events.weight(row);
    }
    starts.add(cells);
    loops = dropped;
    occupied = numbers.toLongArray();
    start = starts.toIntArray();
    pair = IntArrays.trim(cellPair, cells);
    weight = DoubleArrays.trim(net, cells);
    activity = new double[events.vertices()];
  }

  /** The width is empty for the default one. */
  public static Cells of(
      Events events,
      OptionalDouble width,
      boolean damped,
      double hubPower,
      LongConsumer checkpoint) {
    int[] pairOfRow = new int[events.size()];
    int pairs = numberPairs(events, pairOfRow, checkpoint);
    int first = 0;
    int last = events.size() - 1;
    while (pairs > 0 && pairOfRow[first] < 0) {
      first++;
    }
    while (pairs > 0 && pairOfRow[last] < 0) {
      last--;
    }
    Bins bins =
        pairs == 0
            ? Bins.covering(0, 0, width)
            : Bins.covering(events.time()[first], events.time()[last], width);
    Cells cells = new Cells(events, bins, pairOfRow, pairs, checkpoint);
    if (damped) {
      cells.damp(checkpoint);
    }
    if (hubPower > 0) {
      cells.discount(hubPower, checkpoint);
    }
    cells.sumActivity(checkpoint);
    return cells;
  }

  /** A loop gets -1. Returns the number of pairs. */
  private static int numberPairs(Events events, int[] pairOfRow, LongConsumer checkpoint) {
    int[] source = events.source();
    int[] target = events.target();
    Buckets byLowerEnd =
        Buckets.of(
            events.size(),
            events.vertices(),
            row -> source[row] == target[row] ? -1 : Math.min(source[row], target[row]),
            checkpoint);
    Arrays.fill(pairOfRow, -1);
    int[] pairWith = new int[events.vertices()];
    Arrays.fill(pairWith, -1);
    int pairs = 0;
    for (int lower = 0; lower < events.vertices(); lower++) {
      int firstOwn = pairs;
      for (int i = byLowerEnd.start()[lower]; i < byLowerEnd.start()[lower + 1]; i++) {
        checkpoint.accept(1);
        int row = byLowerEnd.items()[i];
        int higher = Math.max(source[row], target[row]);
        pairWith[higher] = pairWith[higher] < firstOwn ? pairs++ : pairWith[higher];
        pairOfRow[row] = pairWith[higher];
      }
    }
    return pairs;
  }

  private void damp(LongConsumer checkpoint) {
    double log2 = StrictMath.log(2);
    for (int cell = 0; cell < weight.length; cell++) {
      checkpoint.accept(1);
      double size = Math.abs(weight[cell]);
      weight[cell] =
          size == 1 ? weight[cell] : Math.copySign(StrictMath.log1p(size) / log2, weight[cell]);
    }
  }

  private void discount(double power, LongConsumer checkpoint) {
    double[] strength = new double[activity.length];
    for (int cell = 0; cell < weight.length; cell++) {
      checkpoint.accept(1);
      strength[source(cell)] += Math.abs(weight[cell]);
      strength[target(cell)] += Math.abs(weight[cell]);
    }
    double total = Arrays.stream(strength).sum() / 2;
    if (total == 0) {
      return;
    }
    double[] factor = HubFactors.of(strength, power);
    double kept =
        IntStream.range(0, weight.length)
            .mapToDouble(
                cell ->
                    Math.abs(weight[cell]) / total * factor[source(cell)] * factor[target(cell)])
            .sum();
    for (int cell = 0; cell < weight.length; cell++) {
      checkpoint.accept(1);
      weight[cell] *= factor[source(cell)] * factor[target(cell)] / kept;
    }
  }

  /** With the rounding errors carried along, so that an even log has no burst made of them. */
  private void sumActivity(LongConsumer checkpoint) {
    double[] lost = new double[activity.length];
    for (int cell = 0; cell < weight.length; cell++) {
      checkpoint.accept(1);
      for (int end = 0; end < 2 && weight[cell] > 0; end++) {
        int v = ends[2 * pair[cell] + end];
        double sum = activity[v] + weight[cell];
        lost[v] += Up.error(activity[v], weight[cell], sum);
        activity[v] = sum;
      }
    }
    Arrays.setAll(activity, v -> activity[v] + lost[v]);
  }

  public int size() {
    return weight.length;
  }

  /** The number of pairs that have a row. */
  public int pairs() {
    return ends.length / 2;
  }

  int source(int cell) {
    return ends[2 * pair[cell]];
  }

  int target(int cell) {
    return ends[2 * pair[cell] + 1];
  }

  /** The place of the first occupied bin from this one on. */
  int placeFrom(long bin) {
    int found = Arrays.binarySearch(occupied, bin);
    return found < 0 ? -found - 1 : found;
  }

  /** The first cell in this bin or a later one. */
  int firstFrom(long bin) {
    return start[placeFrom(bin)];
  }

  /** All cells, as the edges of one graph. */
  public IndexedEdges edges() {
    return IndexedEdges.of(
        size(),
        this::source,
        this::target,
        cell -> Math.max(0, weight[cell]),
        cell -> Math.max(0, -weight[cell]));
  }
}
