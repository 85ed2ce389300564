package org.negdsd.internal.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.negdsd.internal.shared.Tolerance;

/** An allowed set, in ascending order, as a point in the plane of cost and gain. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Point(int[] set, double gain, double cost) {
  /** Gains that differ by less than this share are one number, up to rounding. */
  private static final double NOISE = 1e-11;

  double valueAt(double rate) {
    return gain - rate * cost;
  }

  /** The value that another set must exceed to be better at this rate. */
  double thresholdAt(double rate) {
    double value = valueAt(rate);
    return value
        + Math.max(Tolerance.MARGIN * Math.abs(value), NOISE * (Math.abs(gain) + rate * cost));
  }

  /** The rate at which this point and a dearer one are worth the same. */
  double slopeTo(Point dearer) {
    return (dearer.gain - gain) / (dearer.cost - cost);
  }

  /** A lone vertex of gain 0 may anchor the curve, but is of no interest as a group. */
  boolean isListed() {
    return set.length > 1 || gain != 0;
  }

  /** Those that are the best at some rate, in rising order of cost. Points on a chord are not. */
  static List<Point> hull(List<Point> points) {
    List<Point> sorted =
        points.stream()
            .sorted(
                Comparator.comparingDouble(Point::cost).thenComparingDouble(point -> -point.gain))
            .toList();
    List<Point> hull = new ArrayList<>();
    for (Point next : sorted) {
      if (!hull.isEmpty() && next.gain <= hull.get(hull.size() - 1).thresholdAt(0)) {
        continue;
      }
      while (!hull.isEmpty() && isOutdone(hull, next)) {
        hull.remove(hull.size() - 1);
      }
      hull.add(next);
    }
    return hull;
  }

  /** Whether the last point of a hull is no corner once a richer one follows it. */
  private static boolean isOutdone(List<Point> hull, Point next) {
    Point last = hull.get(hull.size() - 1);
    if (next.cost - last.cost <= NOISE * next.cost) {
      return true;
    }
    if (hull.size() < 2) {
      return false;
    }
    Point before = hull.get(hull.size() - 2);
    double slope = before.slopeTo(next);
    return last.valueAt(slope) <= next.thresholdAt(slope);
  }
}
