package org.negdsd.internal.math;

/** Tells whether two numbers of one data set differ only by the rounding that produced them. */
public final class Noise {
  private static final double ALWAYS = 1e-9;

  /** What single precision leaves of a number. */
  private static final double RELATIVE = 1e-6;

  /** What cancellation leaves of a zero, as a share of the greatest number. */
  private static final double OF_SCALE = 1e-12;

  private static final double MILLION = 1e6;

  private double scale;

  /** Takes a number of the data set into account. */
  public void include(double value) {
    // A huge round penalty stands for "never", and says nothing about the other numbers.
    if (Math.abs(value) > scale
        && Double.isFinite(value)
        && !(value <= -MILLION && value == Math.rint(value))) {
      scale = Math.abs(value);
    }
  }

  /** The greatest size among the numbers. */
  public double scale() {
    return scale;
  }

  public boolean explains(double a, double b) {
    double difference = Math.abs(a - b);
    double least = Math.min(Math.abs(a), Math.abs(b));
    return a == b
        || (Double.isFinite(difference)
            && (difference <= ALWAYS * least
                || (difference <= RELATIVE * least + OF_SCALE * scale
                    && !(isShort(a) && isShort(b)))));
  }

  /** A number of at most six decimals is meant as it stands. */
  private static boolean isShort(double value) {
    return Math.rint(value * MILLION) / MILLION == value;
  }
}
