package org.negdsd.internal.search;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;

/**
 * One run of tabu search, which can be paused. It may step one vertex past a size limit, which
 * makes a swap, and past the cap at a penalty that rises for as long as it stays there.
 */
final class TabuClimb {
  private static final int MIN_PATIENCE = 40;
  private static final double PENALTY_GROWTH = 1.15;

  private final Problem problem;
  private final TabuState group;
  private final int[] free;
  private final long[] tabuUntil;
  private final SplittableRandom random;

  /** Whether a flip keeps the set in shape. It is asked about promising ones only. */
  private final IntPredicate mayFlip;

  private long clock;
  private double penalty;
  private double peak;
  private double magnitude;
  private int patience;
  private int idle;
  private long approach;

  TabuClimb(TabuState group, int[] free, SplittableRandom random, IntPredicate mayFlip) {
    this.problem = group.problem;
    this.group = group;
    this.free = free;
    this.random = random;
    this.mayFlip = mayFlip;
    tabuUntil = new long[problem.rows.size];
  }

  /**
   * Climbs for about so many steps, whatever the climbs do: no drift can hold up a round.
   *
   * @param restart puts the next start into the state, and says whether that is fit to climb from
   */
  void advance(Incumbent incumbent, long steps, Budget budget, BooleanSupplier restart) {
    long until = budget.spent() + steps;
    double pending = incumbent.value();
    while (free.length > 0 && budget.spent() < until && !incumbent.isSettled()) {
      if (idle >= patience) {
        clock += 100;
        if (restart.getAsBoolean()) {
          begin();
        }
        pending = incumbent.value();
      } else {
        pending = step(pending, incumbent, budget);
      }
      group.work++;
      group.pay(budget);
    }
  }

  /** Keeps a vertex where it is for the first moves. */
  void hold(int v) {
    tabuUntil[v] = clock + 10;
  }

  private void begin() {
    penalty = Math.max(problem.objective.scale(), Double.MIN_NORMAL);
    peak = Double.NEGATIVE_INFINITY;
    patience = MIN_PATIENCE + random.nextInt(4 * MIN_PATIENCE);
    idle = 0;
    // Reaching an allowed size is not idling, but it must not go on for ever.
    approach = 2L * Math.max(problem.sizes().min(), group.size);
    magnitude = 0;
  }

  /** Makes one move, and returns the value above which a set is worth offering. */
  private double step(double pending, Incumbent incumbent, Budget budget) {
    double value = problem.value(group.totalPositive, group.totalNegative, group.size);
    // The totals drift at the scale of all that has passed through them. Near a value of zero,
    // that drift would pass for progress for ever.
    magnitude = Math.max(magnitude, group.totalPositive + group.totalNegative);
    if (value > peak + 1e-12 * Math.abs(value) + 1e-13 * magnitude) {
      peak = value;
      idle = 0;
    } else if (problem.sizes().allows(group.size) || approach-- <= 0) {
      idle++;
    }
    int move = bestMove();
    // A set is weighed exactly only at the top of a climb.
    boolean top = value > pending && (move < 0 || !(valueAfter(move) > value));
    if (top) {
      incumbent.offer(group.members(), budget);
    }
    if (move < 0) {
      idle = patience;
    } else {
      flip(move);
    }
    return top ? value + 1e-12 * Math.abs(value) : pending;
  }

  private void flip(int v) {
    group.flip(v);
    tabuUntil[v] =
        ++clock + 1 + random.nextInt(group.inside[v] ? Math.min(6, 1 + group.size / 3) : 10);
    if (problem.objective.isCapped()) {
      penalty *=
          group.totalNegative > problem.objective.cap() * group.size
              ? PENALTY_GROWTH
              : 1 / PENALTY_GROWTH;
    }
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
    boolean mayAdd = group.size <= problem.sizes().max();
    boolean mayDrop = group.size >= Math.max(2, problem.sizes().min());
    // A stranger is always on offer, for sets that must grow beyond their neighbourhood.
    group.touch(free[random.nextInt(free.length)]);
    int count = group.touched.size();
    int[] touched = group.touched.elements();
    int offset = random.nextInt(count);
    int best = -1;
    double most = Double.NEGATIVE_INFINITY;

    for (int k = 0; k < count; k++) {
      int v = touched[k + offset < count ? k + offset : k + offset - count];
      boolean inside = group.inside[v];
      if (inside ? mayDrop : mayAdd) {
        double score = scoreAfter(v, inside ? -1 : 1);
        if (score > most
            && tabuUntil[v] <= clock
            && group.conflicts[v] == 0
            && problem.constraints.isFree(v)
            && mayFlip.test(v)) {
          most = score;
          best = v;
        }
      }
    }
    group.work += 2L * count;
    return best;
  }

  private double scoreAfter(int v, int sign) {
    return problem.objective.valuePastCap(
        group.totalPositive + sign * group.positive[v],
        group.totalNegative + sign * group.negative[v],
        group.size + sign,
        penalty);
  }
}
