package org.negdsd.internal.bound;

import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.run.Budget;

/**
 * The roof dual under size limits. A set with at most K members has no more profit at price p than
 * its profit at p + λ, plus λK, for any λ ≥ 0; a least size works alike with λ ≤ 0.
 */
public final class SizedDual {
  private static final int MAX_FLOWS = 8;

  private final RoofDual dual;
  private final long price;
  private final long maxPrice;
  private final long min;
  private final long max;

  /** Solves at the multiplier given, and then at better ones. */
  public SizedDual(
      RoofDual dual,
      Quadratic function,
      RoundedKernel rounded,
      long price,
      long multiplier,
      Budget budget) {
    this.dual = dual;
    this.price = price;
    this.maxPrice = rounded.grid().maxPrice();
    this.min = Math.max(rounded.sizes().min(), function.fixed);
    this.max = Math.min(rounded.sizes().max(), function.fixed + function.size);
    dual.solve(price + multiplier, budget);
    if (!rounded.sizes().minIsMetBy(function.fixed) || max < function.fixed + function.size) {
      descend(budget);
    }
  }

  /** A tangent of the bound as a function of the multiplier. */
  private record Tangent(long at, double value, double slope) {}

  /** Newton steps toward a bound of zero until the least is passed, and then cutting planes. */
  private void descend(Budget budget) {
    Tangent falling = null;
    Tangent rising = null;
    for (int flows = 1; flows < MAX_FLOWS && twiceBound() > 0; flows++) {
      long at = multiplier();
      long size = dual.twiceSize();
      long limit = at > 0 || (at == 0 && size > 2 * max) ? max : min;
      if (size == 2 * limit || (at == 0 && size >= 2 * min && size <= 2 * max)) {
        return;
      }
      Tangent here = new Tangent(at, (double) twiceBound(), (double) (2 * limit - size));
      falling = here.slope < 0 ? here : falling;
      rising = here.slope > 0 ? here : rising;
      double next = at - 1.001 * here.value / here.slope;
      if (falling != null && rising != null) {
        next =
            falling.at
                + (rising.value - falling.value - rising.slope * (rising.at - falling.at))
                    / (falling.slope - rising.slope);
        if (falling.value + falling.slope * (next - falling.at) > 0.9 * here.value) {
          return;
        }
      }
      long step =
          (long)
              Math.max((double) (-maxPrice - price), Math.min(next, (double) (maxPrice - price)));
      dual.solve(price + (Long.signum(step) == -Long.signum(at) ? 0 : step), budget);
    }
  }

  public RoofDual dual() {
    return dual;
  }

  public long multiplier() {
    return dual.price() - price;
  }

  /** Twice a bound on the profit of every non-empty set of an allowed size. */
  public long twiceBound() {
    return dual.twiceBound() + 2 * multiplier() * (multiplier() > 0 ? max : min);
  }
}
