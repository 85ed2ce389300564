package org.negdsd.internal.list;

import com.google.common.collect.TreeMultiset;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.negdsd.StopReason;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.shared.Tolerance;

/**
 * What the groups so far have left, in parts that keep their answers until a group is taken from
 * them. A part is solved only when its bound says that it could hold the next group.
 */
final class Remainder<V> implements Groups<V> {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  /** Of equals the newest goes first: it is the smallest, and so the cheapest to split. */
  private record Unsolved<V>(RemainingPart<V> part, double bound, long number) {}

  private record Solved<V>(RemainingPart<V> part, Solution solution, long number) {}

  private final Control control;
  private final Listing<V> listing;
  private final double floor;
  private final PriorityQueue<Unsolved<V>> unsolved =
      new PriorityQueue<>(
          Comparator.<Unsolved<V>>comparingDouble(entry -> -entry.bound())
              .thenComparingLong(Unsolved::number));
  private final PriorityQueue<Solved<V>> solved =
      new PriorityQueue<>(
          Comparator.<Solved<V>>comparingDouble(entry -> -entry.solution().value())
              .thenComparingLong(Solved::number));
  private final TreeMultiset<Double> bounds = TreeMultiset.create();
  private long lastNumber;
  private StopReason ending;

  /** The part that the last group was taken from, with that group and the part's bound. */
  private Solved<V> taken;

  /**
   * Lists the groups of a part.
   *
   * @param floor bounds the sets outside the part; an answer that is not above it is of no use
   * @param last its bound holds for every set of the part
   */
  Remainder(Listing<V> listing, RemainingPart<V> part, double floor, Solution last) {
    this.listing = listing;
    this.floor = floor;
    control = listing.control();
    ending = last.ending();
    taken = new Solved<>(part, Solution.none(last.bound(), ending), lastNumber);
  }

  @Override
  public Found<V> next() {
    int[] set = taken.solution().set();
    double inherited = listing.removal().boundAfter(taken.solution().bound());
    List<RemainingPart<V>> parts;
    try {
      control.poll();
      RemainingPart<V> rest =
          set.length == 0 ? taken.part() : taken.part().after(set, listing.removal());
      parts =
          listing
              .splits()
              .map(ties -> rest.halves(ties, control.checkpoint()))
              .orElse(List.of(rest));
    } catch (Halt halt) {
      return none(Math.max(bound(), inherited), control.ending().orElseThrow());
    }
    for (RemainingPart<V> part : parts) {
      unsolved.add(new Unsolved<>(part, inherited, --lastNumber));
      bounds.add(inherited);
    }
    while (!unsolved.isEmpty()
        && !Tolerance.proves(unsolved.element().bound(), value())
        && !control.mustStop()) {
      solve(unsolved.remove());
    }
    ending = control.ending().orElse(ending);
    double bound = bound();
    if (value() == NONE) {
      return none(bound, ending);
    }
    taken = solved.remove();
    Solution best = taken.solution();
    bounds.remove(best.bound());
    return new Found<>(taken.part().graph(), best.withBound(bound, ending));
  }

  private Found<V> none(double bound, StopReason reason) {
    return new Found<>(taken.part().graph(), Solution.none(bound, reason));
  }

  private void solve(Unsolved<V> entry) {
    bounds.remove(entry.bound());
    control.knowElsewhere(value(), bound());
    Solution found = listing.solver().solve(entry.part(), floor, entry.bound());
    double bound = Math.max(found.value(), Math.min(found.bound(), entry.bound()));
    ending = found.ending();
    solved.add(new Solved<>(entry.part(), found.withBound(bound, ending), entry.number()));
    bounds.add(bound);
  }

  private double value() {
    return solved.isEmpty() ? NONE : solved.element().solution().value();
  }

  private double bound() {
    return bounds.isEmpty() ? floor : Math.max(floor, bounds.elementSet().last());
  }
}
