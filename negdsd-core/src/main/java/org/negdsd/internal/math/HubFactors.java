package org.negdsd.internal.math;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;

/** The factors by which the weights at busy vertices are discounted. */
public final class HubFactors {
  /** No factor may fall below e to minus this power, or products of two could underflow. */
  private static final double MAX_EXPONENT = 300;

  private HubFactors() {}

  public static double checkPower(double power) {
    checkArgument(
        power >= 0 && Double.isFinite(power),
        "the power that discounts hubs must be finite and not negative, but is %s",
        power);
    return power;
  }

  /** (s + m) to minus the power for each strength s, up to a common factor. Some s is above 0. */
  public static double[] of(double[] strength, double power) {
    double total = Arrays.stream(strength).sum();
    double count = Arrays.stream(strength).filter(s -> s > 0).count();
    double[] factor = new double[strength.length];
    // In units of the mean, which the common factor undoes, so that nothing overflows.
    Arrays.setAll(factor, v -> 1 + strength[v] / total * count);
    double greatest = MAX_EXPONENT / StrictMath.log(Arrays.stream(factor).max().orElseThrow());
    checkArgument(
        power <= greatest,
        "the power that discounts hubs is %s, but on this graph weights underflow above %s",
        power,
        Math.floor(greatest));
    Arrays.setAll(factor, v -> StrictMath.pow(factor[v], -power));
    return factor;
  }
}
