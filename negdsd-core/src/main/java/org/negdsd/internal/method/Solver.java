package org.negdsd.internal.method;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.peel.Peel;
import org.negdsd.internal.peel.Trace;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Plan;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.reduce.Reducer;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.schedule.LaterSmallGroups;
import org.negdsd.internal.schedule.Rounds;
import org.negdsd.internal.schedule.SmallGroupLane;
import org.negdsd.internal.search.Annealer;
import org.negdsd.internal.start.InitialSets;

/**
 * The steps of docs/algorithms.md, in their order, until there is a proof or the budget is spent.
 */
public final class Solver implements Method {
  public static final Solver FULL = new Solver(null);

  private static final long HUB_SEARCH = 30_000_000;

  private final @Nullable LaterSmallGroups earlier;

  private Solver(@Nullable LaterSmallGroups earlier) {
    this.earlier = earlier;
  }

  @Override
  public Method after(LaterSmallGroups groups) {
    return new Solver(groups);
  }

  @Override
  public boolean isHeuristic() {
    return false;
  }

  @Override
  public void improve(Incumbent incumbent, Budget budget) {
    InitialSets.offerSmallest(incumbent);
    // One who asks for any set above a floor has a peel of their own to compare with.
    Problem problem = incumbent.problem();
    if (problem.plan.searches() && !incumbent.asksForAny() && !isSureOfProof(problem)) {
      Baseline.alongside(() -> solveWithinBudget(incumbent, budget), incumbent, budget);
    } else {
      solveWithinBudget(incumbent, budget);
    }
  }

  /** Then a peel beside the solver would only take a thread from it. */
  private static boolean isSureOfProof(Problem problem) {
    return !problem.plan.isLimited()
        && !problem.plan.chargesPairs()
        && !problem.rows.hasNegativeEdge();
  }

  private void solveWithinBudget(Incumbent incumbent, Budget budget) {
    try {
      solve(incumbent, budget);
    } catch (Halt halt) {
      if (halt.limit() != Halt.Limit.WORK) {
        throw halt;
      }
      // The promise of polynomial time outranks the work limit.
      if (!incumbent.problem().plan.isLimited() && !incumbent.problem().hasNetNegativePair()) {
        solve(incumbent, budget.withoutWorkLimit());
      }
    }
  }

  private void solve(Incumbent incumbent, Budget budget) {
    Problem problem = incumbent.problem();

    Plan plan = problem.plan;

    // 1. Small groups, where a greatest size binds, and then the answer without size limits.
    Optional<SmallGroupLane> small =
        plan.solvesSmallGroups() ? Optional.of(new SmallGroupLane()) : Optional.empty();
    if (plan.opensWithSmallGroups() && !incumbent.isSettled()) {
      Runnable afresh = () -> small.orElseThrow().open(incumbent, budget);
      if (earlier == null) {
        afresh.run();
      } else {
        earlier.solve(incumbent, budget, afresh);
      }
    }
    boolean limited = plan.opensWithAnySize() && !incumbent.isSettled();
    int[] hint = limited ? solveForAnySize(incumbent, budget) : new int[0];
    if (incumbent.isSettled()) {
      return;
    }

    // 2. First set, from the hubs.
    boolean reducible = plan.reduces();
    if (plan.peels() && reducible && endsAtHubs(incumbent, budget)) {
      return;
    }
    // 3 and 4. Degree rule and cut, where sets may lose vertices.
    Reducer reducer = new Reducer(incumbent, budget);
    int[] survivors = reducible ? reducer.survivors() : problem.constraints.free();
    if (reducible && UnderPenalty.endsEarly(survivors, reducer, incumbent, budget)) {
      return;
    }
    Kernel kernel = Kernel.of(problem, survivors, budget);
    kernel = reducible ? reduce(kernel, reducer, incumbent, budget) : kernel;
    // 5 to 7. Search and branch, tighten beside that, and lower the eigenvalue bound, in rounds.
    if (incumbent.isSettled()) {
      return;
    }
    if (plan.solvesPartByPart()) {
      UnderPenalty.solvePartByPart(
          kernel,
          reducer.parts(kernel).list(),
          incumbent,
          budget,
          (own, part, share) -> new Rounds(own, part, hint, small, share).run());
    } else {
      new Rounds(incumbent, kernel, hint, small, budget).run();
    }
  }

  /** The answer without size limits bounds the one with them, and often meets them anyway. */
  private int[] solveForAnySize(Incumbent incumbent, Budget budget) {
    Plan plan = incumbent.problem().plan;
    Incumbent relaxed = incumbent.forRelaxed(incumbent.problem().withSizes(Sizes.ANY), 0);
    Budget share = budget.share(plan.usualSteps(budget) / 2);
    run(relaxed, share);
    incumbent.offer(relaxed.best());
    if (plan.searches()) {
      InitialSets.offerFilled(incumbent, relaxed.best());
    }
    budget.absorb(share);
    budget.spend(1);
    if (plan.searches() && !incumbent.isSettled()) {
      new PeelMethod(1, 4).improve(incumbent, budget);
    }
    return relaxed.best();
  }

  /**
   * Peels the hubs. Where any better set answers the question on a large graph, it also searches
   * them, which may save a copy of the graph. A default run then ends if their loads show that
   * flows on a huge kernel would prove nothing.
   */
  private static boolean endsAtHubs(Incumbent incumbent, Budget budget) {
    incumbent.enter(Phase.PEEL);
    Kernel hubs = InitialSets.hubs(incumbent.problem(), budget);
    Problem own = hubs.unconstrained();
    Trace peeled = Peel.run(own, 1, budget);
    Plan plan = incumbent.problem().plan;
    if (!incumbent.asksForAny() || !plan.isSlowToPass()) {
      incumbent.offer(hubs.lift(peeled.best(own)), budget);
      UnderPenalty.search(hubs, incumbent, budget);
      return incumbent.isSettled();
    }
    incumbent.enter(Phase.SEARCH);
    Annealer annealer = new Annealer(hubs, incumbent.threshold());
    annealer.polish(peeled.best(own), incumbent, budget);
    boolean hopeless =
        hubs.rows.hasNegativeEdge()
            && plan.thresholds()
                .areFlowsHopeless(
                    incumbent.problem().rows.entries(), peeled.bound(), incumbent.threshold());
    if (hopeless) {
      annealer.advance(incumbent, HUB_SEARCH, budget);
    }
    return incumbent.isSettled() || (hopeless && plan.isThrifty());
  }

  private static Kernel reduce(Kernel first, Reducer reducer, Incumbent incumbent, Budget budget) {
    // 3. A better set from what the degree rule leaves.
    boolean peel = first.problem.plan.peels();
    Kernel kernel = first;
    if (peel && kernel.size() > 0 && !incumbent.isSettled()) {
      incumbent.offer(kernel.lift(InitialSets.bestEdge(kernel, budget)), budget);
      new Annealer(kernel, incumbent.value())
          .polish(InitialSets.peelAndBound(kernel, incumbent, budget), incumbent, budget);
    }

    // 4. Cut, and the densest of the parts that it leaves.
    if (incumbent.isSettled()) {
      return kernel;
    }
    kernel = reducer.reduce(kernel);
    double reducedAt = incumbent.threshold();
    if (peel) {
      UnderPenalty.search(kernel, incumbent, budget);
    }
    return incumbent.threshold() > reducedAt ? reducer.reduce(kernel) : kernel;
  }
}
