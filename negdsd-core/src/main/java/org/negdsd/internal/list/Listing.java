package org.negdsd.internal.list;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.shared.Solution;

/**
 * What all ways to a list share.
 *
 * @param splits present if some best group always lies in one of the parts that these ties join
 */
public record Listing<V>(
    PartSolver<V> solver, Removal removal, Optional<Ties> splits, Control control) {
  /** Finds the best group of a part. */
  public interface PartSolver<V> {
    /** No set that is needed is worth the floor or less, and none is worth more than the bound. */
    Solution solve(RemainingPart<V> part, double floor, double bound);
  }

  /**
   * A first group from elsewhere, and then the groups of what it leaves.
   *
   * @param boundsLater whether the first group's bound holds for every set that a later one may be
   * @param underFloors whether the later ones are many, and plain densest sets
   */
  public Groups<V> after(
      Supplier<Solution> first, RemainingPart<V> whole, boolean boundsLater, boolean underFloors) {
    return new Groups<>() {
      private @Nullable Solution head;
      private @Nullable Groups<V> tail;

      @Override
      public Found<V> next() {
        if (head == null) {
          head = first.get();
          return new Found<>(whole.graph(), head);
        }
        if (tail == null) {
          RemainingPart<V> rest = whole.after(head.set(), removal);
          Solution last =
              head.withBound(
                  boundsLater ? removal.boundAfter(head.bound()) : Double.POSITIVE_INFINITY,
                  head.ending());
          tail =
              underFloors
                  ? new FlooredGroups<>(Listing.this, rest, last)
                  : new Remainder<>(Listing.this, rest, Double.NEGATIVE_INFINITY, last);
        }
        return tail.next();
      }
    };
  }

  /**
   * Groups that are found near one another under a pair penalty.
   *
   * @param otherwise the list to give if that finds none
   */
  public Groups<V> locally(RemainingPart<V> whole, Problem problem, Groups<V> otherwise) {
    return new LocalGroups<>(this, whole, problem, otherwise);
  }
}
