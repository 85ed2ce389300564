package org.negdsd.events;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.negdsd.events.RandomLogs.Row;

/** The definition of a burst, word for word, for logs whose vertices are small numbers. */
final class BurstOracle {
  private record Cell(int low, int high, long bin) {
    boolean isInside(int set, long start, long end) {
      return (set >> low & set >> high & 1) == 1 && bin >= start && bin <= end;
    }
  }

  /** Which sets are allowed, as bits. */
  record Limits(int among, int required, int min, int max, boolean connected) {}

  private final Map<Cell, Double> cells = new HashMap<>();
  private final double[] activity = new double[Integer.SIZE];
  private final long first;
  private final long last;

  BurstOracle(List<Row> rows, double width, boolean damped, double power) {
    rows.stream()
        .filter(row -> row.source() != row.target())
        .forEach(
            row ->
                cells.merge(
                    new Cell(
                        Math.min(row.source(), row.target()),
                        Math.max(row.source(), row.target()),
                        (long) Math.floor(row.time() / width)),
                    row.weight(),
                    Double::sum));
    first = cells.keySet().stream().mapToLong(Cell::bin).min().orElse(0);
    last = cells.keySet().stream().mapToLong(Cell::bin).max().orElse(0);
    cells.replaceAll(
        (cell, x) -> damped ? Math.signum(x) * Math.log(1 + Math.abs(x)) / Math.log(2) : x);
    double[] strength = new double[Integer.SIZE];
    cells.forEach((cell, x) -> addToEnds(strength, cell, Math.abs(x)));
    double mean = Arrays.stream(strength).filter(s -> s > 0).average().orElse(1);
    double before = total();
    cells.replaceAll(
        (cell, x) ->
            x / Math.pow((strength[cell.low] + mean) * (strength[cell.high] + mean), power));
    double restore = before == 0 ? 1 : before / total();
    cells.replaceAll((cell, x) -> x * restore);
    cells.forEach((cell, x) -> addToEnds(activity, cell, Math.max(0, x)));
  }

  private double total() {
    return cells.values().stream().mapToDouble(Math::abs).sum();
  }

  private static void addToEnds(double[] sums, Cell cell, double x) {
    sums[cell.low] += x;
    sums[cell.high] += x;
  }

  long bins() {
    return last - first + 1;
  }

  private double[][] pairs(long start, long end) {
    double[][] net = new double[8][8];
    cells.forEach((cell, x) -> net[cell.low][cell.high] += cell.isInside(-1, start, end) ? x : 0);
    return net;
  }

  /** Negative infinity if the set is not allowed. */
  double value(int set, long start, long end, Limits limits) {
    return start < first || end > last
        ? Double.NEGATIVE_INFINITY
        : value(set, pairs(start, end), end - start + 1, limits);
  }

  private double value(int set, double[][] net, long length, Limits limits) {
    int size = Integer.bitCount(set);
    if ((set & ~limits.among) != 0
        || (limits.required & ~set) != 0
        || size < limits.min
        || size > limits.max
        || (limits.connected && !isConnected(set, net))) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum = 0;
    for (int u = 0; u < net.length; u++) {
      sum -= (set >> u & 1) * activity[u] / 2 * length / bins();
      for (int v = u + 1; v < net.length; v++) {
        sum += (set >> u & set >> v & 1) * net[u][v];
      }
    }
    return sum / size / Math.pow((double) length, 0.25);
  }

  private static boolean isConnected(int set, double[][] net) {
    int reached = Integer.lowestOneBit(set);
    for (int round = 0; round < Integer.bitCount(set); round++) {
      for (int u = 0; u < net.length; u++) {
        for (int v = u + 1; v < net.length; v++) {
          int ends = 1 << u | 1 << v;
          reached |= net[u][v] > 1e-12 && (ends & set) == ends && (ends & reached) != 0 ? ends : 0;
        }
      }
    }
    return reached == set;
  }

  /** Over all sets in all intervals. */
  double best(Limits limits) {
    double best = Double.NEGATIVE_INFINITY;
    for (long start = first; start <= last; start++) {
      for (long end = start; end <= last; end++) {
        double[][] net = pairs(start, end);
        for (int set = 1; set <= limits.among; set++) {
          best = Math.max(best, value(set, net, end - start + 1, limits));
        }
      }
    }
    return best;
  }

  void take(int set, long start, long end) {
    cells
        .entrySet()
        .removeIf(cell -> cell.getValue() > 0 && cell.getKey().isInside(set, start, end));
  }
}
