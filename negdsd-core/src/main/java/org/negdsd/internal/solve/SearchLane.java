package org.negdsd.internal.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Standing;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Stage;
import org.negdsd.internal.search.Annealer;
import org.negdsd.internal.search.Search;
import org.negdsd.internal.search.TabuSearch;

/**
 * Takes turns at local search and at branching on the plain roof dual, which is always complete.
 */
final class SearchLane implements Lane {
  private static final double[] PEELS = {1, 4, 0.25, 20, 0.05};

  private final Target target;
  private final Kernel kernel;
  private final boolean enabled;
  private final int[] hint;
  private @Nullable Search search;
  private final Prover prover;
  private int peels;

  SearchLane(Target target, boolean searchEnabled, int[] hint) {
    this.target = target;
    this.kernel = target.instance.kernel();
    this.enabled = searchEnabled;
    this.hint = hint;
    this.prover = new Prover(target, null);
  }

  /** The first turn, on the calling thread. */
  void open(Standing standing, long steps, Budget budget) {
    if (!kernel.problem.isUnlimited()) {
      Search limited = search(standing);
      limited.suggest(standing.best());
      limited.suggest(hint);
      int[][] nearest = {new int[0], new int[0]};
      target.bound(
          target.instance.function(),
          standing,
          set -> {
            int[] lifted = kernel.lift(set);
            standing.offer(lifted, budget);
            nearest[lifted.length < kernel.problem.sizes.min() ? 0 : 1] = lifted;
          },
          budget);
      Arrays.stream(nearest).forEach(limited::suggest);
    }
    searchFor(steps / 4, standing, budget);
    standing.enter(Stage.BRANCH);
    prover.advance(standing, 2 * steps, budget);
  }

  void suggest(int[] set) {
    if (search != null && enabled) {
      search.suggest(set);
    }
  }

  @Override
  public void advance(Standing standing, long steps, Budget budget) {
    if (enabled && peels < PEELS.length && kernel.problem.isUnlimited()) {
      search(standing).suggest(kernel.lift(Starts.peel(kernel, PEELS[peels++], budget)));
    }
    searchFor(steps / 2, standing, budget);
    prover.advance(standing, steps / 2, budget);
  }

  private void searchFor(long steps, Standing standing, Budget budget) {
    if (enabled && !standing.isSettled()) {
      search(standing).advance(standing, steps, budget);
    }
  }

  private Search search(Standing standing) {
    if (search == null) {
      search =
          kernel.problem.isUnlimited()
              ? new Annealer(kernel, standing.value())
              : new TabuSearch(kernel.problem);
    }
    return search;
  }
}
