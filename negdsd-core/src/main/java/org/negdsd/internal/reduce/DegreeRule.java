package org.negdsd.internal.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/**
 * Removes vertices whose positive degree and loop cannot pay a price, until none is left. An edge
 * counts with what it has above any pair penalty.
 */
public final class DegreeRule {
  /** From one entry in so many on, summing the rest again is quicker than taking them away. */
  private static final int MANY_GO = 8;

  private DegreeRule() {}

  /** The free vertices that survive, in order. */
  public static int[] survivors(Problem problem, double price, Budget budget) {
    Rows rows = problem.rows;
    // Ones and zeros, so that the sums below need no branch.
    byte[] alive = new byte[rows.size];
    double penalty = problem.objective.pairPenalty();
    IntArrayList candidates = new IntArrayList();
    for (int v = 0; v < rows.size; v++) {
      // Rounding is monotone, so a sum that rounds to less than the price is less.
      if (rows.positiveDegree(v) + rows.loop(v, problem.objective.scale()) >= price
          && problem.constraints.isFree(v)) {
        alive[v] = 1;
        candidates.add(v);
      }
    }
    budget.spend(rows.size);
    for (int v : problem.constraints.required()) {
      alive[v] = 1;
    }
    double[] surplus = new double[rows.size];
    Arrays.fill(surplus, Double.POSITIVE_INFINITY);
    int[] survivors = candidates.toIntArray();
    IntArrayList doomed = weigh(problem, survivors, alive, price, surplus, budget);
    // Threads can share a fresh sum over those that stay, but not the removals one by one.
    while (Thresholds.isSlowToPass(rows.length(survivors))
        && MANY_GO * rows.length(doomed.toIntArray()) > rows.length(survivors)) {
      doomed.forEach(v -> alive[v] = 0);
      survivors = Arrays.stream(survivors).filter(v -> alive[v] == 1).toArray();
      doomed = weigh(problem, survivors, alive, price, surplus, budget);
    }
    while (!doomed.isEmpty()) {
      int v = doomed.popInt();
      alive[v] = 0;
      for (int i = rows.start[v]; i < rows.split[v]; i++) {
        int u = rows.target[i];
        surplus[u] -= above(rows.weight[i], penalty);
        if (surplus[u] <= 0) {
          surplus[u] = Double.POSITIVE_INFINITY;
          doomed.add(u);
        }
      }
      budget.spend(rows.split[v] - rows.start[v] + 4L);
    }
    return Arrays.stream(survivors).filter(v -> alive[v] == 1).toArray();
  }

  /** Writes each vertex's surplus, and returns those that have none. */
  private static IntArrayList weigh(
      Problem problem,
      int[] vertices,
      byte[] alive,
      double price,
      double[] surplus,
      Budget budget) {
    budget.pass(
        vertices.length,
        problem.rows.length(vertices) + 4L * vertices.length,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            surplus[vertices[k]] = surplus(problem, vertices[k], alive, price);
          }
        });
    IntArrayList doomed = new IntArrayList();
    for (int v : vertices) {
      if (surplus[v] <= 0) {
        surplus[v] = Double.POSITIVE_INFINITY;
        doomed.add(v);
      }
    }
    return doomed;
  }

  private static double above(double weight, double penalty) {
    return penalty == 0 ? weight : Math.max(0, weight - penalty);
  }

  private static double surplus(Problem problem, int v, byte[] alive, double price) {
    Rows rows = problem.rows;
    double penalty = problem.objective.pairPenalty();
    double degree = 0;
    for (int i = rows.start[v]; i < rows.split[v]; i++) {
      degree += above(rows.weight[i], penalty) * alive[rows.target[i]];
    }
    // The margin covers the rounding of the terms, of this sum and of every later subtraction.
    int length = rows.split[v] - rows.start[v];
    return Up.add(
        Up.add(Up.ofSum(degree, 4 * length), rows.loop(v, problem.objective.scale())), -price);
  }
}
