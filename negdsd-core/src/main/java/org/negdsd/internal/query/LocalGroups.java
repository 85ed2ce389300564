package org.negdsd.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
 * The groups of a long list, for as long as they are worth more than 0. {@link LongList} finds
 * them, and the solver takes over for the first one and for large ones if that has no proof.
 */
final class LocalGroups<V> {
  private final LongList list;
  private final Objective objective;
  private final Control control;
  private final boolean overlapping;
  private final Function<RemainingPart<V>, Solution> solver;

  /**
   * What the groups leave, but for those that are still pending, since each removal copies the
   * graph.
   */
  private RemainingPart<V> rest;

  private final List<int[]> pending = new ArrayList<>();
  private @Nullable Solution last;

  LocalGroups(
      RemainingPart<V> whole,
      Problem problem,
      boolean overlapping,
      Control control,
      Function<RemainingPart<V>, Solution> solver) {
    this.rest = whole;
    this.overlapping = overlapping;
    this.control = control;
    this.solver = solver;
    objective = problem.objective;
    list = new LongList(problem, overlapping);
  }

  /** The next group, in the graph of its own members. */
  Optional<Remainder.Found<V>> next() {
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
    if (last != null) {
      pending.add(last.set());
    }
    control.report(Progress.Phase.SEARCH, value, bound);
    if (!Tolerance.proves(bound, value)
        && (first || set.length > Thresholds.MEMBERS_WORTH_THE_SOLVER)
        && !control.mustStop()) {
      Solution solved = solver.apply(beforeLast());
      bound = Math.min(bound, solved.bound());
      if (solved.value() > value) {
        set = solved.set();
        value = solved.value();
        inside = inside(set);
      }
    }
    list.take(set);
    last =
        new Solution(
            set, value, Math.max(value, bound), control.ending().orElse(StopReason.WORK_LIMIT));
    return Optional.of(new Remainder.Found<>(inside, last.inPlaces()));
  }

  private SignedGraph<V> inside(int[] set) {
    return SignedGraph.fromEdges(Vertices.select(rest.graph().vertices(), set), list.inside(set));
  }

  /** The last group, in the whole graph. */
  Optional<Solution> last() {
    return Optional.ofNullable(last);
  }

  /** What was left for the last group. */
  RemainingPart<V> beforeLast() {
    for (int[] set : pending) {
      rest = overlapping ? rest.withoutWeightsIn(set, false) : rest.without(set);
    }
    pending.clear();
    return rest;
  }
}
