package org.negdsd.internal.connect;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.problem.TieGraph;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.search.ConnectedSearch;
import org.negdsd.internal.search.Joiner;
import org.negdsd.internal.small.SmallGroups;

/** Solves a problem whose sets must be connected, by a method that knows nothing of that. */
public final class Connector {
  private static final long MAX_STEPS = 60_000_000;

  private final Incumbent incumbent;
  private final Problem problem;
  private final TieGraph ties;
  private final Budget budget;
  private final ConnectedSearch search;

  /** A turn that is short beside a run of the method. */
  private final long shortTurn;

  private Connector(Incumbent incumbent, Problem problem, TieGraph ties, Budget budget) {
    this.incumbent = incumbent;
    this.problem = problem;
    this.ties = ties;
    this.budget = budget;
    Joiner joiner = new Joiner(problem, ties);
    incumbent.offer(joiner.filled());
    search = new ConnectedSearch(problem, ties, joiner);
    shortTurn = 8 * ties.cost() + 20_000;
  }

  /**
   * Offers a first set, or proves that none exists and returns nothing. The work limit does not
   * stop this.
   */
  public static Optional<Connector> start(Incumbent incumbent, Budget budget) {
    TieGraph ties =
        new TieGraph(
            incumbent.problem().rows,
            incumbent.problem().constraints.ties().orElseThrow(),
            budget.control().checkpointWithGrace());
    Optional<Problem> reachable = Reachability.narrow(incumbent.problem(), ties);
    if (reachable.isEmpty()) {
      incumbent.limit(Double.NEGATIVE_INFINITY);
    }
    return reachable.map(problem -> new Connector(incumbent, problem, ties, budget));
  }

  /** Runs a peel, and if its set is not allowed, joins that up and climbs from it. */
  public void peel(BiConsumer<Incumbent, Budget> method) {
    Incumbent loose = incumbent.forAnyShape(problem.withAnyShape(), false);
    method.accept(loose, budget);
    if (incumbent.value() < loose.value()) {
      search.suggest(loose.best());
      incumbent.enter(Phase.SEARCH);
      search.advance(incumbent, 4 * shortTurn, budget.withoutWorkLimit());
    }
  }

  /** Runs the solver for up to so many steps, and then searches and branches in turns. */
  public void solve(BiConsumer<Incumbent, Budget> solver, long firstSteps) {
    if (incumbent.asksForAny()) {
      // Most such questions have a yes that is far cheaper than a bound.
      searchFor(shortTurn);
    }
    if (incumbent.isSettled()) {
      return;
    }
    Incumbent loose = incumbent.forAnyShape(problem.withAnyShape(), false);
    Budget share = budget.share(firstSteps);
    solver.accept(loose, share);
    budget.absorb(share);
    if (incumbent.isSettled()) {
      return;
    }
    ConnectingTree tree = new ConnectingTree(problem, ties, solver, search::suggest, budget);
    tree.start(loose, share.spent(), incumbent);
    searchFor(shortTurn);
    // Without a small greatest size, the best connected set often has the least one.
    Problem least = problem.withSizes(new Sizes(problem.sizes().min(), problem.sizes().min()));
    Problem small =
        problem.plan.leavesLittleRoom() || problem.sizes().min() > Thresholds.MAX_SCOUTED_SIZE
            ? problem
            : least;
    Optional<SmallGroups> groups =
        small.plan.leavesLittleRoom()
                && small.sizes().max() > small.constraints.requiredCount()
                && !incumbent.isSettled()
            ? Optional.of(SmallGroups.connected(small, ties, budget))
            : Optional.empty();
    for (long steps = shortTurn; !incumbent.isSettled(); steps = Math.min(MAX_STEPS, 2 * steps)) {
      incumbent.enter(Phase.BRANCH);
      if (groups.isPresent() && small.sizes().equals(problem.sizes())) {
        groups.get().prove(incumbent, 4 * steps, budget);
      } else if (groups.isPresent()) {
        scout(groups.get(), small, steps);
      }
      tree.advance(incumbent, steps, budget);
      searchFor(steps);
    }
  }

  /** Takes the sets, and not the bound, from work on some of the allowed sizes. */
  private void scout(SmallGroups groups, Problem some, long steps) {
    Incumbent own = incumbent.forBranch(some);
    try {
      groups.prove(own, steps, budget);
    } finally {
      incumbent.offer(own.best());
    }
  }

  private void searchFor(long steps) {
    if (!incumbent.isSettled()) {
      incumbent.enter(Phase.SEARCH);
      search.advance(incumbent, steps, budget);
    }
  }
}
