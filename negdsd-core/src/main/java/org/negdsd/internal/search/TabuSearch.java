package org.negdsd.internal.search;

import com.google.common.collect.EvictingQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * Tabu search for problems with size limits or a cap: climbs from new knots and from the best set.
 */
public final class TabuSearch implements Search {
  private final Problem problem;
  private final Rows rows;
  private final TabuState group;
  private final int[] free;
  private final SplittableRandom random;
  private final TabuClimb climb;
  private final Queue<int[]> suggestions = EvictingQueue.create(MAX_SUGGESTIONS);

  public TabuSearch(Problem problem) {
    this(problem, 1);
  }

  private TabuSearch(Problem problem, long seed) {
    random = new SplittableRandom(seed);
    this.problem = problem;
    rows = problem.rows;
    group = new TabuState(problem);
    free = problem.constraints.free();
    climb = new TabuClimb(group, free, random, v -> true);
  }

  @Override
  public Search fork() {
    return new TabuSearch(problem, random.nextLong());
  }

  @Override
  public void suggest(int[] set) {
    suggestions.add(set);
  }

  @Override
  public void advance(Incumbent incumbent, long steps, Budget budget) {
    climb.advance(incumbent, steps, budget, () -> restart(incumbent));
  }

  private boolean restart(Incumbent incumbent) {
    if (!suggestions.isEmpty()) {
      group.reset(suggestions.remove());
      return true;
    }
    boolean fresh = random.nextBoolean();
    group.reset(fresh ? new int[0] : incumbent.best());
    for (int kicks = fresh ? 1 : 1 + random.nextInt(3); kicks > 0; kicks--) {
      plant();
    }
    return true;
  }

  /** Forces in a small tight knot, since its first vertex alone would never look worth adding. */
  private void plant() {
    int seed = group.promising(free, random);
    for (int length = 1 + random.nextInt(4); length > 0 && seed >= 0; length--) {
      group.force(seed);
      climb.hold(seed);
      int next = -1;
      double most = 0;
      for (int i = rows.start[seed]; i < rows.split[seed]; i++) {
        int u = rows.target[i];
        double gain = group.gain(u);
        if (!group.inside[u]
            && group.conflicts[u] == 0
            && problem.constraints.isFree(u)
            && gain > most) {
          most = gain;
          next = u;
        }
      }
      seed = next;
    }
  }
}
