package org.negdsd.internal.math;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.stream.IntStream;

/** Finds order statistics in expected linear time. */
public final class Selection {
  private Selection() {}

  /**
   * Reorders the first {@code length} values so that none before {@code rank} is larger than the
   * one there and none after it smaller, and returns that one.
   */
  public static double partition(double[] values, int length, int rank) {
    int low = 0;
    int high = length - 1;
    for (long round = 1; low < high; round++) {
      double pivot = values[low + Math.floorMod(HashCommon.mix(round), high - low + 1)];
      int i = low;
      int j = high;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (values[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      if (rank <= j) {
        high = j;
      } else if (rank >= i) {
        low = i;
      } else {
        break;
      }
    }
    return values[rank];
  }

  /** The places of so many of the greatest scores. Among equals the first ones are taken. */
  public static int[] greatest(double[] scores, int count) {
    double least = partition(scores.clone(), scores.length, scores.length - count);
    return IntStream.concat(
            IntStream.range(0, scores.length).filter(i -> scores[i] > least),
            IntStream.range(0, scores.length).filter(i -> scores[i] == least))
        .limit(count)
        .toArray();
  }
}
