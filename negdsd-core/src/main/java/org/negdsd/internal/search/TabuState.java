package org.negdsd.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.TieGraph;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * A set of a problem's vertices that changes one flip at a time. It keeps the two signs apart, and
 * lists the vertices that it has touched so that a step need not look at the whole graph.
 */
final class TabuState {
  final Problem problem;
  final boolean[] inside;
  final IntArrayList touched = new IntArrayList();

  /** Each touched vertex's weights into the set, with its loop. */
  final double[] positive;

  final double[] negative;

  /** The number of members that each vertex is forbidden to join. */
  final int[] conflicts;

  /** The number of members that each touched vertex has a tie to, if ties are followed. */
  final int[] tied;

  double totalPositive;
  double totalNegative;
  int size;
  long work;

  private final Rows rows;
  private final @Nullable TieGraph ties;
  private final boolean[] listed;

  TabuState(Problem problem) {
    this(problem, null);
  }

  TabuState(Problem problem, @Nullable TieGraph ties) {
    this.problem = problem;
    this.ties = ties;
    tied = new int[problem.rows.size];
    rows = problem.rows;
    inside = new boolean[rows.size];
    listed = new boolean[rows.size];
    positive = new double[rows.size];
    negative = new double[rows.size];
    conflicts = new int[rows.size];
  }

  /** Starts from the required vertices and as many of the given ones as get along. */
  void reset(int[] set) {
    touched.forEach(v -> listed[v] = false);
    touched.forEach(v -> inside[v] = false);
    touched.clear();
    totalPositive = 0;
    totalNegative = 0;
    size = 0;
    for (int v : problem.constraints.required()) {
      flip(v);
    }
    for (int v : set) {
      touch(v);
      if (!inside[v] && conflicts[v] == 0 && problem.constraints.isFree(v)) {
        flip(v);
      }
    }
  }

  void touch(int v) {
    if (!listed[v]) {
      listed[v] = true;
      touched.add(v);
      positive[v] = rows.positiveLoop(v);
      negative[v] = -rows.negativeLoop(v);
      conflicts[v] = 0;
      tied[v] = 0;
    }
  }

  /** Adds a free vertex, and drops the members that are forbidden to join it. */
  void force(int v) {
    touch(v);
    for (int i = rows.split[v]; i < rows.start[v + 1] && conflicts[v] > 0; i++) {
      if (rows.weight(i) == Double.NEGATIVE_INFINITY && inside[rows.target[i]]) {
        flip(rows.target[i]);
      }
    }
    if (!inside[v]) {
      flip(v);
    }
  }

  void flip(int v) {
    touch(v);
    int sign = inside[v] ? -1 : 1;
    inside[v] = sign > 0;
    size += sign;
    totalPositive += sign * positive[v];
    totalNegative += sign * negative[v];
    for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
      int u = rows.target[i];
      touch(u);
      if (i < rows.split[v]) {
        positive[u] += sign * rows.weight(i);
      } else if (rows.weight(i) == Double.NEGATIVE_INFINITY) {
        conflicts[u] += sign;
      } else {
        negative[u] -= sign * rows.weight(i);
      }
    }
    if (ties != null) {
      for (int i = ties.start[v]; i < ties.start[v + 1]; i++) {
        tied[ties.target[i]] += sign;
      }
    }
    work += rows.length(v) + 8;
  }

  /** The winner of a tournament of random size, so both hubs and small vertices get their turn. */
  int promising(int[] free, SplittableRandom random) {
    int seed = free[random.nextInt(free.length)];
    for (int tries = 1 << random.nextInt(8); tries > 1; tries--) {
      int other = free[random.nextInt(free.length)];
      seed = promise(other) > promise(seed) ? other : seed;
    }
    return seed;
  }

  private double promise(int v) {
    return rows.positiveDegree(v) + rows.positiveLoop(v);
  }

  /** What a touched vertex outside the set would add to it. */
  double gain(int v) {
    return problem.objective.net(positive[v], negative[v]) - problem.objective.costOfJoining(size);
  }

  int[] members() {
    return touched.intStream().filter(v -> inside[v]).toArray();
  }

  void pay(Budget budget) {
    long steps = work;
    work = 0;
    budget.spend(steps);
  }
}
