package org.negdsd.internal.list;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.shared.Tolerance;

/**
 * Finds many densest groups in rounds. Each round reduces the graph once, at a floor somewhat below
 * the last group's value, and takes all groups above that floor from the small graph that is left.
 */
final class FlooredGroups<V> implements Groups<V> {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  /**
   * After so many floors in a row with nothing above them, the next group is sought without one.
   */
  private static final int MAX_EMPTY_ROUNDS = 8;

  private final Listing<V> listing;
  private final Leftover<V> rest;
  private @Nullable Remainder<V> round;
  private double floor = NONE;

  /** The last answer, whose bound holds for all that is left. */
  private Solution last;

  FlooredGroups(Listing<V> listing, RemainingPart<V> part, Solution last) {
    this.listing = listing;
    this.last = last;
    rest = new Leftover<>(part, listing);
  }

  @Override
  public Found<V> next() {
    // Without proofs, a floor could cost a whole run only to show nothing.
    boolean suitsFloor = last.value() > 0 && Tolerance.proves(last.bound(), last.value());
    Remainder<V> current =
        round == null || (floor == NONE && suitsFloor)
            ? start(suitsFloor ? last.value() : NONE)
            : round;
    Found<V> found = current.next();
    for (int empty = 1;
        found.solution().value() <= floor && floor > NONE && listing.control().ending().isEmpty();
        empty++) {
      last = found.solution();
      found =
          start(empty < MAX_EMPTY_ROUNDS && Tolerance.proves(last.bound(), floor) ? floor : NONE)
              .next();
    }
    last = found.solution();
    List<V> names = found.graph().vertices();
    rest.take(Arrays.stream(last.set()).map(v -> rest.vertices().indexOf(names.get(v))).toArray());
    return found;
  }

  private Remainder<V> start(double value) {
    RemainingPart<V> part = rest.part();
    floor = Thresholds.PRICE_SHARE_OF_A_REDUCED_GRAPH * value;
    try {
      part =
          floor > NONE ? part.above(floor, new Budget(listing.control(), Budget.UNLIMITED)) : part;
    } catch (Halt halt) {
      floor = NONE;
    }
    round = new Remainder<>(listing, part, floor, last);
    return round;
  }
}
