package org.negdsd.internal.schedule;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.List;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.SideBySide;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.MemoryUse;
import org.negdsd.internal.search.Search;
import org.negdsd.internal.start.InitialSets;

/**
 * Takes turns at local search and at branching on the plain roof dual, which is always complete.
 */
final class SearchLane implements Lane {
  private static final double[] PEELS = {1, 4, 0.25, 20, 0.05};

  private static final int MAX_SEARCHES = 16;

  /** What the largest kind of search holds for each vertex of the graph. */
  private static final int SEARCH_BYTES = 48;

  /**
   * Searches fork as the work grows, whatever the threads: once for so many visits to each edge.
   */
  private static final int SWEEPS_PER_FORK = 300;

  private static final int SWEEPS_PER_TURN = 20;

  private final RootNode root;
  private final Kernel kernel;
  private final boolean slowToBranch;
  private final int[] hint;
  private final List<Search> searches = new ArrayList<>();
  private final Prover prover;
  private int peels;
  private int turns;
  private int kinds;
  private int suggestions;
  private long searched;

  SearchLane(RootNode root, int[] hint) {
    this.root = root;
    this.kernel = root.rounded.kernel();
    slowToBranch =
        kernel.problem.plan.thresholds().isSlowToBranch(2L * root.rounded.function().edges);
    this.hint = hint;
    this.prover = new Prover(root, null);
  }

  /** The first turn, on the calling thread. */
  void open(Incumbent incumbent, long steps, Budget budget) {
    if (kernel.problem.plan.searches()) {
      searches.addAll(Schedule.searches(kernel, root.cutoff(incumbent), budget));
    }
    kinds = searches.size();
    if (kernel.problem.plan.isLimited()) {
      suggest(hint);
      suggest(incumbent.best());
    }
    searchFor(steps / 4, incumbent, budget);
    for (RootBound bound : Schedule.rootBounds()) {
      if (!incumbent.isSettled()) {
        bound.apply(root, incumbent, this::suggest, budget);
      }
    }
    incumbent.enter(Phase.BRANCH);
    if (!slowToBranch) {
      prover.advance(incumbent, 2 * steps, budget);
    }
  }

  /** Hands the set to one search of each kind. */
  void suggest(int[] set) {
    int first = kinds == 0 ? 0 : suggestions++ % (searches.size() / kinds) * kinds;
    searches.subList(first, first + kinds).forEach(search -> search.suggest(set));
  }

  @Override
  public Phase phase() {
    return Phase.SEARCH;
  }

  @Override
  public boolean sitsOut(Round round) {
    return round.searchIsIdle() && !round.flowsAreOutclassed();
  }

  @Override
  public void advance(Incumbent incumbent, long steps, Budget budget) {
    if (kernel.problem.plan.peels() && peels < PEELS.length) {
      suggest(kernel.lift(InitialSets.peel(kernel, PEELS[peels++], budget)));
    }
    // A large kernel is searched more, until the rounds are long enough for many nodes.
    boolean branch = !slowToBranch || ++turns > PEELS.length;
    searchFor(branch ? steps / 2 : steps, incumbent, budget);
    prover.advance(incumbent, branch ? steps / 2 : 0, budget);
  }

  private void searchFor(long steps, Incumbent incumbent, Budget budget) {
    if (searches.isEmpty() || incumbent.isSettled()) {
      return;
    }
    long size = kernel.rows.entries() + kernel.size() + 1000L;
    long wanted =
        Longs.min(
            MAX_SEARCHES,
            kinds
                + MemoryUse.SEARCHES.bytes(budget)
                    / (SEARCH_BYTES * (kernel.problem.rows.size + 1L)),
            searched / (SWEEPS_PER_FORK * size),
            steps / (SWEEPS_PER_TURN * size));
    while (searches.size() + kinds <= wanted) {
      for (int kind = 0; kind < kinds; kind++) {
        searches.add(searches.get(kind).fork());
      }
    }
    searched += steps;
    long each = steps / searches.size();
    SideBySide.run(
        searches.size(),
        each,
        incumbent,
        budget,
        (i, own, share) -> searches.get(i).advance(own, each, share));
  }
}
