package org.negdsd.internal.list;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.Progress;
import org.negdsd.StopReason;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.local.LongList;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Tally;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.shared.Tolerance;
import org.negdsd.internal.shared.Vertices;

/**
 * The groups of a long list under a pair penalty. {@link LongList} finds them. The solver takes
 * over for the first one and for large ones if that has no proof, and for all once none is worth
 * more than 0.
 */
final class LocalGroups<V> implements Groups<V> {
  private final LongList list;
  private final Objective objective;
  private final Control control;
  private final Listing<V> listing;
  private final Leftover<V> rest;
  private final Groups<V> otherwise;
  private @Nullable Groups<V> successor;
  private @Nullable Solution last;

  LocalGroups(Listing<V> listing, RemainingPart<V> whole, Problem problem, Groups<V> otherwise) {
    this.listing = listing;
    this.otherwise = otherwise;
    rest = new Leftover<>(whole, listing);
    control = listing.control();
    objective = problem.objective;
    list = new LongList(problem, listing.removal() != Removal.VERTICES);
  }

  @Override
  public Found<V> next() {
    if (successor == null) {
      Optional<Found<V>> found = nextAboveZero();
      if (found.isPresent()) {
        return found.get();
      }
      successor =
          last == null
              ? otherwise
              : new Remainder<>(listing, rest.part(), Double.NEGATIVE_INFINITY, last);
    }
    return successor.next();
  }

  /** In the graph of its own members. */
  private Optional<Found<V>> nextAboveZero() {
    int[] set = list.find(new Budget(control, Budget.UNLIMITED));
    SignedGraph<V> inside = inside(set);
    double value =
        set.length == 0
            ? Double.NEGATIVE_INFINITY
            : objective.value(
                Tally.of(GraphRows.of(inside), IntStream.range(0, set.length).toArray()),
                set.length);
    if (!(value > 0) && control.ending().isEmpty()) {
      return Optional.empty();
    }
    double bound = last == null ? list.bound() : Math.min(list.bound(), last.bound());
    boolean first = last == null;

    control.report(Progress.Phase.SEARCH, value, bound);
    if (!Tolerance.proves(bound, value)
        && (first || set.length > Thresholds.MEMBERS_WORTH_THE_SOLVER)) {
      Solution solved = solve(bound);
      bound = Math.min(bound, solved.bound());
      if (solved.value() > value) {
        set = solved.set();
        value = solved.value();
        inside = inside(set);
      }
    }
    list.take(set);
    rest.take(set);
    last =
        new Solution(
            set, value, Math.max(value, bound), control.ending().orElse(StopReason.WORK_LIMIT));
    return Optional.of(new Found<>(inside, last.inPlaces()));
  }

  private Solution solve(double bound) {
    RemainingPart<V> part = rest.part();
    return control.mustStop()
        ? Solution.none(bound, control.ending().orElseThrow())
        : listing.solver().solve(part, Double.NEGATIVE_INFINITY, bound);
  }

  private SignedGraph<V> inside(int[] set) {
    return SignedGraph.fromEdges(Vertices.select(rest.vertices(), set), list.inside(set));
  }
}
