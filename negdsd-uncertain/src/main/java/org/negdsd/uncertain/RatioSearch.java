package org.negdsd.uncertain;

import static com.google.common.base.Preconditions.checkArgument;

import org.negdsd.internal.shared.DensityOracle;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.shared.Tolerance;
import org.negdsd.internal.shared.Up;

/**
 * Maximises f(S) = (w⁺(S) + λ1|S|) / (B · w⁻(S) + λ2|S|) by Dinkelbach's method: some set has f
 * above q exactly when some set has a density above qλ2 − λ1 under w⁺ − qB · w⁻.
 */
final class RatioSearch {
  private static final int BISECTIONS = 12;

  /** The parameters of f. */
  record Ratio(double lambda1, double lambda2, double weight) {
    double of(double positive, double negative, int size) {
      return (positive / size + lambda1) / (weight * (negative / size) + lambda2);
    }
  }

  private final DensityOracle oracle;
  private final Ratio ratio;

  private int[] best = new int[0];
  private double value = Double.NEGATIVE_INFINITY;
  private double bound = Double.POSITIVE_INFINITY;

  RatioSearch(DensityOracle oracle, Ratio ratio) {
    this.oracle = oracle;
    this.ratio = ratio;
  }

  Solution run() {
    if (oracle.isContradictory()) {
      return new Solution(best, value, Double.NEGATIVE_INFINITY, oracle.ending());
    }
    climb();
    if (!oracle.isHeuristic() && isOpen()) {
      // The solver promises to be no worse than Charikar's peel.
      RatioSearch peeled = new RatioSearch(oracle.peeling(), ratio);
      peeled.climb();
      offer(peeled.best);
    }
    return new Solution(best, value, Math.max(bound, value), oracle.ending());
  }

  private boolean isOpen() {
    return !oracle.isStopped()
        && bound > Double.NEGATIVE_INFINITY
        && !Tolerance.proves(bound, value);
  }

  private void climb() {
    offer(oracle.smallest(ratio.weight));
    double first = Math.max(value, ratio.lambda1 / ratio.lambda2);
    if (best.length == 0 && !oracle.isHeuristic()) {
      // Any allowed set gives the solver a question that is cheaper than the full optimum.
      ask(first, oracle.peeling());
    }
    if (best.length == 0 || oracle.isHeuristic() || bound == Double.POSITIVE_INFINITY) {
      ask(first, oracle);
    }
    ascend();
    // A peel can miss at q what it finds at a higher one, so probe above as the paper does.
    double high = bound;
    for (int i = 0; i < BISECTIONS && oracle.isHeuristic() && isOpen() && best.length > 0; i++) {
      double q = value + (Math.min(high, bound) - value) / 2;
      if (ask(q, oracle)) {
        ascend();
      }
      high = value < q ? q : bound;
    }
  }

  private void ascend() {
    boolean rose = best.length > 0;
    while (rose && isOpen()) {
      rose = ask(value, oracle);
    }
  }

  /** Looks for a set with f above about q, and returns whether the best set improved. */
  private boolean ask(double about, DensityOracle asked) {
    double q = about * (1 + Tolerance.MARGIN);
    // Both are rounded down, so every set looks at least as good as it is.
    double scale = -Up.multiply(-q, ratio.weight) + 0.0;
    double floor = -Up.add(Up.multiply(-q, ratio.lambda2), ratio.lambda1);
    checkArgument(
        Double.isFinite(scale) && Double.isFinite(floor),
        "f overflows: bring lambda1, lambda2 and the risk weight closer to 1");
    // With no allowed set known yet, any set is an answer, however low it scores.
    return offer(
        asked.denserThan(
            best.length == 0 ? Double.NEGATIVE_INFINITY : floor,
            scale,
            best,
            value,
            upper -> {
              double excess = Math.max(0, Up.add(upper, -floor));
              bound =
                  Math.min(
                      bound,
                      upper == Double.NEGATIVE_INFINITY
                          ? upper
                          : Up.add(q, Up.divide(excess, ratio.lambda2)));
              return bound;
            }));
  }

  private boolean offer(int[] set) {
    if (set.length == 0) {
      return false;
    }
    DensityOracle.Totals totals = oracle.totals(set);
    double worth = ratio.of(totals.positive(), totals.negative(), set.length);
    if (worth <= value) {
      return false;
    }
    best = set;
    value = worth;
    return true;
  }
}
