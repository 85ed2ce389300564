package org.negdsd.internal.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * Tabu search for problems with size limits or a cap. It may step one vertex past a size limit,
 * which makes a swap, and past the cap at a penalty that rises for as long as it stays there.
 */
public final class TabuSearch implements Search {
  private static final int MIN_PATIENCE = 40;
  private static final double PENALTY_GROWTH = 1.15;

  private final Problem problem;
  private final Rows rows;
  private final TabuState group;
  private final int[] free;
  private final long[] tabuUntil;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Deque<int[]> suggestions = new ArrayDeque<>();
  private long clock;
  private double penalty;

  public TabuSearch(Problem problem) {
    this.problem = problem;
    rows = problem.rows;
    group = new TabuState(problem);
    free = problem.free();
    tabuUntil = new long[rows.size];
  }

  @Override
  public void suggest(int[] set) {
    suggestions.add(set);
  }

  @Override
  public void advance(Incumbent incumbent, long steps, Budget budget) {
    long until = budget.spent() + steps;
    while (free.length > 0 && budget.spent() < until) {
      clock += 100;
      if (!suggestions.isEmpty()) {
        group.reset(suggestions.remove());
      } else {
        boolean fresh = random.nextBoolean();
        group.reset(fresh ? new int[0] : incumbent.best());
        for (int kicks = fresh ? 1 : 1 + random.nextInt(3); kicks > 0; kicks--) {
          plant();
        }
      }
      penalty = Math.max(problem.scale, Double.MIN_NORMAL);
      climb(incumbent, budget);
    }
  }

  /** Forces in a small tight knot, since its first vertex alone would never look worth adding. */
  private void plant() {
    int seed = free[random.nextInt(free.length)];
    for (int tries = 1 << random.nextInt(8); tries > 1; tries--) {
      int other = free[random.nextInt(free.length)];
      seed = promise(other) > promise(seed) ? other : seed;
    }
    for (int length = 1 + random.nextInt(4); length > 0 && seed >= 0; length--) {
      group.force(seed);
      tabuUntil[seed] = clock + 10;
      int next = -1;
      double most = 0;
      for (int i = rows.start[seed]; i < rows.split[seed]; i++) {
        int u = rows.target[i];
        double gain = group.positive[u] - problem.scale * group.negative[u];
        if (!group.inside[u] && group.conflicts[u] == 0 && problem.isFree(u) && gain > most) {
          most = gain;
          next = u;
        }
      }
      seed = next;
    }
  }

  private double promise(int v) {
    return rows.positiveDegree(v) + rows.positiveLoop(v);
  }

  private void climb(Incumbent incumbent, Budget budget) {
    double peak = Double.NEGATIVE_INFINITY;
    int patience = MIN_PATIENCE + random.nextInt(4 * MIN_PATIENCE);
    int idle = 0;
    // Reaching an allowed size is not idling, but it must not go on for ever.
    long approach = 2L * Math.max(problem.sizes.min(), group.size);
    double pending = incumbent.value();
    double magnitude = 0;
    do {
      double value = problem.value(group.totalPositive, group.totalNegative, group.size);
      // The totals drift at the scale of all that has passed through them. Near a value of zero,
      // that drift would pass for progress for ever.
      magnitude = Math.max(magnitude, group.totalPositive + group.totalNegative);
      if (value > peak + 1e-12 * Math.abs(value) + 1e-13 * magnitude) {
        peak = value;
        idle = 0;
      } else if (problem.sizes.allows(group.size) || approach-- <= 0) {
        idle++;
      }
      int move = bestMove();
      // A set is weighed exactly only at the top of a climb.
      if (value > pending && (move < 0 || !(valueAfter(move) > value))) {
        pending = value + 1e-12 * Math.abs(value);
        incumbent.offer(group.members(), budget);
      }
      group.pay(budget);
      if (move < 0) {
        return;
      }
      group.flip(move);
      tabuUntil[move] =
          ++clock + 1 + random.nextInt(group.inside[move] ? Math.min(6, 1 + group.size / 3) : 10);
      if (problem.isCapped()) {
        penalty *=
            group.totalNegative > problem.cap * group.size ? PENALTY_GROWTH : 1 / PENALTY_GROWTH;
      }
    } while (idle < patience);
  }

  private double valueAfter(int v) {
    int sign = group.inside[v] ? -1 : 1;
    return problem.value(
        group.totalPositive + sign * group.positive[v],
        group.totalNegative + sign * group.negative[v],
        group.size + sign);
  }

  /** The best flip that is not tabu, or -1. */
  private int bestMove() {
    boolean mayAdd = group.size <= problem.sizes.max();
    boolean mayDrop = group.size >= Math.max(2, problem.sizes.min());
    // A stranger is always on offer, for sets that must grow beyond their neighbourhood.
    group.touch(free[random.nextInt(free.length)]);
    int count = group.touched.size();
    int[] touched = group.touched.elements();
    int offset = random.nextInt(count);
    int best = -1;
    double most = Double.NEGATIVE_INFINITY;
    double perAdded = 1.0 / (group.size + 1);
    double perDropped = 1.0 / (group.size - 1);
    for (int k = 0; k < count; k++) {
      int v = touched[k + offset < count ? k + offset : k + offset - count];
      boolean inside = group.inside[v];
      if (inside ? mayDrop : mayAdd) {
        double score =
            inside
                ? score(-group.positive[v], -group.negative[v], perDropped)
                : score(group.positive[v], group.negative[v], perAdded);
        if (score > most && tabuUntil[v] <= clock && group.conflicts[v] == 0 && problem.isFree(v)) {
          most = score;
          best = v;
        }
      }
    }
    group.work += 2L * count;
    return best;
  }

  private double score(double positiveChange, double negativeChange, double perVertex) {
    double positive = (group.totalPositive + positiveChange) * perVertex;
    double negative = (group.totalNegative + negativeChange) * perVertex;
    return problem.isCapped()
        ? positive - penalty * Math.max(0, negative - problem.cap)
        : positive - problem.scale * negative;
  }
}
