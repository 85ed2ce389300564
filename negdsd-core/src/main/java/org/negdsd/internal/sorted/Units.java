package org.negdsd.internal.sorted;

import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/**
 * Turns a kernel's weights into integers, rounding up. No positive one exceeds 2⁴¹, so the positive
 * weights of a set of up to 64 vertices stay below 2⁵³.
 */
public final class Units {
  /** No weight of a set below this is of interest. */
  public static final long FLOOR = -(1L << 53);

  /** Stands for all weights so negative that a set with one is below the floor. */
  public static final long HOPELESS = -(1L << 54);

  private static final int BITS = 41;

  private final Kernel kernel;
  private final int exponent;

  public Units(Kernel kernel) {
    this.kernel = kernel;
    Rows rows = kernel.rows;
    double most = 0;
    for (int v = 0; v < rows.size; v++) {
      most = Math.max(most, kernel.loop(v));
      for (int i = rows.start[v]; i < rows.split[v]; i++) {
        most = Math.max(most, rows.weight(i));
      }
    }
    exponent = most == 0 ? 0 : BITS - 1 - Math.getExponent(most);
  }

  public long weight(double weight) {
    long units = (long) Math.ceil(Math.scalb(weight, exponent));
    return weight > 0 ? Math.max(units, 1) : Math.max(units, HOPELESS);
  }

  /** At least the density of so many free vertices of this weight, with the required ones. */
  public double density(long units, int count) {
    double exact = Up.ofLong(units);
    double weight = Math.scalb(exact, -exponent);
    weight = Math.scalb(weight, exponent) < exact ? Math.nextUp(weight) : weight;
    return Up.divide(Up.add(weight, kernel.constantFor(count)), count + kernel.fixed);
  }

  /**
   * A weight up to which so many free vertices do not beat the density, or else less than the
   * floor.
   */
  public long allowance(double density, int count) {
    if (density == Double.NEGATIVE_INFINITY) {
      return HOPELESS;
    }
    double weight = -Up.add(Up.multiply(-density, count + kernel.fixed), kernel.constantFor(count));
    long units = (long) Math.floor(Math.scalb(weight, exponent));
    return Math.max(HOPELESS, Math.min(weight < 0 ? Math.min(units, -1) : units, -HOPELESS));
  }
}
