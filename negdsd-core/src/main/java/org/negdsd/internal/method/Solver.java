package org.negdsd.internal.method;

import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.reduce.Reducer;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.run.Stage;
import org.negdsd.internal.schedule.Rounds;
import org.negdsd.internal.search.Annealer;
import org.negdsd.internal.start.InitialSets;
import org.negdsd.internal.storage.Rows;

/** Reduces, searches, tightens and branches, until it has a proof or the budget is spent. */
public final class Solver implements Method {
  public static final Solver FULL = new Solver(true);

  /** Without peels and local search, so that in tests a lucky start cannot hide a bad proof. */
  public static final Solver WITHOUT_SEARCH = new Solver(false);

  private static final long BASE_BUDGET = 500_000_000L;
  private static final long BUDGET_PER_ENTRY = 4;

  private final boolean search;

  private Solver(boolean search) {
    this.search = search;
  }

  /** The steps of a run for which the user has named no limit. */
  public static long defaultBudget(Rows rows) {
    return Math.max(BASE_BUDGET, BUDGET_PER_ENTRY * rows.entries());
  }

  @Override
  public boolean isHeuristic() {
    return false;
  }

  @Override
  public void improve(Incumbent incumbent, Budget budget) {
    InitialSets.offerSmallest(incumbent);
    Baseline baseline = new Baseline(incumbent, budget);
    try {
      solve(incumbent, baseline, budget);
    } catch (Halt halt) {
      if (halt.limit() != Halt.Limit.WORK) {
        throw halt;
      }
      // Two promises outrank the work limit.
      if (incumbent.problem().isUnlimited() && !hasNetNegativeEdge(incumbent.problem())) {
        solve(incumbent, baseline, budget.withoutWorkLimit());
      } else if (search) {
        baseline.ensure();
      }
    }
  }

  private void solve(Incumbent incumbent, Baseline baseline, Budget budget) {
    Problem problem = incumbent.problem();
    int[] hint = new int[0];
    if (!problem.isUnlimited() && !problem.isCapped() && !incumbent.isSettled()) {
      hint = solveForAnySize(incumbent, budget);
    }
    if (incumbent.isSettled()) {
      return;
    }
    Kernel kernel =
        problem.mayDrop()
            ? baseline.alongside(() -> reduce(incumbent, budget))
            : Kernel.of(problem, problem.free(), budget);
    if (!incumbent.isSettled()) {
      new Rounds(incumbent, kernel, search, hint, budget).run();
    }
  }

  /** The answer without size limits bounds the one with them, and often meets them anyway. */
  private int[] solveForAnySize(Incumbent incumbent, Budget budget) {
    Incumbent relaxed = incumbent.forRelaxed(incumbent.problem().withAnySize(), 0);
    Budget share =
        budget.share(Math.min(budget.remaining(), defaultBudget(incumbent.problem().rows)) / 2);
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

  private Kernel reduce(Incumbent incumbent, Budget budget) {
    Reducer reducer = new Reducer(incumbent, budget);
    boolean peel = search && incumbent.problem().isUnlimited();
    if (peel) {
      incumbent.enter(Stage.PEEL);
      Kernel hubs = InitialSets.hubs(incumbent.problem(), budget);
      incumbent.offer(hubs.lift(InitialSets.peel(hubs, 1, budget)), budget);
    }
    Kernel kernel = reducer.start();
    if (peel && kernel.size() > 0 && !incumbent.isSettled()) {
      incumbent.offer(kernel.lift(InitialSets.bestEdge(kernel, budget)), budget);
      new Annealer(kernel, incumbent.value())
          .polish(InitialSets.peelAndBound(kernel, incumbent, budget), incumbent, budget);
    }
    return incumbent.isSettled() ? kernel : reducer.reduce(kernel);
  }

  private static boolean hasNetNegativeEdge(Problem problem) {
    Rows rows = problem.rows;
    double[] positive = new double[rows.size];
    for (int v : problem.free()) {
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        int u = rows.target[i];
        if (i < rows.split[v]) {
          positive[u] = rows.weight[i];
        } else if (problem.isFree(u)
            && positive[u] + Rows.scaled(rows.weight[i], problem.scale) < 0) {
          return true;
        }
      }
      for (int i = rows.start[v]; i < rows.split[v]; i++) {
        positive[rows.target[i]] = 0;
      }
    }
    return false;
  }
}
