package org.negdsd.internal.reduce;

import java.util.Arrays;
import java.util.BitSet;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * The degree rule for the two ends of an edge together, under a pair penalty. Each member of a best
 * set pays the price, so any two pay twice that. A third member costs them twice the penalty, which
 * it seldom makes up for unless it is a neighbour of both. An edge whose ends cannot pay is in no
 * such set, and then counts for no degree.
 */
final class CommonNeighbourRule {
  /** Passes go on while each removes at least one in so many of the edges that it looks at. */
  private static final int PROGRESS = 100;

  private final Problem problem;
  private final Rows rows;
  private final double penalty;
  private final double price;
  private final Budget budget;
  private final boolean[] alive;
  private final BitSet deadEntries = new BitSet();

  /** At least the sum of what a vertex's live edges weigh above twice the penalty. */
  private final double[] alone;

  /** The live weights to the vertex whose edges are being tested. Zero otherwise. */
  private final double[] marked;

  private long tested;
  private long removed;

  private CommonNeighbourRule(Problem problem, double price, Budget budget) {
    this.problem = problem;
    this.price = price;
    this.budget = budget;
    rows = problem.rows;
    penalty = problem.objective.pairPenalty();
    alive = new boolean[rows.size];
    alone = new double[rows.size];
    marked = new double[rows.size];
  }

  /** Those of some free vertices that survive, in order. */
  static int[] survivors(Problem problem, int[] candidates, double price, Budget budget) {
    return new CommonNeighbourRule(problem, price, budget).thin(candidates);
  }

  private int[] thin(int[] candidates) {
    for (int v : problem.constraints.withRequired(candidates)) {
      alive[v] = true;
    }
    int[] survivors = candidates;
    do {
      tested = 0;
      removed = 0;
      for (int v : survivors) {
        weigh(v);
      }
      for (int v : survivors) {
        if (alive[v] && weigh(v)) {
          testEdgesAt(v);
        }
      }
      survivors = Arrays.stream(survivors).filter(v -> alive[v] && weigh(v)).toArray();
    } while (removed > tested / PROGRESS);
    return survivors;
  }

  private boolean isLive(int entry) {
    return alive[rows.target[entry]] && !deadEntries.get(entry);
  }

  /** Applies the degree rule to the live edges, and returns whether the vertex stays. */
  private boolean weigh(int v) {
    double degree = 0;
    alone[v] = 0;
    int live = 0;
    for (int i = rows.start[v]; i < rows.split[v]; i++) {
      if (isLive(i)) {
        live++;
        degree += Math.max(0, rows.weight(i) - penalty);
        alone[v] += aboveTwice(rows.weight(i));
      }
    }
    budget.spend(rows.split[v] - rows.start[v] + 2L);
    alive[v] = degree + loop(v) + roundingAt(v, v) > price;
    removed += alive[v] ? 0 : live;
    return alive[v];
  }

  /** Tests each edge from its end with the longer row, so that the shorter one is scanned. */
  private void testEdgesAt(int u) {
    for (int i = rows.start[u]; i < rows.split[u]; i++) {
      marked[rows.target[i]] = isLive(i) ? rows.weight(i) : 0;
    }
    for (int i = rows.start[u]; i < rows.split[u]; i++) {
      int v = rows.target[i];
      int longer = Integer.compare(rows.length(u), rows.length(v));
      if (marked[v] > 0
          && (longer > 0 || (longer == 0 && u > v))
          && problem.constraints.isFree(v)) {
        tested++;
        if (!endsCanPay(u, v)) {
          remove(i, u, v);
        }
      }
    }
    for (int i = rows.start[u]; i < rows.split[u]; i++) {
      marked[rows.target[i]] = 0;
    }
    budget.spend(rows.split[u] - rows.start[u]);
  }

  /** Starts as if they had no common neighbour. Each one that they have can only add. */
  private boolean endsCanPay(int u, int v) {
    double own = marked[v] - penalty - aboveTwice(marked[v]);
    double lack = 2 * (price - own) - alone[u] - alone[v] - loop(u) - loop(v) - roundingAt(u, v);
    int i = rows.start[v];
    for (; i < rows.split[v] && lack >= 0; i++) {
      double toU = marked[rows.target[i]];
      if (toU > 0 && !deadEntries.get(i)) {
        double toV = rows.weight(i);
        lack -= aboveTwice(toU + toV) - aboveTwice(toU) - aboveTwice(toV);
      }
    }
    budget.spend((i - rows.start[v]) / 2 + 4L);
    return !(lack >= 0);
  }

  private void remove(int entry, int u, int v) {
    removed++;
    marked[v] = 0;
    deadEntries.set(entry);
    int twin = rows.start[v];
    while (rows.target[twin] != u) {
      twin++;
    }
    deadEntries.set(twin);
  }

  private double aboveTwice(double weight) {
    return Math.max(0, weight - 2 * penalty);
  }

  private double loop(int v) {
    return rows.loop(v, problem.objective.scale());
  }

  /** More than all the roundings in the sums for these two can add up to. */
  private double roundingAt(int u, int v) {
    double sizes =
        rows.positiveDegree(u)
            + rows.positiveDegree(v)
            + Math.abs(loop(u))
            + Math.abs(loop(v))
            + Math.abs(price)
            + penalty;
    return (rows.length(u) + 8.0 + rows.length(v)) * (0x1p-49 * sizes + Double.MIN_VALUE);
  }
}
