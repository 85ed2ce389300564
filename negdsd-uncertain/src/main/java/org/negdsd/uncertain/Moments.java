package org.negdsd.uncertain;

import static com.google.common.base.Preconditions.checkArgument;

/** A mean and a variance that have been checked. */
record Moments(double mean, double variance) implements Reward {
  Moments {
    checkArgument(
        mean >= 0 && Double.isFinite(mean),
        "a mean must be finite and not negative, but is %s",
        mean);
    checkArgument(
        variance >= 0 && Double.isFinite(variance),
        "a variance must be finite and not negative, but is %s",
        variance);
  }

  static double bernoulliVariance(double probability, double reward) {
    return reward * probability * (reward * (1 - probability));
  }
}
