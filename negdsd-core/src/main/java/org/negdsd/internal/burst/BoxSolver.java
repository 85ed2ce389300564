package org.negdsd.internal.burst;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.negdsd.internal.method.Solver;
import org.negdsd.internal.problem.Constraints;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Checkpoint;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.storage.Rows;

/** Bounds the values in one box, quickly by loads or closely by the solver. */
final class BoxSolver {
  /** A first try on a box gets so many steps, and each further one four times as many. */
  private static final long LEAST_STEPS = 200_000;

  private static final long STEPS_PER_ENTRY = 300;

  /**
   * The solver's best set in a box's graph, in the numbers of the log's vertices.
   *
   * @param value what it is worth, if the box is a single interval
   * @param isFinal whether more steps would not help
   */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared.
  record Answer(int[] set, double value, double bound, boolean isFinal) {}

  private final Cells cells;
  private final Problem whole;
  private final BoxGraph graph;
  private final Loads loads;

  /** How many vertices the next burst must hold. */
  private int fixed;

  BoxSolver(Cells cells, Problem whole) {
    this.cells = cells;
    this.whole = whole;
    graph = new BoxGraph(cells, whole.constraints);
    loads = new Loads(graph);
    fixed = whole.constraints.requiredCount();
  }

  boolean requiresVertices() {
    return fixed > 0;
  }

  boolean rulesOutLoneVertices() {
    return fixed > 0 || whole.sizes().min() > 1;
  }

  /** Takes a burst's cells away. Required vertices were for the first alone. */
  void take(int[] set, Box interval) {
    graph.take(set, interval);
    fixed = 0;
  }

  /**
   * An idle vertex dilutes a value, which only helps a negative one or a group that is too small.
   */
  private void gather(Box box, boolean positive, boolean exact, Budget budget) {
    graph.gather(
        box, fixed, positive ? whole.sizes().min() - 1 : whole.sizes().max(), exact, budget::spend);
  }

  /**
   * The bound from loads.
   *
   * @param wanted a bound this low is low enough
   * @param positive whether the bound need only hold for values above 0
   */
  double weigh(Box box, double wanted, boolean positive, Budget budget) {
    double price = box.densityFor(wanted);
    double bound = Double.POSITIVE_INFINITY;
    if (positive) {
      // What bounds the sets of any size and any members bounds the allowed ones.
      graph.gather(box, 0, 0, false, budget::spend);
      graph.prune(price, budget);
      bound = Math.max(price, loads.bound(0, Sizes.ANY, price, budget));
    }
    if (bound > price && rulesOutLoneVertices()) {
      gather(box, positive, false, budget);
      bound = Math.min(bound, loads.bound(fixed, whole.sizes(), price, budget));
    }
    return box.valueOf(bound);
  }

  /** Whether the solver may do much better on the box that was last weighed. */
  boolean loadsOverlookSomething() {
    return graph.hasNegativeEdge
        || whole.sizes().max() < graph.vertices
        || (whole.constraints.ties().isPresent() && rulesOutLoneVertices());
  }

  /** As {@link #weigh}, by the solver, which has had so many tries on this box. */
  Answer solve(Box box, double wanted, boolean positive, int tries, Budget budget) {
    double price = box.densityFor(wanted);
    gather(box, positive, box.isSingle(), budget);
    double pruned = Double.NEGATIVE_INFINITY;
    if (!rulesOutLoneVertices()) {
      graph.prune(price, budget);
      pruned = price;
    }
    Rows rows = graph.rows(budget);
    Constraints constraints =
        Constraints.of(rows, whole.sizes(), IntStream.range(0, fixed).toArray(), new BitSet())
            .connectedBy(whole.constraints.ties().orElse(null));
    Problem problem = whole.on(rows, whole.objective, constraints).withoutThrift();
    Incumbent incumbent =
        Incumbent.forBestAbove(
            box.isSingle() ? problem : problem.hasty(), price, Control.Listener.SILENT);
    long steps =
        (long) Math.scalb((double) (LEAST_STEPS + STEPS_PER_ENTRY * rows.entries()), 2 * tries);
    Budget share = budget.share(steps);
    Solver.FULL.suitedTo(problem).run(incumbent, share);
    budget.absorb(share);
    return new Answer(
        Arrays.stream(incumbent.best()).map(place -> graph.vertex[place]).sorted().toArray(),
        incumbent.value() / Box.damping(box.leastLength()),
        box.valueOf(Math.max(pruned, incumbent.bound())),
        incumbent.isSettled()
            || (share.remaining() > steps / 2 && budget.control().ending().isEmpty()));
  }

  /** The figures of a set in a single interval. They are worked out even when the run is over. */
  Burst describe(Solution solution, Box interval) {
    graph.gather(interval, 0, 0, true, Checkpoint.NONE);
    double activity = Arrays.stream(solution.set()).mapToDouble(v -> cells.activity[v]).sum();
    return new Burst(
        solution,
        cells.bins.start(interval.firstStart()),
        cells.bins.start(interval.lastEnd() + 1),
        cells.bins.width(),
        graph.among(solution.set()),
        activity / 2 * ((double) interval.leastLength() / cells.bins.count()));
  }
}
