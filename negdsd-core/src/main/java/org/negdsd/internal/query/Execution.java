package org.negdsd.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.negdsd.StopReason;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.curve.Curve;
import org.negdsd.internal.curve.CurveSearch;
import org.negdsd.internal.curve.Rate;
import org.negdsd.internal.curve.TracedCurve;
import org.negdsd.internal.list.Groups;
import org.negdsd.internal.list.Listing;
import org.negdsd.internal.list.RemainingPart;
import org.negdsd.internal.list.Removal;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Plan;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Tally;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.schedule.LaterSmallGroups;
import org.negdsd.internal.shared.DensityOracle;
import org.negdsd.internal.shared.ReviewedSolution;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.shared.Tolerance;

/** One call of a query: its weighted graph, its clock and its threads. */
public final class Execution<V, R> {
  private final Settings<V> settings;
  private final Limits<V> limits;
  private final Ties ties;
  private final Control control;
  private final QueryGraph<V> queried;
  private final RemainingPart<V> whole;
  private final Plan plan;
  private final Reviewer<V> reviewer;
  private final BiFunction<SignedGraph<V>, ReviewedSolution, R> explainer;

  private final LaterSmallGroups smallGroups = new LaterSmallGroups();
  private int groupNumber = 1;

  /** Whether the later groups get only a part of the usual steps for their proofs. */
  private boolean hasLessWork;

  private Execution(
      Settings<V> settings,
      Ties ties,
      Control control,
      QueryGraph<V> queried,
      BiFunction<SignedGraph<V>, ReviewedSolution, R> explainer) {
    this.settings = settings;
    this.ties = ties;
    this.control = control;
    this.queried = queried;
    this.explainer = explainer;
    limits = settings.limits();
    whole =
        new RemainingPart<>(
            queried.graph(),
            queried.removed(),
            new RemainingPart.Terms(settings.objective(), limits.sizes(), settings.tactics()));
    plan = whole.problem().plan;
    reviewer = new Reviewer<>(limits, ties);
  }

  /**
   * Starts the clock, weighs the graph, does the work and ends the run's threads.
   *
   * @param explainer makes a result of a graph and a solution in its indices
   */
  public static <V, R> List<R> run(
      Settings<V> settings,
      Weighing<V> weighing,
      BiFunction<SignedGraph<V>, ReviewedSolution, R> explainer,
      Function<Execution<V, R>, List<R>> work) {
    return List.copyOf(
        run(
            settings,
            weighing,
            explainer,
            work,
            none -> List.of(explainer.apply(SignedGraph.<V>builder().build(), none))));
  }

  /** Up to so many corners of the curve of gain against cost, each solve on a budget of its own. */
  public static <V, R> TracedCurve<R> tradeOffs(
      Settings<V> settings,
      Weighing<V> weighing,
      BiFunction<SignedGraph<V>, ReviewedSolution, R> explainer,
      Rate meaning,
      int count) {
    return run(
        settings,
        weighing,
        explainer,
        execution -> execution.trace(meaning, count),
        none -> TracedCurve.none(none.remarks()));
  }

  private static <V, R, T> T run(
      Settings<V> settings,
      Weighing<V> weighing,
      BiFunction<SignedGraph<V>, ReviewedSolution, R> explainer,
      Function<Execution<V, R>, T> work,
      Function<ReviewedSolution, T> ifStoppedEarly) {
    try (Control control = new Control(settings.resources(), settings.listener())) {
      QueryGraph<V> queried;
      try {
        weighing.preparation().accept(control);
        queried = QueryGraph.of(weighing, settings.limits(), control.checkpointWithGrace());
      } catch (Halt halt) {
        Solution none = Solution.none(Double.POSITIVE_INFINITY, control.ending().orElseThrow());
        return ifStoppedEarly.apply(Reviewer.unweighed(none));
      }
      return work.apply(new Execution<>(settings, weighing.ties(), control, queried, explainer));
    }
  }

  private TracedCurve<R> trace(Rate meaning, int count) {
    SignedGraph<V> graph = queried.graph();
    Method method = settings.method().apply(graph);
    Curve curve = new CurveSearch(firstProblem(), meaning, method, () -> budget(1)).trace(count);
    return TracedCurve.of(
        curve,
        method.ending(budget(1)),
        solution -> explain(graph, reviewer.review(graph, solution, true)));
  }

  /** The problem of the first group. */
  Problem firstProblem() {
    return shaped(whole.problem(queried.required()));
  }

  Control control() {
    return control;
  }

  ReviewedSolution review(SignedGraph<V> graph, Solution solution, boolean first) {
    return reviewer.review(graph, solution, first);
  }

  private Problem shaped(Problem problem) {
    return limits.connected() ? problem.connectedBy(ties) : problem;
  }

  /** Any number of answers for the first group, each under a cap on its negative weight. */
  public List<R> alternatives(Function<DensityOracle, List<Solution>> finder) {
    List<Solution> found = finder.apply(oracle(queried.graph(), whole.problem(queried.required())));
    List<R> results = new ArrayList<>();
    for (Solution solution : found) {
      ReviewedSolution reviewed =
          reviewer.reviewUnderCap(queried.graph(), solution, results.isEmpty());
      boolean cutShort = results.isEmpty() && control.ending().isPresent();
      results.add(
          explain(queried.graph(), cutShort ? Reviewer.ofUnfinishedSweep(reviewed) : reviewed));
    }
    return results;
  }

  /**
   * Up to so many groups. The first holds the required vertices. Each is explained as soon as it is
   * found, so that this counts toward the time limit too.
   *
   * @param splits whether, sizes aside, a union of groups is never better than the best of them
   */
  public List<R> top(int count, boolean splits, Function<DensityOracle, Solution> asker) {
    return top(
        count,
        splits,
        new Finder<V>() {
          @Override
          public Solution find(SignedGraph<V> graph, Problem problem) {
            return asker.apply(oracle(graph, problem));
          }

          @Override
          public ReviewedSolution review(SignedGraph<V> graph, Solution solution, boolean first) {
            // Only a cap lets a union gain.
            return splits
                ? reviewer.review(graph, solution, first)
                : reviewer.reviewUnderCap(graph, solution, first);
          }
        });
  }

  List<R> top(int count, boolean splits, Finder<V> finder) {
    Groups<V> source = groups(count, splits, finder);
    List<R> groups = new ArrayList<>();
    while (true) {
      Groups.Found<V> found = source.next();
      Solution last = found.solution();
      if (groups.isEmpty() || showsStop(last) || takesAnything(found)) {
        groups.add(explain(found.graph(), finder.review(found.graph(), last, groups.isEmpty())));
      }
      if (groups.size() < groupNumber
          || groups.size() == count
          || last.set().length == 0
          || showsStop(last)) {
        return groups;
      }
      control.startGroup();
      groupNumber++;
    }
  }

  private Groups<V> groups(int count, boolean splits, Finder<V> finder) {
    // With ties of another kind, the finder maximises a ratio, or seeks two camps.
    boolean isDensity =
        count > 1
            && splits
            && ties == Ties.NET
            && !settings.method().apply(queried.graph()).isHeuristic();
    boolean underFloors = isDensity && plan.listsUnderFloors(count);
    hasLessWork = underFloors && !plan.chargesPairs();
    Listing<V> listing =
        new Listing<>(
            // Small groups carry their own bounds from one to the next.
            (part, floor, bound) -> {
              Problem problem = part.problem();
              return isDensity && !problem.plan.solvesSmallGroups()
                  ? densestBetween(part.graph(), problem, floor, bound)
                  : finder.find(part.graph(), problem);
            },
            removal(),
            limits.connected() || (splits && plan.allowsSplitting())
                ? Optional.of(ties)
                : Optional.empty(),
            control);
    Problem first = whole.problem(queried.required());
    Groups<V> solved =
        listing.after(
            () -> finder.find(queried.graph(), first),
            whole,
            queried.required().length == 0,
            underFloors);
    Problem shaped = shaped(first);
    return isDensity && shaped.plan.listsLocally(count)
        ? listing.locally(whole, shaped, solved)
        : solved;
  }

  private Solution densestBetween(
      SignedGraph<V> graph, Problem problem, double floor, double bound) {
    Incumbent incumbent = Incumbent.forBestAbove(shaped(problem), floor, control::report);
    incumbent.limit(bound);
    Solution found = settings.method().apply(graph).solveFrom(incumbent, budget(1));

    return hasLessWork ? bestPart(problem, found) : found;
  }

  /**
   * A union of parts is never better than the best of them, and the others are groups of their own.
   */
  private Solution bestPart(Problem problem, Solution found) {
    Incumbent best = new Incumbent(problem.connectedBy(ties));
    best.offer(found.set());
    return new Solution(
        best.best(), best.value(), Math.max(best.value(), found.bound()), found.ending());
  }

  private Removal removal() {
    if (!limits.overlapping()) {
      return Removal.VERTICES;
    }
    return ties == Ties.NET ? Removal.POSITIVE_WEIGHTS : Removal.EDGES;
  }

  /** An overlapping group without positive weight would be the next one too, and so on for ever. */
  private boolean takesAnything(Groups.Found<V> found) {
    int[] set = found.solution().set();
    return limits.overlapping()
        ? Tally.of(GraphRows.of(found.graph()), set).positive() > 0
        : set.length > 0;
  }

  /** Whether the user can tell from this solution that the run was stopped. */
  static boolean showsStop(Solution solution) {
    return (solution.ending() == StopReason.TIME_LIMIT
            || solution.ending() == StopReason.INTERRUPTED)
        && solution.bound() > Double.NEGATIVE_INFINITY
        && !Tolerance.proves(solution.bound(), solution.value());
  }

  /** A result may keep the caller's graph alive, but of a run's own copy only its group. */
  private R explain(SignedGraph<V> graph, ReviewedSolution reviewed) {
    if ((graph.equals(queried.graph()) && !queried.isCopy())
        || graph.vertexCount() == reviewed.solution().set().length) {
      return explainer.apply(graph, reviewed);
    }
    Solution solution = reviewed.solution();
    return explainer.apply(
        QueryGraph.inside(graph, solution.set()),
        new ReviewedSolution(
            solution.inPlaces(), reviewed.connected(), reviewed.netsTies(), reviewed.remarks()));
  }

  private DensityOracle oracle(SignedGraph<V> graph, Problem problem) {
    return new GroupOracle(
        this, settings.method().apply(graph).after(smallGroups), shaped(problem), budget(1));
  }

  /** A fresh budget of the work limit, or of so many steps if there is none. */
  Budget budgetOr(long steps) {
    return new Budget(control, settings.workLimit().orElse(steps));
  }

  /** A fresh budget: one of so many equal parts of the work limit, if there is one. */
  Budget budget(int parts) {
    int cut = hasLessWork ? Math.min(groupNumber, Thresholds.PARTS_OF_A_LATER_BUDGET) : 1;
    long limit = settings.workLimit().orElse(plan.defaultSteps(groupNumber) / cut);
    return new Budget(control, limit >= Budget.UNLIMITED ? limit : limit / parts);
  }
}
