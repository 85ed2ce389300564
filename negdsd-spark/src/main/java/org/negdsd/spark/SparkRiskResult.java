package org.negdsd.spark;

import java.util.Optional;
import org.negdsd.spark.internal.EdgeInput;

/**
 * A group of an uncertain graph in a Spark table. Its value is f, or what the aversion makes it.
 * Its positive weight is the expected reward, and its negative weight the variance. Immutable and
 * safe to share between threads.
 */
public final class SparkRiskResult extends SparkResult {
  private final boolean byAversion;

  SparkRiskResult(Group.Answer answer, EdgeInput input, boolean byAversion) {
    super(answer, input);
    this.byAversion = byAversion;
  }

  /** The expected density, which is the {@link #averageReward}. */
  @Override
  public double density() {
    return averageReward();
  }

  /** The expected reward inside the group, per vertex. */
  public double averageReward() {
    return perMember(positiveWeight());
  }

  /** The variance inside the group, per vertex. */
  public double averageRisk() {
    return perMember(negativeWeight());
  }

  /** The standard deviation of the group's density over the possible worlds. */
  public double densityDeviation() {
    return perMember(Math.sqrt(negativeWeight()));
  }

  /** For a lone vertex, what that means and which parameters to change. */
  public Optional<String> advice() {
    return size() != 1
        ? Optional.empty()
        : Optional.of(
            "No group "
                + (isOptimal() ? "" : "was found that ")
                + "beats a lone vertex"
                + (byAversion
                    ? " at this aversion. Try a smaller one, or list the trade-offs."
                    : ". Try a smaller risk weight or lambda1, or a minimum size."));
  }
}
