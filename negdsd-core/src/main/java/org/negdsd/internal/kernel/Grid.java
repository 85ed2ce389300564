package org.negdsd.internal.kernel;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * Turns a kernel's weights into integers, by a power of two chosen so that nothing overflows. The
 * positive weights and the prices of all vertices together stay below {@link #TOTAL}.
 */
public final class Grid {
  public static final long TOTAL = 1L << 57;

  /** Stands for every weight so negative that no set can make up for it. */
  public static final long FORBIDDEN = -(1L << 60);

  private final int exponent;
  private final long maxPrice;

  /** A grid for prices of a size up to {@code reach}. */
  public Grid(Kernel kernel, double reach) {
    double total = Math.max(kernel.constant, 0);
    for (int v = 0; v < kernel.size(); v++) {
      total += kernel.rows.positiveDegree(v) / 2 + kernel.rows.positiveLoop(v);
    }
    long count = kernel.size() + kernel.fixed + 1L;
    int bits =
        Math.max(
                Math.getExponent(total),
                Math.getExponent(reach) + Long.SIZE - Long.numberOfLeadingZeros(count))
            + 2;
    exponent = Long.numberOfTrailingZeros(TOTAL) - bits;
    maxPrice = TOTAL / count;
  }

  /** A weight, rounded up. */
  public long weight(double weight) {
    long units = (long) Math.ceil(Math.scalb(weight, exponent));
    return weight > 0 ? Math.max(units, 1) : Math.max(units, FORBIDDEN);
  }

  /** A density within reach, rounded down. */
  public long price(double density) {
    long units = (long) Math.floor(Math.scalb(density, exponent));
    checkArgument(
        units >= -maxPrice && units <= maxPrice, "density %s is beyond the grid", density);
    return density < 0 ? Math.min(units, -1) : units;
  }

  /** The greatest size of a price that cannot overflow. */
  public long maxPrice() {
    return maxPrice;
  }

  /** A density in units, back as a number, rounded up. */
  public double density(double units) {
    double density = Math.scalb(units, -exponent);
    return Math.scalb(density, exponent) < units ? Math.nextUp(density) : density;
  }
}
