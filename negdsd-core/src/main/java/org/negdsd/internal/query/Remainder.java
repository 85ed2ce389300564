package org.negdsd.internal.query;

import com.google.common.collect.TreeMultiset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.negdsd.StopReason;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.shared.Tolerance;

/**
 * What the groups so far have left, in parts that keep their answers until a group is taken from
 * them. A part is solved only when its bound says that it could hold the next group.
 */
final class Remainder<V> {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  /** What a group takes with it. */
  enum Removal {
    VERTICES,
    POSITIVE_WEIGHTS,
    /** Both weights of each edge. With a risk gone, a later group can be better than this one. */
    EDGES
  }

  /** A solution in the indices of the graph that it was found in. */
  record Found<V>(SignedGraph<V> graph, Solution solution) {}

  /** Of equals the newest goes first: it is the smallest, and so the cheapest to split. */
  private record Unsolved<V>(RemainingPart<V> part, double bound, long number) {}

  private record Solved<V>(RemainingPart<V> part, Solution solution, long number) {}

  private final Control control;
  private final Function<RemainingPart<V>, Solution> solver;
  private final Optional<Ties> splits;
  private final Removal removal;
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
  private Solved<V> taken;

  /**
   * Starts from the first group, whose bound must hold for every set that a later one may be.
   *
   * @param splits present if some best group always lies in one of the parts that these ties join
   */
  Remainder(
      RemainingPart<V> whole,
      Solution first,
      Optional<Ties> splits,
      Removal removal,
      Control control,
      Function<RemainingPart<V>, Solution> solver) {
    this.control = control;
    this.solver = solver;
    this.splits = splits;
    this.removal = removal;
    ending = first.ending();
    taken = new Solved<>(whole, first, lastNumber);
  }

  /** The next group. After an empty one, or one that shows a stop, it must not be called again. */
  Found<V> next() {
    int[] set = taken.solution().set();
    double inherited =
        removal == Removal.EDGES ? Double.POSITIVE_INFINITY : taken.solution().bound();
    List<RemainingPart<V>> parts;
    try {
      control.poll();
      RemainingPart<V> rest =
          removal == Removal.VERTICES
              ? taken.part().without(set)
              : taken.part().withoutWeightsIn(set, removal == Removal.EDGES);
      parts = splits.isPresent() ? rest.halves(splits.get(), control.checkpoint()) : List.of(rest);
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
    Solution found = solver.apply(entry.part());
    double bound = Math.max(found.value(), Math.min(found.bound(), entry.bound()));
    ending = found.ending();
    solved.add(new Solved<>(entry.part(), found.withBound(bound, ending), entry.number()));
    bounds.add(bound);
  }

  private double value() {
    return solved.isEmpty() ? NONE : solved.element().solution().value();
  }

  private double bound() {
    return bounds.isEmpty() ? NONE : bounds.elementSet().last();
  }
}
