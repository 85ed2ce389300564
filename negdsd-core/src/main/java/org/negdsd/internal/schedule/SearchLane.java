package org.negdsd.internal.schedule;

import java.util.Arrays;
import java.util.List;
import org.negdsd.internal.bound.RoomBound;
import org.negdsd.internal.kernel.Instance;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.reduce.DegreeRule;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Stage;
import org.negdsd.internal.search.Annealer;
import org.negdsd.internal.search.Search;
import org.negdsd.internal.search.TabuSearch;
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
    searches = enabled ? searches(incumbent, budget) : List.of();
    if (!kernel.problem.isUnlimited()) {
      suggest(hint);
      suggest(incumbent.best());
    }
    searchFor(steps / 4, incumbent, budget);
    if (!kernel.problem.isUnlimited() && !incumbent.isSettled()) {
      boundUnderLimits(incumbent, budget);
    }
    incumbent.enter(Stage.BRANCH);
    if (kernel.rows.entries() < LARGE) {
      prover.advance(incumbent, 2 * steps, budget);
    }
  }

  /** The maximisers just below and above the least size are also good places to search from. */
  private void boundUnderLimits(Incumbent incumbent, Budget budget) {
    Instance instance = root.instance;
    incumbent.limitSurvivors(
        instance.grid().density(RoomBound.density(instance.function(), instance.sizes(), budget)));
    int[][] nearest = {new int[0], new int[0]};
    root.bound(
        instance.function(),
        incumbent,
        set -> {
          int[] lifted = kernel.lift(set);
          incumbent.offer(lifted, budget);
          nearest[lifted.length < instance.sizes().min() ? 0 : 1] = lifted;
        },
        budget);
    Arrays.stream(nearest).forEach(this::suggest);
  }

  void suggest(int[] set) {
    searches.forEach(search -> search.suggest(set));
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

  private List<Search> searches(Incumbent incumbent, Budget budget) {
    Problem problem = kernel.problem;
    if (problem.isCapped()) {
      return List.of(new TabuSearch(problem));
    }
    double density = root.cutoff(incumbent);
    if (problem.isUnlimited()) {
      return List.of(new Annealer(kernel, density));
    }
    // Under a least size nothing could be reduced, but a search may leave the fringe out.
    int[] core = DegreeRule.survivors(Problem.of(kernel.rows), density / 3, budget);
    return List.of(
        new Annealer(
            core.length >= 2L * problem.sizes.min() ? kernel.restrict(core, budget) : kernel,
            density),
        new TabuSearch(problem));
  }
}
