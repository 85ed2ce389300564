package org.negdsd.internal.curve;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.negdsd.internal.shared.Up;

/**
 * What the solved rates prove. A bound U at the rate r is a line: no set has a gain above U + r ·
 * cost.
 */
public final class Lines {
  private final NavigableMap<Double, Double> bounds = new TreeMap<>();

  void add(double rate, double bound) {
    bounds.merge(rate, bound, Math::min);
  }

  boolean has(double rate) {
    return bounds.containsKey(rate);
  }

  /** The solved rates in a closed range. */
  DoubleStream ratesIn(double from, double to) {
    return bounds.subMap(from, true, to, true).keySet().stream().mapToDouble(rate -> rate);
  }

  /**
   * No set is worth more at this rate. The best value falls as the rate rises, and is convex, so it
   * lies under the straight line between the bounds at the two nearest solved rates.
   */
  double valueBound(double rate) {
    Map.Entry<Double, Double> below = bounds.floorEntry(rate);
    Map.Entry<Double, Double> above = bounds.higherEntry(rate);
    if (below == null) {
      return Double.POSITIVE_INFINITY;
    }
    if (above == null
        || below.getKey() == rate
        || !Double.isFinite(below.getValue() + above.getValue())) {
      return below.getValue();
    }
    double width = above.getKey() - below.getKey();
    double left = (above.getKey() - rate) / width * below.getValue();
    double right = (rate - below.getKey()) / width * above.getValue();
    // Each term has been rounded four times, and their sum once.
    double error = 0x1p-50 * (Math.abs(left) + Math.abs(right));
    return Math.min(below.getValue(), Up.add(left + right, error));
  }

  /** No set of at most this cost has a greater gain. */
  public double gainBound(double cost) {
    return bounds.entrySet().stream()
        .mapToDouble(line -> Up.add(line.getValue(), Up.multiply(line.getKey(), cost)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
