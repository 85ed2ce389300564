package org.negdsd.internal.shared;

import org.negdsd.StopReason;

/**
 * A set, its value, and a bound on every allowed set.
 *
 * @param set ascending indices of vertices; empty if none was found
 * @param ending why the work stopped, which matters if the bound proves nothing
 */
@SuppressWarnings(
    "ArrayRecordComponent") // Solutions are never compared, and the array never changes.
public record Solution(int[] set, double value, double bound, StopReason ending) {

  /** No set was found. */
  public static Solution none(double bound, StopReason ending) {
    return new Solution(new int[0], Double.NEGATIVE_INFINITY, bound, ending);
  }
}
