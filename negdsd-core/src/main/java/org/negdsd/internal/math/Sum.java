package org.negdsd.internal.math;

/** A sum of finite numbers in twice the precision of a double, so huge terms can cancel safely. */
public final class Sum {
  private double high;
  private double low;

  /**
   * Exactly {@code a + b - sum}, where {@code sum} is the rounded {@code a + b} (Knuth's TwoSum).
   */
  public static double error(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  public void add(double term) {
    double sum = high + term;
    low += error(high, term, sum);
    high = sum;
  }

  public double value() {
    return high + low;
  }

  /** This sum less {@code factor} times another. */
  public double minus(double factor, Sum other) {
    return Math.fma(-factor, other.high, high) + (low - factor * other.low);
  }
}
