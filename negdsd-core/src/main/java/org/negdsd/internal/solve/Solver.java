package org.negdsd.internal.solve;

import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Standing;
import org.negdsd.internal.reduce.Reducer;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.run.Stage;
import org.negdsd.internal.search.Annealer;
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
  public void improve(Standing standing, Budget budget) {
    Starts.offerSmallest(standing);
    Baseline baseline = new Baseline(standing, budget);
    try {
      solve(standing, baseline, budget);
    } catch (Halt halt) {
      if (halt.limit() != Halt.Limit.WORK) {
        throw halt;
      }
      // Two promises outrank the work limit.
      if (standing.problem().isUnlimited() && !hasNetNegativeEdge(standing.problem())) {
        solve(standing, baseline, budget.withoutWorkLimit());
      } else if (search) {
        baseline.ensure();
      }
    }
  }

  private void solve(Standing standing, Baseline baseline, Budget budget) {
    Problem problem = standing.problem();
    int[] hint = new int[0];
    if (!problem.isUnlimited() && !problem.isCapped() && !standing.isSettled()) {
      hint = solveForAnySize(standing, budget);
    }
    if (standing.isSettled()) {
      return;
    }
    Kernel kernel =
        problem.mayDrop()
            ? baseline.alongside(() -> reduce(standing, budget))
            : Kernel.of(problem, problem.free(), budget);
    if (!standing.isSettled()) {
      new Rounds(standing, kernel, search, hint, budget).run();
    }
  }

  /** The answer without size limits bounds the one with them, and often meets them anyway. */
  private int[] solveForAnySize(Standing standing, Budget budget) {
    Standing relaxed = standing.forRelaxed(standing.problem().withAnySize(), 0);
    Budget share =
        budget.share(Math.min(budget.remaining(), defaultBudget(standing.problem().rows)) / 2);
    run(relaxed, share);
    standing.offer(relaxed.best());
    if (search) {
      Starts.offerFilled(standing, relaxed.best());
    }
    budget.absorb(share);
    budget.spend(1);
    if (search && !standing.isSettled()) {
      new PeelMethod(1, 4).improve(standing, budget);
    }
    return relaxed.best();
  }

  private Kernel reduce(Standing standing, Budget budget) {
    Reducer reducer = new Reducer(standing, budget);
    boolean peel = search && standing.problem().isUnlimited();
    if (peel) {
      standing.enter(Stage.PEEL);
      Kernel hubs = Starts.hubs(standing.problem(), budget);
      standing.offer(hubs.lift(Starts.peel(hubs, 1, budget)), budget);
    }
    Kernel kernel = reducer.start();
    if (peel && kernel.size() > 0 && !standing.isSettled()) {
      standing.offer(kernel.lift(Starts.bestEdge(kernel, budget)), budget);
      new Annealer(kernel, standing.value())
          .polish(Starts.peelAndBound(kernel, standing, budget), standing, budget);
    }
    return standing.isSettled() ? kernel : reducer.reduce(kernel);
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
