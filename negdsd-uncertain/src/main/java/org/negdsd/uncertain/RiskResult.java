package org.negdsd.uncertain;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import org.negdsd.Result;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.shared.ReviewedSolution;

/**
 * A group of an uncertain graph, in terms of reward and risk. Its positive weight is its total
 * expected reward, and its negative weight its total variance. Its {@link #value} is f, or under
 * {@link RiskAverse#maxRisk} and on a frontier, the average expected reward. Under {@link
 * RiskAverse#aversion} it is that reward less the aversion times the average risk.
 *
 * <p>Immutable and safe to share between threads. The methods here take constant time, and the
 * averages of an empty group are zero.
 *
 * @param <V> the type of the vertices
 */
public final class RiskResult<V> extends Result<V> {
  /** What the query maximised, and what to change if that was a lone vertex. */
  enum Goal {
    RATIO(". Try a smaller risk weight or lambda1, or a minimum size."),
    CAP(" under this cap. Raise the maximum risk."),
    AVERSION(" at this aversion. Try a smaller one, or list the trade-offs.");

    private final String advice;

    Goal(String advice) {
      this.advice = advice;
    }
  }

  private final Goal goal;

  RiskResult(SignedGraph<V> weighted, ReviewedSolution solution, Goal goal) {
    super(weighted, solution);
    this.goal = goal;
  }

  /** The expected density, which is the {@link #averageReward}. */
  @Override
  public double density() {
    return averageReward();
  }

  /** The expected reward inside the group, per vertex. */
  public double averageReward() {
    return positiveWeight() / Math.max(1, size());
  }

  /** The variance inside the group, per vertex. */
  public double averageRisk() {
    return negativeWeight() / Math.max(1, size());
  }

  /** The standard deviation of the group's density over the possible worlds. */
  public double densityDeviation() {
    return Math.sqrt(negativeWeight()) / Math.max(1, size());
  }

  /**
   * At least the probability that the group's density turns out below t, for any independent edges
   * with these means and variances. By Cantelli's inequality it is σ² / (σ² + (mean − t)²).
   *
   * @throws IllegalArgumentException if t is NaN
   */
  public double probabilityBelow(double t) {
    checkArgument(!Double.isNaN(t), "t is NaN");
    double margin = averageReward() - t;
    if (negativeWeight() == 0) {
      return margin >= 0 ? 0 : 1;
    }
    double deviations = margin / densityDeviation();
    return margin <= 0 ? 1 : 1 / (1 + deviations * deviations);
  }

  /** Whether no group was found that beats a single vertex. */
  public boolean isLoneVertex() {
    return size() == 1;
  }

  /** For a lone vertex, what that means and which parameters to change. */
  public Optional<String> advice() {
    if (!isLoneVertex()) {
      return Optional.empty();
    }
    String finding =
        isOptimal()
            ? "No group beats a lone vertex"
            : "No group was found that beats a lone vertex";
    return Optional.of(finding + goal.advice);
  }
}
