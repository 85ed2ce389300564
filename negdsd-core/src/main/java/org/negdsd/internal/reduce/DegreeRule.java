package org.negdsd.internal.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.LongPredicate;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/**
 * Removes vertices whose positive degree and loop cannot pay a price, until none is left. An edge
 * counts with what it has above any pair penalty.
 */
public final class DegreeRule {
  /** From one entry in so many on, summing the rest again is quicker than taking them away. */
  private static final int MANY_GO = 8;

  private final Problem problem;
  private final Rows rows;
  private final double price;
  private final double penalty;

  /** A bit for each vertex that is required, or not known to go. */
  private final long[] alive;

  /** What each free one of those has above the price. */
  private final double[] surplus;

  private final IntArrayList doomed = new IntArrayList();

  private DegreeRule(Problem problem, double price) {
    this.problem = problem;
    this.price = price;
    rows = problem.rows;
    penalty = problem.objective.pairPenalty();
    alive = new long[rows.size / Long.SIZE + 1];
    surplus = new double[rows.size];
  }

  /** The free vertices that survive, in order. */
  public static int[] survivors(Problem problem, double price, Budget budget) {
    return new DegreeRule(problem, price).apply(problem.plan.thresholds()::isSlowToPass, budget);
  }

  /** The predicate says whether rows with so many entries are worth sharing among threads. */
  private int[] apply(LongPredicate isMuch, Budget budget) {
    int[] survivors = candidates();
    budget.spend(rows.size);
    for (int v : problem.constraints.required()) {
      alive[v >>> 6] |= 1L << v;
      surplus[v] = Double.POSITIVE_INFINITY;
    }
    // Threads can share a fresh sum over those that stay, but not the removals one by one.
    long entries = rows.length(survivors);
    long going = weigh(survivors, entries, budget);
    while (isMuch.test(entries) && MANY_GO * going > entries) {
      while (!doomed.isEmpty()) {
        pop();
      }
      survivors = stillAlive(survivors);
      entries -= going;
      going = weigh(survivors, entries, budget);
    }
    while (!doomed.isEmpty()) {
      budget.spend(release(pop()) + 4L);
    }
    return stillAlive(survivors);
  }

  private int[] candidates() {
    IntArrayList candidates = new IntArrayList();
    double scale = problem.objective.scale();
    for (int v = 0; v < rows.size; v++) {
      // Rounding is monotone, so a sum that rounds to less than the price is less.
      if (rows.positiveDegree(v) + rows.loop(v, scale) >= price && problem.constraints.isFree(v)) {
        alive[v >>> 6] |= 1L << v;
        candidates.add(v);
      }
    }
    return candidates.toIntArray();
  }

  /** Works out each vertex's surplus, dooms those that have none, and returns their entries. */
  private long weigh(int[] vertices, long entries, Budget budget) {
    budget.pass(
        vertices.length,
        entries + 4L * vertices.length,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            surplus[vertices[k]] = surplusOf(vertices[k]);
          }
        });
    long going = 0;
    for (int v : vertices) {
      if (surplus[v] <= 0) {
        doom(v);
        going += rows.length(v);
      }
    }
    return going;
  }

  private double surplusOf(int v) {
    int from = rows.start[v];
    int to = rows.split[v];
    double degree = rows.isUnweighted() ? above(1) * countAlive(from, to) : sumAlive(from, to);
    // The margin covers the rounding of the terms, of this sum and of every later subtraction.
    return Up.add(
        Up.add(Up.ofSum(degree, 4 * (to - from)), rows.loop(v, problem.objective.scale())), -price);
  }

  private int countAlive(int from, int to) {
    int[] target = rows.target;
    int count = 0;
    for (int i = from; i < to; i++) {
      count += (int) (alive[target[i] >>> 6] >>> target[i]) & 1;
    }
    return count;
  }

  private double sumAlive(int from, int to) {
    int[] target = rows.target;
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += above(rows.weight(i)) * ((int) (alive[target[i] >>> 6] >>> target[i]) & 1);
    }
    return sum;
  }

  private double above(double weight) {
    return penalty == 0 ? weight : Math.max(0, weight - penalty);
  }

  private void doom(int v) {
    surplus[v] = Double.POSITIVE_INFINITY;
    doomed.add(v);
  }

  private int pop() {
    int v = doomed.popInt();
    alive[v >>> 6] &= ~(1L << v);
    return v;
  }

  /** Takes a vertex's edges from its neighbours, and returns their number. */
  private int release(int v) {
    for (int i = rows.start[v]; i < rows.split[v]; i++) {
      int u = rows.target[i];
      if ((alive[u >>> 6] >>> u & 1) != 0) {
        surplus[u] -= above(rows.weight(i));
        if (surplus[u] <= 0) {
          doom(u);
        }
      }
    }
    return rows.split[v] - rows.start[v];
  }

  private int[] stillAlive(int[] vertices) {
    int kept = 0;
    for (int v : vertices) {
      vertices[kept] = v;
      kept += (int) (alive[v >>> 6] >>> v) & 1;
    }
    return Arrays.copyOf(vertices, kept);
  }
}
