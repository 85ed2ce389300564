package org.negdsd.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.negdsd.internal.bound.PositiveCut;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * Moves many vertices at once. A large, sparse group can gain by a hundred members of which none
 * pays alone, and no heat finds those. Among vertices without a quarrel, one flow does.
 */
final class FlowMove {
  /** Heat does as well for a smaller set. */
  private static final int LEAST_SIZE = 50;

  /** A set that is worse than the best by a greater share has no hope. */
  private static final double LAG = 0.03;

  private static final int LONGEST_WAIT = 64;

  private final Kernel kernel;
  private final AnnealingState state;

  /** Most graphs are proved within the first few tries, which are therefore left out. */
  private int wait = 3;

  private int lastWait;

  FlowMove(Kernel kernel, AnnealingState state) {
    this.kernel = kernel;
    this.state = state;
  }

  /**
   * Returns whether it has moved the state to a better set. While it fails, it tries ever less
   * often.
   */
  boolean improve(double best, Budget budget) {
    double before = state.value();
    if (!kernel.problem.plan.searchesByFlows(kernel.rows.entries())
        || state.size() < LEAST_SIZE
        || !(before > (1 - LAG) * Math.abs(best))
        || --wait >= 0) {
      return false;
    }
    int[] members = state.members();
    int[] moved = mostProfitable(budget);
    state.reset(moved);
    boolean gains = moved.length > 0 && state.value() > before + 1e-12 * before;
    if (!gains) {
      state.reset(members);
    }
    lastWait = gains ? 0 : Math.min(LONGEST_WAIT, 2 * lastWait + 1);
    wait = lastWait;
    return gains;
  }

  /** At the state's value, of its members and the outsiders that quarrel with none. */
  private int[] mostProfitable(Budget budget) {
    int[] peaceful = peaceful(kernel.rows);
    budget.spend(kernel.rows.entries() + 20L * kernel.size());
    double price = state.value();
    RoundedKernel rounded =
        RoundedKernel.of(kernel.restrict(peaceful, budget), price, price, budget);
    PositiveCut cut = new PositiveCut(rounded.function(), budget);
    cut.balance(rounded.grid().price(price));
    return Arrays.stream(cut.maximiser()).map(v -> peaceful[v]).toArray();
  }

  /** Of two outsiders that quarrel, the one with more weight into the set is taken. */
  private int[] peaceful(Rows rows) {
    boolean[] taken = state.inside.clone();
    int[] outsiders = IntStream.range(0, rows.size).filter(v -> !taken[v]).toArray();
    IntArrays.mergeSort(outsiders, (u, v) -> Double.compare(state.pull[v], state.pull[u]));
    for (int v : outsiders) {
      int i = rows.split[v];
      while (i < rows.start[v + 1] && !taken[rows.target[i]]) {
        i++;
      }
      taken[v] = i == rows.start[v + 1];
    }
    return IntStream.range(0, rows.size).filter(v -> taken[v]).toArray();
  }
}
