package org.negdsd.internal.log;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.negdsd.internal.shared.Members;
import org.negdsd.internal.shared.Shuffles;

/**
 * The rows of a log in columns, in order of time. The arrays are open for the sake of hot loops.
 * Nothing writes to them after construction.
 *
 * @param vertices how many numbers the ends may have
 * @param time empty if the rows have no times
 * @param weights empty if every row weighs 1
 */
@SuppressWarnings("ArrayRecordComponent") // These are never compared.
public record Events(int vertices, int[] source, int[] target, double[] time, double[] weights) {
  /** Takes the arrays over. Rows of the same time keep their order. */
  public static Events inOrder(
      int vertices, int[] source, int[] target, double[] time, double[] weights) {
    boolean plain = Arrays.stream(weights).allMatch(weight -> weight == 1);
    Events events = new Events(vertices, source, target, time, plain ? new double[0] : weights);
    if (IntStream.range(1, time.length).allMatch(row -> time[row - 1] <= time[row])) {
      return events;
    }
    // Sorting the times with their rows beside them misses the cache far less than looking them up.
    double[] rows = IntStream.range(0, time.length).asDoubleStream().toArray();
    DoubleArrays.radixSort(time, rows);
    int[] order = Arrays.stream(rows).mapToInt(row -> (int) row).toArray();
    return new Events(
        vertices,
        select(source, order),
        select(target, order),
        time,
        select(events.weights, order));
  }

  public int size() {
    return source.length;
  }

  public boolean isTimed() {
    return time.length == size();
  }

  public double weight(int row) {
    return weights.length == 0 ? 1 : weights[row];
  }

  /** The first row of a range that is not before the moment, or the range's end. */
  public int firstFrom(double moment, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (time[middle] < moment) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** These rows, which must be in order of time. */
  public Events select(int[] rows) {
    return new Events(
        vertices,
        select(source, rows),
        select(target, rows),
        select(time, rows),
        select(weights, rows));
  }

  private static int[] select(int[] column, int[] rows) {
    int[] chosen = new int[rows.length];
    Arrays.setAll(chosen, i -> column[rows[i]]);
    return chosen;
  }

  private static double[] select(double[] column, int[] rows) {
    double[] chosen = new double[column.length == 0 ? 0 : rows.length];
    Arrays.setAll(chosen, i -> column[rows[i]]);
    return chosen;
  }

  /** The numbers that some row has as an end, in ascending order. */
  public int[] ends() {
    BitSet seen = new BitSet();
    for (int row = 0; row < size(); row++) {
      seen.set(source[row]);
      seen.set(target[row]);
    }
    return seen.stream().toArray();
  }

  /** The numbers that some row has as its source, in ascending order. */
  public int[] sources() {
    BitSet seen = new BitSet();
    Arrays.stream(source).forEach(seen::set);
    return seen.stream().toArray();
  }

  /** With each end numbered by its place among the {@link #ends}. */
  public Events renumbered(int[] ends) {
    Members places = new Members(ends);
    return new Events(
        ends.length,
        Arrays.stream(source).map(places::indexOf).toArray(),
        Arrays.stream(target).map(places::indexOf).toArray(),
        time,
        weights);
  }

  public Events withSourcesShuffled(long seed) {
    return new Events(
        vertices, select(source, Shuffles.permutation(size(), seed)), target, time, weights);
  }

  /** The times stay in their order, and the rest of each row moves. */
  public Events withTimesShuffled(long seed) {
    int[] order = Shuffles.permutation(size(), seed);
    return new Events(
        vertices, select(source, order), select(target, order), time, select(weights, order));
  }

  /** The share of the rows that have the same ends in the same place of another log. */
  public double shareKeptIn(Events other) {
    return IntStream.range(0, Math.min(size(), other.size()))
        .map(row -> source[row] == other.source[row] && target[row] == other.target[row] ? 1 : 0)
        .average()
        .orElse(1);
  }

  public Events negated() {
    double[] flipped = new double[size()];
    Arrays.setAll(flipped, row -> 0 - weight(row));
    return new Events(vertices, source, target, time, flipped);
  }
}
