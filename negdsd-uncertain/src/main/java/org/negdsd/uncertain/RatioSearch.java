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
  private static final int REFUTATIONS = 8;

  /** An open question gets a further third of the work limit, to lower its bound. */
  private static final int REFUTING_PART = 3;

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
  private boolean lastWasDecided;

  RatioSearch(DensityOracle oracle, Ratio ratio) {
    this.oracle = oracle;
    this.ratio = ratio;
  }

  Solution run() {
    if (oracle.isContradictory()) {
      return Solution.none(Double.NEGATIVE_INFINITY, oracle.ending());
    }
    climb();
    if (!oracle.isHeuristic() && !oracle.isSlowToPeel() && isOpen()) {
      // The solver promises to be no worse than Charikar's peel.
      RatioSearch peeled = new RatioSearch(oracle.peeling(), ratio);
      peeled.climb();
      offer(peeled.best);
      bound = Math.min(bound, peeled.bound);
    }
    return new Solution(best, value, Math.max(bound, value), oracle.ending());
  }

  private boolean isOpen() {
    return bound > Double.NEGATIVE_INFINITY
        && !Tolerance.proves(bound, value)
        && !oracle.mustStop();
  }

  private void climb() {
    offer(oracle.smallest(ratio.weight));
    double first = Math.max(value, ratio.lambda1 / ratio.lambda2);
    if (best.length == 0 && !oracle.isHeuristic()) {
      // Any allowed set gives the solver a question that is cheaper than the full optimum.
      ask(first, oracle.peeling());
    }
    if (best.length == 0 || oracle.isHeuristic()) {
      ask(first, oracle);
    }
    if (oracle.isHeuristic()) {
      ascend(oracle);
      bisect();
      return;
    }
    // A question that is cut short starts again with four times the steps, if the budget has them.
    DensityOracle refuter = oracle.afresh(REFUTING_PART);
    long steps = oracle.defaultSteps();
    boolean cutShort;
    do {
      ascend(oracle.withinSteps(steps));
      double reached = value;
      // If it was decided, any gap is from rounding, as where f underflows, and no work closes it.
      boolean decided = lastWasDecided;
      if (oracle.isSlowToPeel() && steps == oracle.defaultSteps()) {
        // The peel's own search takes a dozen peels or more, so one at the best f stands for it.
        ascend(oracle.peeling());
      }
      descend(refuter, Math.min(steps / REFUTING_PART, refuter.stepsLeft()));
      steps = Math.min(steps, Long.MAX_VALUE / 16) * 4;
      cutShort = !decided || value > reached;
    } while (cutShort && best.length > 0 && isOpen() && oracle.stepsLeft() > steps / 4);
  }

  private void ascend(DensityOracle asked) {
    boolean rose = best.length > 0;
    while (rose && (bound == Double.POSITIVE_INFINITY || isOpen())) {
      rose = ask(value, asked);
    }
  }

  /**
   * Refutes values of q between the best f and the bound. A bound on the density at one q converts
   * as if no set had any risk, and so says far less than a refutation does.
   */
  private void descend(DensityOracle asked, long steps) {
    long until = asked.stepsLeft() - steps;
    double ambition = 0.5;
    for (int i = 0; i < REFUTATIONS && best.length > 0 && isOpen(); i++) {
      long left = asked.stepsLeft() - until;
      if (left <= steps / 5 || bound == Double.POSITIVE_INFINITY) {
        return;
      }
      double q =
          value > 0 ? bound * StrictMath.pow(value / bound, ambition) : bound * (1 - ambition);
      double before = bound;
      ask(q, asked.withinSteps(left / 2));
      ambition /= bound - q < (before - q) / 2 ? 1 : 2;
    }
  }

  /** A peel can miss at q what it finds at a higher one, so this probes above as the paper does. */
  private void bisect() {
    double high = bound;
    for (int i = 0; i < BISECTIONS && isOpen() && best.length > 0; i++) {
      double q = value + (Math.min(high, bound) - value) / 2;
      if (ask(q, oracle)) {
        ascend(oracle);
      }
      high = value < q ? q : bound;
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
    DensityOracle.Answer answer =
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
            });
    lastWasDecided = answer.decided();
    return offer(answer.set());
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
