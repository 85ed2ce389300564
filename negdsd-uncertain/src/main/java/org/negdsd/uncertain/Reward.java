package org.negdsd.uncertain;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * The distribution of an edge's reward, of which only the mean and the variance matter. Implement
 * it to use a distribution type of your own. Each method is called while an edge is added.
 */
public interface Reward {
  /** The expected reward: finite, and zero or more. */
  double mean();

  /** The variance of the reward: finite, and zero or more. */
  double variance();

  /**
   * A reward with the given moments.
   *
   * @throws IllegalArgumentException if either is negative or not finite
   */
  static Reward of(double mean, double variance) {
    return new Moments(mean, variance);
  }

  /**
   * An edge that is worth w with probability p, and otherwise nothing: its mean is wp and its
   * variance w²p(1 − p).
   *
   * @throws IllegalArgumentException if p is outside [0, 1], or w is negative or not finite
   */
  static Reward bernoulli(double probability, double reward) {
    checkArgument(
        probability >= 0 && probability <= 1,
        "a probability must be between 0 and 1, but is %s",
        probability);
    checkArgument(
        reward >= 0 && Double.isFinite(reward),
        "a reward must be finite and not negative, but is %s",
        reward);
    return new Moments(probability * reward, Moments.bernoulliVariance(probability, reward));
  }
}
