package org.negdsd.internal.problem;

import java.util.Arrays;
import org.negdsd.internal.math.Selection;
import org.negdsd.internal.shared.Up;

/**
 * The bound from loads. If each positive edge is shared out between its ends in any way, a set
 * weighs at most the sum of its members' shares and loops.
 */
public final class LoadBound {
  private LoadBound() {}

  /**
   * The greatest average load of an allowed set, rounded up.
   *
   * @param loads one for each free vertex; it may be reordered
   * @param fixedLoad the load of the {@code fixed} vertices that every set holds
   */
  public static double of(double[] loads, double fixedLoad, int fixed, Sizes sizes) {
    double bound = Double.NEGATIVE_INFINITY;
    if (fixed == 0 && sizes.min() == 1) {
      for (double load : loads) {
        bound = Math.max(bound, load);
      }
      return bound;
    }
    int sorted = sortLargest(loads, Math.max(sizes.min(), 1024));
    double sum = fixedLoad;
    for (int taken = 0; taken <= loads.length && fixed + taken <= sizes.max(); taken++) {
      if (taken > 0) {
        if (taken > sorted) {
          // No later load exceeds the last sorted one.
          return Math.max(bound, loads[loads.length - sorted]);
        }
        sum = Up.add(sum, loads[loads.length - taken]);
      }
      if (fixed + taken >= sizes.min()) {
        bound = Math.max(bound, Up.divide(sum, fixed + taken));
      }
    }
    return bound;
  }

  /** Sorts the largest values into the end of the array, and returns how many they are. */
  private static int sortLargest(double[] values, int wanted) {
    int count = Math.min(wanted, values.length);
    int first = values.length - count;
    if (first > 0) {
      Selection.partition(values, values.length, first);
    }
    Arrays.sort(values, first, values.length);
    return count;
  }
}
