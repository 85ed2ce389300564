package org.negdsd.graph;

import static com.google.common.base.Preconditions.checkArgument;

/** Which weights a graph takes. */
final class Weights {
  /** Leaves room for the solver to add totals to each other. */
  private static final double MAX_TOTAL = 1e300;

  private Weights() {}

  static void checkTotal(double total) {
    checkArgument(
        total <= MAX_TOTAL,
        "the weights overflow: their sizes total more than 1e300; scale them down");
  }

  static IllegalArgumentException cannotFlip(String verb, Object source, Object target) {
    return new IllegalArgumentException(
        "cannot "
            + verb
            + " the forbidden pair ("
            + source
            + ", "
            + target
            + "), since it would become infinitely good; give it a finite weight");
  }

  static boolean allowed(double positive, double negative) {
    return positive >= 0 && positive < Double.POSITIVE_INFINITY && negative >= 0;
  }

  static IllegalArgumentException refusal(
      Object source, Object target, double positive, double negative) {
    String fault;
    if (Double.isNaN(positive) || Double.isNaN(negative)) {
      fault = "its weight is NaN";
    } else if (positive == Double.POSITIVE_INFINITY) {
      fault =
          "its weight is positive infinity; only negative infinity is allowed, to forbid a pair";
    } else {
      fault =
          "its positive and negative parts are sizes, zero or more, but are "
              + positive
              + " and "
              + negative;
    }
    return new IllegalArgumentException("edge (" + source + ", " + target + "): " + fault);
  }
}
