package org.negdsd.internal.method;

import static com.google.common.base.Preconditions.checkArgument;

import org.negdsd.internal.math.Up;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Tally;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.start.InitialSets;

/**
 * Maximises f(S) = (w⁺(S) + λ1|S|) / (B · w⁻(S) + λ2|S|) by Dinkelbach's method: some set has f
 * above q exactly when some set has a density above qλ2 − λ1 under w⁺ − qB · w⁻.
 */
public final class RatioSearch {
  private static final int BISECTIONS = 12;

  /** The parameters of f. */
  public record Ratio(double lambda1, double lambda2, double weight) {
    public double of(double positive, double negative, int size) {
      return (positive / size + lambda1) / (weight * (negative / size) + lambda2);
    }
  }

  private final Problem problem;
  private final Ratio ratio;
  private final Budget budget;
  private int[] best = new int[0];
  private double value = Double.NEGATIVE_INFINITY;
  private double bound = Double.POSITIVE_INFINITY;

  public RatioSearch(Problem problem, Ratio ratio, Budget budget) {
    this.problem = problem;
    this.ratio = ratio;
    this.budget = budget;
  }

  public Answer run(Method method) {
    if (problem.isContradictory()) {
      return new Answer(best, value, Double.NEGATIVE_INFINITY);
    }
    climb(method);
    if (!method.isHeuristic() && isOpen()) {
      // The solver promises to be no worse than Charikar's peel.
      RatioSearch peeled = new RatioSearch(problem, ratio, budget);
      peeled.climb(PeelMethod.CHARIKAR);
      offer(peeled.best);
    }
    return new Answer(best, value, Math.max(bound, value));
  }

  private boolean isOpen() {
    return budget.control().stopped() == null
        && bound > Double.NEGATIVE_INFINITY
        && !Incumbent.proves(bound, value);
  }

  private void climb(Method method) {
    Incumbent smallest = new Incumbent(problem.withScale(ratio.weight));
    InitialSets.offerSmallest(smallest);
    offer(smallest.best());
    double first = Math.max(value, ratio.lambda1 / ratio.lambda2);
    if (best.length == 0 && !method.isHeuristic()) {
      // Any allowed set gives the solver a question that is cheaper than the full optimum.
      ask(first, PeelMethod.CHARIKAR);
    }
    if (best.length == 0 || method.isHeuristic() || bound == Double.POSITIVE_INFINITY) {
      ask(first, method);
    }
    ascend(method);
    // A peel can miss at q what it finds at a higher one, so probe above as the paper does.
    double high = bound;
    for (int i = 0; i < BISECTIONS && method.isHeuristic() && isOpen() && best.length > 0; i++) {
      double q = value + (Math.min(high, bound) - value) / 2;
      if (ask(q, method)) {
        ascend(method);
      }
      high = value < q ? q : bound;
    }
  }

  private void ascend(Method method) {
    boolean rose = best.length > 0;
    while (rose && isOpen()) {
      rose = ask(value, method);
    }
  }

  /** Looks for a set with f above about q, and returns whether the best set improved. */
  private boolean ask(double about, Method method) {
    double q = about * (1 + Incumbent.MARGIN);
    // Both are rounded down, so every set looks at least as good as it is.
    double scale = -Up.multiply(-q, ratio.weight) + 0.0;
    double floor = -Up.add(Up.multiply(-q, ratio.lambda2), ratio.lambda1);
    checkArgument(
        Double.isFinite(scale) && Double.isFinite(floor),
        "f overflows: bring lambda1, lambda2 and the risk weight closer to 1");
    // With no allowed set known yet, any set is an answer, however low it scores.
    Incumbent incumbent =
        new Incumbent(
            problem.withScale(scale),
            best.length == 0 ? Double.NEGATIVE_INFINITY : floor,
            (stage, density, upper) -> {
              double excess = Math.max(0, Up.add(upper, -floor));
              bound =
                  Math.min(
                      bound,
                      upper == Double.NEGATIVE_INFINITY
                          ? upper
                          : Up.add(q, Up.divide(excess, ratio.lambda2)));
              budget.control().report(stage, value, bound);
            });
    incumbent.offer(best);
    method.run(incumbent, budget);
    return offer(incumbent.best());
  }

  private boolean offer(int[] set) {
    if (set.length == 0) {
      return false;
    }
    Tally tally = Tally.of(problem.rows, set);
    double worth = ratio.of(tally.positive(), tally.negative(), set.length);
    if (worth <= value) {
      return false;
    }
    best = set;
    value = worth;
    return true;
  }
}
