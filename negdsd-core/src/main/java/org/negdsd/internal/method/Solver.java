package org.negdsd.internal.method;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.peel.Peel;
import org.negdsd.internal.peel.Trace;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.reduce.Reducer;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.schedule.LaterSmallGroups;
import org.negdsd.internal.schedule.Rounds;
import org.negdsd.internal.schedule.SmallGroupLane;
import org.negdsd.internal.schedule.Techniques;
import org.negdsd.internal.search.Annealer;
import org.negdsd.internal.small.SmallGroups;
import org.negdsd.internal.start.InitialSets;

/**
 * The steps of docs/algorithms.md, in their order, until there is a proof or the budget is spent.
 */
public final class Solver implements Method {
  public static final Solver FULL = new Solver(Techniques.ALL);

  private static final long HUB_SEARCH = 30_000_000;

  private final boolean search;
  private final Techniques techniques;
  private final @Nullable LaterSmallGroups earlier;

  Solver(Techniques techniques) {
    this(techniques, null);
  }

  private Solver(Techniques techniques, @Nullable LaterSmallGroups earlier) {
    this.techniques = techniques;
    this.earlier = earlier;
    search = techniques.searches();
  }

  @Override
  public Method after(LaterSmallGroups groups) {
    return new Solver(techniques, groups);
  }

  @Override
  public boolean isHeuristic() {
    return false;
  }

  @Override
  public void improve(Incumbent incumbent, Budget budget) {
    InitialSets.offerSmallest(incumbent);
    // One who asks for any set above a floor has a peel of their own to compare with.
    if (search && !incumbent.asksForAny() && !isSureOfProof(incumbent.problem())) {
      Baseline.alongside(() -> solveWithinBudget(incumbent, budget), incumbent, budget);
    } else {
      solveWithinBudget(incumbent, budget);
    }
  }

  /** Then a peel beside the solver would only take a thread from it. */
  private static boolean isSureOfProof(Problem problem) {
    return problem.isUnlimited()
        && !problem.objective.chargesPairs()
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
      if (incumbent.problem().isUnlimited() && !incumbent.problem().hasNetNegativePair()) {
        solve(incumbent, budget.withoutWorkLimit());
      }
    }
  }

  private void solve(Incumbent incumbent, Budget budget) {
    Problem problem = incumbent.problem();

    // 1. Small groups, where a greatest size binds, and then the answer without size limits.
    Optional<SmallGroupLane> small =
        techniques.solvesSmallGroups() && SmallGroups.suits(problem)
            ? Optional.of(new SmallGroupLane(search))
            : Optional.empty();
    if (small.isPresent() && !problem.objective.isCapped() && !incumbent.isSettled()) {
      Runnable afresh = () -> small.get().open(incumbent, budget);
      if (earlier == null) {
        afresh.run();
      } else {
        earlier.solve(incumbent, budget, afresh);
      }
    }
    boolean limited =
        techniques.usesFlows()
            && !problem.isUnlimited()
            && !problem.objective.isCapped()
            && !incumbent.isSettled();
    int[] hint = limited ? solveForAnySize(incumbent, budget) : new int[0];
    if (incumbent.isSettled()) {
      return;
    }

    // 2. First set, from the hubs.
    boolean reducible = problem.mayDrop() && techniques.usesFlows();
    boolean peel = search && problem.isUnlimited();
    if (peel && reducible && endsAtHubs(incumbent, budget)) {
      return;
    }
    // 3 and 4. Degree rule and cut, where sets may lose vertices.
    Reducer reducer = new Reducer(incumbent, budget);
    int[] survivors = reducible ? reducer.survivors() : problem.constraints.free();
    if (reducible && UnderPenalty.endsEarly(survivors, reducer, incumbent, budget)) {
      return;
    }
    Kernel kernel = Kernel.of(problem, survivors, budget);
    kernel = reducible ? reduce(kernel, peel, reducer, incumbent, budget) : kernel;
    // 5 to 7. Search and branch, tighten beside that, and lower the eigenvalue bound, in rounds.
    if (incumbent.isSettled()) {
      return;
    }
    if (problem.objective.chargesPairs() && reducible && kernel.fixed == 0 && small.isEmpty()) {
      UnderPenalty.solvePartByPart(
          kernel,
          reducer.parts(kernel).list(),
          incumbent,
          budget,
          (own, part, share) -> new Rounds(own, part, techniques, hint, small, share).run());
    } else {
      new Rounds(incumbent, kernel, techniques, hint, small, budget).run();
    }
  }

  /** The answer without size limits bounds the one with them, and often meets them anyway. */
  private int[] solveForAnySize(Incumbent incumbent, Budget budget) {
    Incumbent relaxed = incumbent.forRelaxed(incumbent.problem().withSizes(Sizes.ANY), 0);
    Budget share =
        budget.share(
            Math.min(
                    budget.remaining(), Thresholds.defaultSteps(incumbent.problem().rows.entries()))
                / 2);
    run(relaxed, share);
    incumbent.offer(relaxed.best());
    if (search) {
      InitialSets.offerFilled(incumbent, relaxed.best());
    }
    budget.absorb(share);
    budget.spend(1);
    if (search && !incumbent.isSettled()) {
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
    int entries = incumbent.problem().rows.entries();
    if (!incumbent.asksForAny() || !Thresholds.isSlowToPass(entries)) {
      incumbent.offer(hubs.lift(peeled.best(own)), budget);
      UnderPenalty.search(hubs, incumbent, budget);
      return incumbent.isSettled();
    }
    incumbent.enter(Phase.SEARCH);
    Annealer annealer = new Annealer(hubs, incumbent.threshold());
    annealer.polish(peeled.best(own), incumbent, budget);
    boolean hopeless =
        hubs.rows.hasNegativeEdge()
            && Thresholds.areFlowsHopeless(entries, peeled.bound(), incumbent.threshold());
    if (hopeless) {
      annealer.advance(incumbent, HUB_SEARCH, budget);
    }
    return incumbent.isSettled() || (hopeless && Thresholds.isThrifty(budget.control(), entries));
  }

  private static Kernel reduce(
      Kernel first, boolean peel, Reducer reducer, Incumbent incumbent, Budget budget) {
    // 3. A better set from what the degree rule leaves.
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
