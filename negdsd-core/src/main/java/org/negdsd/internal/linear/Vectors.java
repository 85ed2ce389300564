package org.negdsd.internal.linear;

/**
 * Inner loops. The JIT vectorises a loop only if it is short, sums nothing up, and has the same
 * index in every array.
 */
public final class Vectors {
  private Vectors() {}

  /** Adds four rows from {@code first} on, each times its factor, to a range of the target. */
  static void addFour(
      double[] target, int from, int to, double[][] rows, int first, double[] factors, int at) {
    double[] a = rows[first];
    double[] b = rows[first + 1];
    double[] c = rows[first + 2];
    double[] d = rows[first + 3];
    double fa = factors[at];
    double fb = factors[at + 1];
    double fc = factors[at + 2];
    double fd = factors[at + 3];
    for (int i = from; i < to; i++) {
      target[i] += (fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]);
    }
  }

  /** Adds a row, times a factor, to a range of the target. */
  public static void add(double[] target, int from, int to, double[] row, double factor) {
    for (int i = from; i < to; i++) {
      target[i] += factor * row[i];
    }
  }

  /** Four sums, so that no addition waits for the last. */
  public static double dot(double[] a, double[] b, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Without a branch, which would be mispredicted half the time. */
  public static double positivePart(double value) {
    return 0.5 * (value + Math.abs(value));
  }
}
