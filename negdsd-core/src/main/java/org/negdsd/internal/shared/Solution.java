package org.negdsd.internal.shared;

/**
 * A set, its value, and a bound on every allowed set.
 *
 * @param set ascending indices of vertices; empty if none was found
 * @param ending why the work stopped, which matters if the bound proves nothing
 */
@SuppressWarnings(
    "ArrayRecordComponent") // Solutions are never compared, and the array never changes.
public record Solution(int[] set, double value, double bound, Ending ending) {
  /** The reasons to stop short of a proof, which {@code StopReason} has under the same names. */
  public enum Ending {
    PEELED,
    WORK_LIMIT,
    TIME_LIMIT,
    INTERRUPTED;

    /** Whether this ends the whole run, and not only the work on one group. */
    public boolean isStop() {
      return this == TIME_LIMIT || this == INTERRUPTED;
    }
  }

  /** No set was found. */
  public static Solution none(double bound, Ending ending) {
    return new Solution(new int[0], Double.NEGATIVE_INFINITY, bound, ending);
  }
}
