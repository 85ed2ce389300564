package org.negdsd.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.TieGraph;
import org.negdsd.internal.run.Budget;

/**
 * Tabu search that adds only vertices with a tie to the set, and drops none that holds it together.
 */
public final class ConnectedSearch {
  private final Problem problem;
  private final TieGraph ties;
  private final Joiner joiner;
  private final TabuState group;
  private final int[] free;
  private final SplittableRandom random = new SplittableRandom(1);
  private final TabuClimb climb;
  private final Deque<int[]> suggestions = new ArrayDeque<>();
  private final IntArrayList queue = new IntArrayList();

  /** The last check that reached each vertex, and the last in which it was a neighbour. */
  private final long[] reachedIn;

  private final long[] soughtIn;
  private long checks;

  public ConnectedSearch(Problem problem, TieGraph ties, Joiner joiner) {
    this.problem = problem;
    this.ties = ties;
    this.joiner = joiner;
    group = new TabuState(problem, ties);
    free = problem.constraints.free();
    climb =
        new TabuClimb(
            group, free, random, v -> group.inside[v] ? isDispensable(v) : group.tied[v] > 0);
    reachedIn = new long[problem.rows.size];
    soughtIn = new long[problem.rows.size];
  }

  /**
   * Names a set to start from soon. It may fall into parts; of many that wait, the newest counts.
   */
  public void suggest(int[] set) {
    if (set.length > 0) {
      suggestions.clear();
      suggestions.add(set);
    }
  }

  /** Searches for about so many steps, and offers what it finds. */
  public void advance(Incumbent incumbent, long steps, Budget budget) {
    climb.advance(incumbent, steps, budget, () -> restart(incumbent));
  }

  private boolean restart(Incumbent incumbent) {
    if (!suggestions.isEmpty()) {
      group.work += ties.cost();
      return startFrom(joiner.join(suggestions.remove()));
    }
    int[] best = incumbent.best();
    boolean fresh = best.length == 0 || random.nextBoolean();
    int seed = fresh ? group.promising(free, random) : best[random.nextInt(best.length)];
    if (!startFrom(fresh ? joiner.reach(seed) : best)) {
      return false;
    }
    wander(seed, fresh ? random.nextInt(3) : 1 + random.nextInt(5));
    return true;
  }

  /** False if a forbidden pair breaks the set. */
  private boolean startFrom(int[] connected) {
    group.reset(connected);
    return group.size == connected.length;
  }

  /** Forces in a path, since a good knot may lie behind vertices that are not worth adding. */
  private void wander(int from, int length) {
    int v = from;
    for (int step = 0; step < length && group.inside[v] && ties.degree(v) > 0; step++) {
      int next = -1;
      for (int tries = 1 << random.nextInt(4); tries > 0; tries--) {
        int u = ties.target[ties.start[v] + random.nextInt(ties.degree(v))];
        if (!group.inside[u]
            && group.conflicts[u] == 0
            && problem.constraints.isFree(u)
            && (next < 0 || group.gain(u) > group.gain(next))) {
          next = u;
        }
      }
      if (next < 0) {
        return;
      }
      group.flip(next);
      climb.hold(next);
      v = next;
    }
  }

  /** Whether the member's neighbours in the set still reach each other without it. */
  private boolean isDispensable(int member) {
    if (group.tied[member] <= 1) {
      return true;
    }
    checks++;
    queue.clear();
    int first = member;
    for (int i = ties.start[member]; i < ties.start[member + 1]; i++) {
      soughtIn[ties.target[i]] = checks;
      first = group.inside[ties.target[i]] ? ties.target[i] : first;
    }
    group.work += ties.degree(member);
    reachedIn[member] = checks;
    reachedIn[first] = checks;
    queue.add(first);
    int missing = group.tied[member] - 1;
    for (int next = 0; next < queue.size() && missing > 0; next++) {
      int v = queue.getInt(next);
      for (int i = ties.start[v]; i < ties.start[v + 1]; i++) {
        int u = ties.target[i];
        if (group.inside[u] && reachedIn[u] != checks) {
          reachedIn[u] = checks;
          missing -= soughtIn[u] == checks ? 1 : 0;
          queue.add(u);
        }
      }
      group.work += ties.degree(v);
    }
    return missing == 0;
  }
}
