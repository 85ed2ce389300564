package org.negdsd.internal.query;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.AtomicDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.negdsd.Progress.Phase;
import org.negdsd.StopReason;
import org.negdsd.internal.curve.Curve;
import org.negdsd.internal.curve.CurveSearch;
import org.negdsd.internal.curve.Rate;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.method.PeelMethod;
import org.negdsd.internal.method.PrunedProblem;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Relay;
import org.negdsd.internal.problem.Tally;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.shared.DensityOracle;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.start.InitialSets;

/** Puts the questions about one group to a method. */
final class GroupOracle implements DensityOracle {
  private final Execution<?, ?> execution;
  private final Method method;
  private final Problem problem;
  private final Budget budget;
  private final long stepsPerQuestion;

  /** The curve of the positive weight against the negative, if it has been traced. */
  private @Nullable Curve tradeOffs;

  /** Shared with the oracles that are derived from this one. */
  private final AtomicReference<PrunedProblem> lastPruned;

  GroupOracle(Execution<?, ?> execution, Method method, Problem problem, Budget budget) {
    this(
        execution,
        method,
        problem,
        budget,
        Budget.UNLIMITED,
        new AtomicReference<>(PrunedProblem.whole(problem)));
  }

  private GroupOracle(
      Execution<?, ?> execution,
      Method method,
      Problem problem,
      Budget budget,
      long stepsPerQuestion,
      AtomicReference<PrunedProblem> lastPruned) {
    this.lastPruned = lastPruned;
    this.stepsPerQuestion = stepsPerQuestion;
    this.execution = execution;
    this.method = method;
    this.problem = problem;
    this.budget = budget;
  }

  @Override
  public Solution densest() {
    return method.solve(problem, budget);
  }

  @Override
  public Solution densestAt(double scale) {
    return method.solve(problem.withScale(scale), budget);
  }

  @Override
  public DensityOracle knowingTradeOffs(int corners, int budgetParts) {
    GroupOracle knowing =
        new GroupOracle(execution, method, problem, budget, stepsPerQuestion, lastPruned);
    knowing.tradeOffs =
        new CurveSearch(problem, Rate.NEGATIVE_WEIGHT, method, () -> execution.budget(budgetParts))
            .trace(corners);
    return knowing;
  }

  @Override
  public Solution richestWithin(double cap) {
    Problem capped = problem.with(problem.objective.withScale(0).withCap(cap));
    Incumbent incumbent = new Incumbent(capped, budget.control()::report);
    if (tradeOffs != null) {
      // The lines must also cover the sets that meet the cap only up to rounding.
      incumbent.limit(tradeOffs.lines().gainBound(capped.objective.greatestCost()));
      tradeOffs.points().forEach(point -> incumbent.offer(point.set()));
    }
    return method.solveFrom(incumbent, budget);
  }

  @Override
  public Answer denserThan(
      double floor, double scale, int[] known, double knownValue, DoubleUnaryOperator bounds) {
    PrunedProblem pruned = prunedFor(floor, scale);
    AtomicDouble callersBound = new AtomicDouble();
    Relay relay =
        Relay.ofBounds(upper -> callersBound.set(bounds.applyAsDouble(pruned.widen(upper))));
    Control.Listener listener =
        (phase, density, upper) -> budget.control().report(phase, knownValue, callersBound.get());
    Incumbent incumbent = new Incumbent(pruned.problem.withScale(scale), floor, relay, listener);
    relay.bounds().accept(incumbent.bound());
    incumbent.offer(pruned.project(known));
    incumbent.enter(Phase.PEEL);
    Budget share = budget.share(stepsPerQuestion);
    method.suitedTo(problem).run(incumbent, share);
    budget.absorb(share);
    return new Answer(pruned.lift(incumbent.best()), incumbent.isSettled());
  }

  /** A peel has to see the whole graph, and on a small one pruning saves nothing. */
  private PrunedProblem prunedFor(double floor, double scale) {
    if (method.isHeuristic() || !isSlowToPeel()) {
      return PrunedProblem.whole(problem);
    }
    try {
      lastPruned.set(
          requireNonNull(lastPruned.get()).forQuestion(floor, scale, budget.withoutWorkLimit()));
      return requireNonNull(lastPruned.get());
    } catch (Halt halt) {
      return PrunedProblem.whole(problem);
    }
  }

  @Override
  public boolean isSlowToPeel() {
    return problem.plan.isSlowToPass();
  }

  @Override
  public int[] smallest(double scale) {
    Incumbent incumbent = new Incumbent(problem.withScale(scale));
    InitialSets.offerSmallest(incumbent);
    return incumbent.best();
  }

  @Override
  public Totals totals(int[] set) {
    Tally tally = Tally.of(problem.rows, set);
    return new Totals(tally.positive(), tally.negative());
  }

  @Override
  public boolean isContradictory() {
    return problem.constraints.isContradictory();
  }

  @Override
  public boolean isHeuristic() {
    return method.isHeuristic();
  }

  @Override
  public boolean mustStop() {
    return budget.control().mustStop();
  }

  @Override
  public StopReason ending() {
    return method.ending(budget);
  }

  @Override
  public long stepsLeft() {
    return budget.remaining();
  }

  @Override
  public long defaultSteps() {
    return problem.plan.defaultSteps(1);
  }

  @Override
  public DensityOracle withinSteps(long steps) {
    return new GroupOracle(execution, method, problem, budget, steps, lastPruned);
  }

  @Override
  public DensityOracle peeling() {
    return new GroupOracle(execution, PeelMethod.CHARIKAR, problem, budget);
  }

  @Override
  public DensityOracle afresh(int budgetParts) {
    budget.control().startGroup();
    GroupOracle fresh =
        new GroupOracle(
            execution,
            method,
            problem,
            execution.budget(budgetParts),
            stepsPerQuestion,
            lastPruned);
    fresh.tradeOffs = tradeOffs;
    return fresh;
  }
}
