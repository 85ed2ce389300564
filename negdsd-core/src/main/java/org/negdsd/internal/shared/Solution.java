package org.negdsd.internal.shared;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.negdsd.StopReason;

/**
 * A set, its value, and a bound on every allowed set. Neither the array nor the bits ever change.
 *
 * @param set ascending indices of vertices; empty if none was found
 * @param ending why the work stopped, which matters if the bound proves nothing
 * @param opposed the places in the set of those members that form a second camp
 */
@SuppressWarnings("ArrayRecordComponent") // Solutions are never compared.
public record Solution(int[] set, double value, double bound, StopReason ending, BitSet opposed) {
  public Solution(int[] set, double value, double bound, StopReason ending) {
    this(set, value, bound, ending, new BitSet());
  }

  /** No set was found. */
  public static Solution none(double bound, StopReason ending) {
    return new Solution(new int[0], Double.NEGATIVE_INFINITY, bound, ending);
  }

  /** The same set, as the answer to a question that has this bound. */
  public Solution withBound(double newBound, StopReason newEnding) {
    return new Solution(set, value, newBound, newEnding, opposed);
  }

  /** This solution in the graph on its own members. */
  public Solution inPlaces() {
    return new Solution(IntStream.range(0, set.length).toArray(), value, bound, ending, opposed);
  }
}
