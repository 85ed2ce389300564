package org.negdsd.internal.shared;

/** Arithmetic rounded toward positive infinity. Exact results stay exact. */
public final class Up {
  /** Below this, the error term of a product may itself underflow. */
  private static final double TINY = 0x1p-960;

  private Up() {}

  public static double add(double a, double b) {
    double sum = a + b;
    if (sum == Double.NEGATIVE_INFINITY && Double.isFinite(a) && Double.isFinite(b)) {
      return -Double.MAX_VALUE;
    }
    return error(a, b, sum) > 0 ? Math.nextUp(sum) : sum;
  }

  public static double multiply(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    double product = a * b;
    return Math.abs(product) < TINY || Math.fma(a, b, -product) > 0
        ? Math.nextUp(product)
        : product;
  }

  /** Divides by a positive number. */
  public static double divide(double a, double divisor) {
    if (a == 0) {
      return 0;
    }
    double quotient = a / divisor;
    return Math.abs(a) < TINY || Math.fma(quotient, divisor, -a) < 0
        ? Math.nextUp(quotient)
        : quotient;
  }

  /** At least the true value of a plain sum of {@code terms} numbers, none of them negative. */
  public static double ofSum(double sum, int terms) {
    return terms < 2 ? sum : sum * (1 + terms * 0x1p-52);
  }

  /**
   * At least the true result of the one sum or difference that was rounded to this. It has no
   * branch.
   */
  public static double ofRounded(double rounded) {
    return rounded + Math.abs(rounded) * 0x1p-52;
  }

  public static double ofLong(long value) {
    double nearest = (double) value;
    return (long) nearest < value ? Math.nextUp(nearest) : nearest;
  }

  /**
   * Exactly {@code a + b - sum}, where {@code sum} is the rounded {@code a + b} (Knuth's TwoSum).
   */
  public static double error(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }
}
