package org.negdsd.internal.curve;

import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Tally;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * What a rate is a price for. At any rate, a set's value is its gain less the rate times its cost.
 */
public enum Rate {
  /** The cost is the negative weight per member, and the gain is the value without it. */
  NEGATIVE_WEIGHT,
  /** The cost is the number of pairs per member, and the gain is the density. */
  PAIRS;

  /** No total of a set may overflow at the steepest rate. */
  private static final double GREATEST_TOTAL = 1e280;

  Objective at(double rate, Objective plain) {
    return this == PAIRS ? plain.withPairPenalty(rate) : plain.withScale(rate);
  }

  double cost(Tally tally, int size) {
    return this == PAIRS ? (size - 1) / 2.0 : tally.negative() / size;
  }

  /**
   * A power of ten at which the least cost that a set can have outweighs any gain, times a factor.
   * It is zero if no set has a cost.
   */
  double steep(Problem problem, double greatestGain, double factor, Budget budget) {
    Rows rows = problem.rows;
    double least = Double.POSITIVE_INFINITY;
    double total = 0;
    for (int v = 0; v < rows.size; v++) {
      for (int i = rows.split[v]; i <= rows.start[v + 1]; i++) {
        double size = -(i < rows.start[v + 1] ? rows.weight(i) : rows.negativeLoop(v));
        if (size > 0 && Double.isFinite(size)) {
          least = Math.min(least, size);
          total += size;
        }
      }
      budget.spend(rows.start[v + 1] - rows.split[v] + 1L);
    }
    if (this == NEGATIVE_WEIGHT && total == 0) {
      return 0;
    }
    double lost = this == PAIRS ? total : problem.objective.pairPenalty() * rows.size;
    double spread = Math.max(Math.abs(greatestGain) + lost, Double.MIN_NORMAL);
    double wanted = 2 * factor * spread * (this == PAIRS ? 2 : rows.size / least);
    double most = GREATEST_TOTAL / (this == PAIRS ? 1 : Math.max(1, total));
    return Math.pow(10, Math.min(Math.ceil(Math.log10(wanted)), Math.floor(Math.log10(most))));
  }
}
