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
import org.negdsd.internal.method.Method;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Plan;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Tally;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Halt;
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
    whole = new RemainingPart<>(queried.graph(), queried.removed());
    plan = whole.problem(settings, new int[0]).plan;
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
    return shaped(whole.problem(settings, queried.required()));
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
    List<Solution> found =
        finder.apply(oracle(queried.graph(), whole.problem(settings, queried.required())));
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
    List<R> groups = new ArrayList<>();
    Function<RemainingPart<V>, Solution> solver =
        part -> finder.find(part.graph(), part.problem(settings, new int[0]));
    Optional<LocalGroups<V>> local =
        splits && isLongList(count) ? listLocally(count, solver, groups) : Optional.empty();
    Solution last =
        local
            .flatMap(LocalGroups::last)
            .orElseGet(
                () -> finder.find(queried.graph(), whole.problem(settings, queried.required())));
    if (local.isEmpty()) {
      groups.add(explain(queried.graph(), finder.review(queried.graph(), last, true)));
    }
    if (groups.size() == count || showsStop(last)) {
      return groups;
    }
    double bound = queried.required().length == 0 ? last.bound() : Double.POSITIVE_INFINITY;
    Remainder<V> remainder =
        new Remainder<>(
            local.map(LocalGroups::beforeLast).orElse(whole),
            last.withBound(bound, last.ending()),
            limits.connected() || (splits && plan.allowsSplitting())
                ? Optional.of(ties)
                : Optional.empty(),
            removal(),
            control,
            solver);
    while (groups.size() < count && last.set().length > 0 && !showsStop(last)) {
      control.startGroup();
      groupNumber = groups.size() + 1;
      Remainder.Found<V> found = remainder.next();
      last = found.solution();
      if (!showsStop(last) && !takesAnything(found)) {
        break;
      }
      groups.add(explain(found.graph(), finder.review(found.graph(), last, false)));
    }
    return groups;
  }

  private boolean isLongList(int count) {
    return count > 1
        && ties == Ties.NET
        && firstProblem().plan.listsLocally(count)
        && !settings.method().apply(queried.graph()).isHeuristic();
  }

  /** Adds the first groups of a long list. Empty if it has found none. */
  private Optional<LocalGroups<V>> listLocally(
      int count, Function<RemainingPart<V>, Solution> solver, List<R> groups) {
    LocalGroups<V> local =
        new LocalGroups<>(whole, firstProblem(), limits.overlapping(), control, solver);
    while (groups.size() < count && local.last().filter(Execution::showsStop).isEmpty()) {
      control.startGroup();
      groupNumber = groups.size() + 1;
      Optional<Remainder.Found<V>> found = local.next();
      if (found.isEmpty()) {
        break;
      }
      groups.add(
          explainer.apply(
              found.get().graph(),
              reviewer.review(found.get().graph(), found.get().solution(), groups.isEmpty())));
    }
    return groups.isEmpty() ? Optional.empty() : Optional.of(local);
  }

  private Remainder.Removal removal() {
    if (!limits.overlapping()) {
      return Remainder.Removal.VERTICES;
    }
    return ties == Ties.NET ? Remainder.Removal.POSITIVE_WEIGHTS : Remainder.Removal.EDGES;
  }

  /** An overlapping group without positive weight would be the next one too, and so on for ever. */
  private boolean takesAnything(Remainder.Found<V> found) {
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
    if (graph.equals(queried.graph()) && !queried.isCopy()) {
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
    long limit = settings.workLimit().orElse(plan.defaultSteps(groupNumber));
    return new Budget(control, limit >= Budget.UNLIMITED ? limit : limit / parts);
  }
}
