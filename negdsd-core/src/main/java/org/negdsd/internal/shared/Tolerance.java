package org.negdsd.internal.shared;

/** How near a bound must come to a value to prove it. */
public final class Tolerance {
  /** The relative gap that counts as a proof. */
  public static final double PROOF = 1e-9;

  /** The solver aims at half of that, and leaves the rest to rounding. */
  public static final double MARGIN = PROOF / 2;

  private Tolerance() {}

  public static boolean proves(double bound, double value) {
    return Double.isFinite(value) && bound - value <= PROOF * Math.abs(value);
  }
}
