package org.negdsd.internal.read.store;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.run.Workers;
import org.negdsd.io.Column;

/** Growing columns of rows. */
public final class RowStore {
  public static final int MAX_ROWS = 1_000_000_000;

  public int size;
  public int[] source = new int[0];
  public int[] target = new int[0];

  /**
   * The number of each row's layer, or in a signed graph a hash of its name. Empty without layers.
   */
  public int[] layer = new int[0];

  public final double[][] values;

  /** In seconds, once {@link StoredTimes} has settled them. Empty unless {@link #timed}. */
  public double[] time = new double[0];

  /**
   * A hash of each row's time, which takes no parsing. While parsed times are unsettled, it is how
   * many days later a date is if its month comes first. Empty unless {@link #stamped}.
   */
  public int[] stamp = new int[0];

  public final boolean timed;
  public final boolean stamped;

  /** Whether the rows have layers, and whether those are kept in the graph. */
  public final boolean layered;

  public final boolean keepsLayers;

  /** How many loops were added. Most checks on the whole need some, and so can save their pass. */
  public int loopsAdded;

  /** Whether the first row has turned out to be no edge. */
  public boolean droppedFirst;

  public RowStore(Columns columns) {
    values = new double[columns.numbers().size()][0];
    keepsLayers = columns.place(Column.LAYER) >= 0;
    layered = keepsLayers || columns.relation() >= 0;
    timed = columns.place(Column.TIME) >= 0;
    stamped = columns.time().column() >= 0;
  }

  /** Makes room for so many rows in all, and if it has to grow, for {@code expected}. */
  public void reserve(long rows, long expected, Workers workers) {
    if (rows <= source.length) {
      return;
    }
    if (rows > MAX_ROWS) {
      throw new Refusal(
          "there are more than a billion edges, which is the most that a graph holds");
    }
    int capacity = (int) Math.min(MAX_ROWS, Math.max(rows + rows / 8 + 16, expected));
    // Fresh memory is slow to touch, so large columns are made side by side.
    (capacity < Thresholds.ROWS_WORTH_ALLOCATING_APART ? Workers.alone() : workers)
        .run(
            values.length + 2,
            task -> {
              if (task < values.length) {
                values[task] = Arrays.copyOf(values[task], capacity);
              } else if (task == values.length) {
                source = Arrays.copyOf(source, capacity);
                time = Arrays.copyOf(time, timed ? capacity : 0);
              } else {
                target = Arrays.copyOf(target, capacity);
                layer = Arrays.copyOf(layer, layered ? capacity : 0);
                stamp = Arrays.copyOf(stamp, stamped ? capacity : 0);
              }
            });
  }

  public void dropFirst() {
    droppedFirst = true;
    retain(row -> row > 0);
  }

  /** Copies the numbers and times of some rows of a store with the same columns to a place here. */
  public void copyValues(RowStore rows, int from, int place, int count) {
    for (int i = 0; i < values.length; i++) {
      System.arraycopy(rows.values[i], from, values[i], place, count);
    }
    if (timed) {
      System.arraycopy(rows.time, from, time, place, count);
    }
    if (stamped) {
      System.arraycopy(rows.stamp, from, stamp, place, count);
    }
  }

  /** The ascending numbers of the sources, or none if one is a target too. Loops do not count. */
  public int[] sourceSide() {
    BitSet sources = new BitSet();
    BitSet targets = new BitSet();
    for (int row = 0; row < size; row++) {
      if (source[row] != target[row]) {
        if (targets.get(source[row]) || sources.get(target[row])) {
          return new int[0];
        }
        sources.set(source[row]);
        targets.set(target[row]);
      }
    }
    return sources.stream().toArray();
  }

  /** Keeps the rows that pass, in order, and returns how many went. A test may read its own row. */
  public int retain(IntPredicate test) {
    int kept = 0;
    for (int row = 0; row < size; row++) {
      if (test.test(row)) {
        source[kept] = source[row];
        target[kept] = target[row];
        if (layered) {
          layer[kept] = layer[row];
        }
        for (double[] column : values) {
          column[kept] = column[row];
        }
        if (timed) {
          time[kept] = time[row];
        }
        if (stamped) {
          stamp[kept] = stamp[row];
        }
        kept++;
      }
    }
    int dropped = size - kept;
    size = kept;
    return dropped;
  }
}
