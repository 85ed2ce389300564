package org.negdsd.internal.problem;

import org.negdsd.internal.shared.Up;

/**
 * What a set is worth: (w⁺(S) − scale · w⁻(S) − pairPenalty · its pairs) / |S|, where every two
 * members are a pair, joined or not. Whoever compares sets asks here. A new term also needs a place
 * in the weights of a kernel, and {@link Plan} must say which reductions still hold with it.
 *
 * <p>With a cap, it is w⁺(S) / |S| for a set whose w⁻(S) / |S| is at most the cap, and negative
 * infinity for any other. The scale is then a Lagrange multiplier: the scaled density plus {@link
 * #shift} is at least the value of every set.
 */
public record Objective(double scale, double cap, double pairPenalty) {
  private static final double NO_CAP = Double.POSITIVE_INFINITY;

  /** A set meets the cap if it does so up to rounding. */
  private static final double CAP_SLACK = 1 + 0x1p-48;

  public static final Objective DENSITY = new Objective(1, NO_CAP, 0);

  public Objective withScale(double newScale) {
    return new Objective(newScale, cap, pairPenalty);
  }

  public Objective withCap(double newCap) {
    return new Objective(scale, newCap * CAP_SLACK, pairPenalty);
  }

  public Objective withPairPenalty(double penalty) {
    return new Objective(scale, cap, penalty);
  }

  public Objective withoutCap() {
    return withCap(NO_CAP);
  }

  /** This objective for a kernel, whose weights have the scale and the shift in them already. */
  public Objective forNettedWeights() {
    return withScale(1).withoutCap();
  }

  public boolean isCapped() {
    return cap < NO_CAP;
  }

  /** What each vertex gains from the multiplier on the cap, rounded up. */
  public double shift() {
    return isCapped() ? Up.multiply(scale, greatestCost()) : 0;
  }

  /** No set that meets the cap has more negative weight per member, however that was rounded. */
  public double greatestCost() {
    return cap * CAP_SLACK;
  }

  /** A positive weight less a negative one, which is given as a size. */
  public double net(double positive, double negative) {
    return positive - scale * negative;
  }

  /** The value of so many vertices whose weights are netted, with no regard to a cap. */
  public double ofNet(double net, int size) {
    return (net - pairPenalty * pairs(size)) / size;
  }

  /** What a set of this size pays for its pairs with one more member. */
  public double costOfJoining(int size) {
    return pairPenalty * size;
  }

  /** A weight less the penalty on so many pairs, rounded up. */
  public double lessPairs(double weight, double pairs) {
    return pairPenalty == 0 ? weight : Up.add(weight, Up.multiply(-pairPenalty, pairs));
  }

  public static double pairs(int size) {
    return size * (size - 1.0) / 2;
  }

  /** The value from a set's totals. */
  public double value(double positive, double negative, int size) {
    return allows(negative, size)
        ? ofNet(isCapped() ? positive : net(positive, negative), size)
        : Double.NEGATIVE_INFINITY;
  }

  /** As above, but accurate where the totals cancel. */
  public double value(Tally tally, int size) {
    if (!allows(tally.negative(), size)) {
      return Double.NEGATIVE_INFINITY;
    }
    double total = tally.net(isCapped() ? 0 : scale, pairPenalty, pairs(size));
    // An allowed set never scores negative infinity, even if its scaled weight overflows.
    return Math.max(total / size, -Double.MAX_VALUE);
  }

  /** For a search that may pass the cap, at a price for each unit by which it does. */
  public double valuePastCap(double positive, double negative, int size, double price) {
    return isCapped()
        ? ofNet(positive - price * Math.max(0, negative - cap * size), size)
        : ofNet(net(positive, negative), size);
  }

  private boolean allows(double negative, int size) {
    return negative < Double.POSITIVE_INFINITY && negative / size <= cap;
  }
}
