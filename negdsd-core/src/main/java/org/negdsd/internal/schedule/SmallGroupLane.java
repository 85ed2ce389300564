package org.negdsd.internal.schedule;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Tally;
import org.negdsd.internal.reduce.Reducer;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.search.Annealer;
import org.negdsd.internal.search.Search;
import org.negdsd.internal.small.SmallGroups;
import org.negdsd.internal.start.InitialSets;

/** The exact method for small groups: alone where only it can help, and else beside the others. */
public final class SmallGroupLane implements Lane {

  private static final int SEARCH_SHARE = 8;
  private static final long FIRST_STEPS = 10_000_000;

  private @Nullable SmallGroups groups;
  private @Nullable Kernel kernel;

  /** Takes a first turn if the greatest size seems to bind, and all turns if it binds hard. */
  public void open(Incumbent incumbent, Budget budget) {
    Problem problem = incumbent.problem();
    if (!problem.plan.searches()) {
      firstTurn(incumbent, budget);
      return;
    }
    incumbent.enter(Phase.SEARCH);
    Kernel hubs = InitialSets.hubs(problem, budget);
    new SmallGroups(hubs, true, budget).searchBriefly(incumbent, budget);
    int[] peeled = hubs.lift(InitialSets.peel(hubs, 1, budget));
    double anySize =
        problem.objective.ofNet(
            Tally.of(problem.rows, peeled).net(problem.objective.scale()), peeled.length);
    if (incumbent.best().length == problem.sizes().max() || anySize > incumbent.value()) {
      firstTurn(incumbent, budget);
    }
    // The linear programs of the other lanes bound little below a set that is only too large.
    if (incumbent.bound() < anySize && !incumbent.isSettled()) {
      goOnAlone(new Annealer(hubs, incumbent.value()), incumbent, budget);
    }
  }

  private void firstTurn(Incumbent incumbent, Budget budget) {
    Problem problem = incumbent.problem();
    if (!incumbent.isSettled()) {
      Kernel first =
          problem.plan.allowsPruning()
              ? new Reducer(incumbent, budget).start()
              : Kernel.of(problem, problem.constraints.free(), budget);
      long entries = first.rows.entries() + 1L;
      incumbent.enter(Phase.BRANCH);
      on(first).advance(incumbent, Math.min(FIRST_STEPS, 1000 * entries) + 4 * entries, budget);
    }
  }

  private void goOnAlone(Search annealer, Incumbent incumbent, Budget budget) {
    SmallGroups started = requireNonNull(groups);
    while (!incumbent.isSettled() && !started.isDone()) {
      annealer.advance(incumbent, FIRST_STEPS / SEARCH_SHARE, budget);
      started.prove(incumbent, FIRST_STEPS, budget);
    }
  }

  /** Names the kernel to start on, unless the lane has started. */
  SmallGroupLane on(Kernel current) {
    kernel = current;
    return this;
  }

  @Override
  public Phase phase() {
    return Phase.BRANCH;
  }

  @Override
  public void advance(Incumbent incumbent, long steps, Budget budget) {
    if (incumbent.isSettled()) {
      return;
    }
    if (groups == null) {
      groups = new SmallGroups(requireNonNull(kernel), incumbent.problem().plan.searches(), budget);
      groups.searchBriefly(incumbent, budget);
    }
    groups.prove(incumbent, steps, budget);
  }
}
