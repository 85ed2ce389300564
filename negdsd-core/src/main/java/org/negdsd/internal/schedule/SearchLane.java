package org.negdsd.internal.schedule;

import java.util.List;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Stage;
import org.negdsd.internal.search.Search;
import org.negdsd.internal.start.InitialSets;

/**
 * Takes turns at local search and at branching on the plain roof dual, which is always complete.
 */
final class SearchLane implements Lane {
  private static final double[] PEELS = {1, 4, 0.25, 20, 0.05};

  /** In a kernel with more entries, a few branches cost much and seldom finish it. */
  private static final int LARGE = 400_000;

  private final RootNode root;
  private final Kernel kernel;
  private final boolean enabled;
  private final int[] hint;
  private List<Search> searches = List.of();
  private final Prover prover;
  private int peels;
  private int turns;

  SearchLane(RootNode root, boolean searchEnabled, int[] hint) {
    this.root = root;
    this.kernel = root.instance.kernel();
    this.enabled = searchEnabled;
    this.hint = hint;
    this.prover = new Prover(root, null);
  }

  /** The first turn, on the calling thread. */
  void open(Incumbent incumbent, long steps, Budget budget) {
    searches = enabled ? Schedule.searches(kernel, root.cutoff(incumbent), budget) : List.of();
    if (!kernel.problem.isUnlimited()) {
      suggest(hint);
      suggest(incumbent.best());
    }
    searchFor(steps / 4, incumbent, budget);
    for (RootBound bound : Schedule.rootBounds()) {
      if (!incumbent.isSettled()) {
        bound.apply(root, incumbent, this::suggest, budget);
      }
    }
    incumbent.enter(Stage.BRANCH);
    if (kernel.rows.entries() < LARGE) {
      prover.advance(incumbent, 2 * steps, budget);
    }
  }

  void suggest(int[] set) {
    searches.forEach(search -> search.suggest(set));
  }

  @Override
  public Stage stage() {
    return Stage.SEARCH;
  }

  @Override
  public void advance(Incumbent incumbent, long steps, Budget budget) {
    if (enabled && peels < PEELS.length && kernel.problem.isUnlimited()) {
      suggest(kernel.lift(InitialSets.peel(kernel, PEELS[peels++], budget)));
    }
    // A large kernel is searched more, until the rounds are long enough for many nodes.
    boolean branch = kernel.rows.entries() < LARGE || ++turns > PEELS.length;
    searchFor(branch ? steps / 2 : steps, incumbent, budget);
    prover.advance(incumbent, branch ? steps / 2 : 0, budget);
  }

  private void searchFor(long steps, Incumbent incumbent, Budget budget) {
    for (Search search : searches) {
      if (!incumbent.isSettled()) {
        search.advance(incumbent, steps / searches.size(), budget);
      }
    }
  }
}
