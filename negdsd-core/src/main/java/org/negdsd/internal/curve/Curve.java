package org.negdsd.internal.curve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Tally;
import org.negdsd.internal.shared.Tolerance;
import org.negdsd.internal.shared.Up;

/** The corners that a search has found, cut down to a number, and what is proved about them. */
public final class Curve {
  /** A listed group, the range of rates in which it is the best, and its figures at one of them. */
  public record Corner(
      Point point, double fromRate, double toRate, double rate, double value, double bound) {}

  private final Problem problem;
  private final Rate meaning;
  private final List<Point> hull;
  private final Lines lines;
  private final boolean knowsLeastCost;
  private boolean isCut;

  Curve(
      Problem problem,
      Rate meaning,
      List<Point> corners,
      int count,
      Lines lines,
      boolean knowsLeastCost) {
    this.problem = problem;
    this.meaning = meaning;
    this.lines = lines;
    this.knowsLeastCost = knowsLeastCost;
    hull = new ArrayList<>(corners);
    while (hull.stream().filter(Point::isListed).count() > count) {
      hull.remove(leastMissed());
      isCut = true;
    }
  }

  /** The two listed ends stay for as long as there is room for both. */
  private int leastMissed() {
    int first = hull.get(0).isListed() ? 0 : 1;
    return IntStream.range(first + 1, hull.size() - 1)
        .filter(i -> hull.get(i).isListed())
        .boxed()
        .min(Comparator.comparingDouble(this::heightAboveChord))
        .orElse(first);
  }

  private double heightAboveChord(int place) {
    double slope = hull.get(place - 1).slopeTo(hull.get(place + 1));
    return hull.get(place).valueAt(slope) - hull.get(place - 1).valueAt(slope);
  }

  public Lines lines() {
    return lines;
  }

  /** The sets on the curve, a lone vertex included. */
  public List<Point> points() {
    return List.copyOf(hull);
  }

  /** Whether more corners were found than there was room for. */
  public boolean isCut() {
    return isCut;
  }

  /** Whether it is proved that no set is allowed. */
  public boolean isInfeasible() {
    return lines.valueBound(0) == Double.NEGATIVE_INFINITY;
  }

  /** The slope of the line to the right of a point, which is level after the last. */
  private double slopeAfter(int place) {
    return place + 1 < hull.size() ? hull.get(place).slopeTo(hull.get(place + 1)) : 0;
  }

  private double excess(int place) {
    return Up.add(lines.valueBound(slopeAfter(place)), -hull.get(place).valueAt(slopeAfter(place)));
  }

  /** Whether it is proved, up to the tolerance of a proof, that no corner is missing. */
  public boolean isComplete() {
    return isInfeasible()
        || (knowsLeastCost
            && !isCut
            && !hull.isEmpty()
            && IntStream.range(0, hull.size()).allMatch(this::isProvedAfter));
  }

  /** The solver's own margin comes on top of the threshold that it was given. */
  private boolean isProvedAfter(int place) {
    Point point = hull.get(Math.min(place + 1, hull.size() - 1));
    double slope = slopeAfter(place);
    return excess(place) <= 2.5 * (point.thresholdAt(slope) - point.valueAt(slope));
  }

  /**
   * No set lies further above the line through the points. That line is concave, so a set's height
   * above it is its greatest height above the straight line of any one stretch.
   */
  public double missedGain() {
    return isComplete()
        ? 0
        : IntStream.range(0, hull.size())
            .mapToDouble(place -> Math.max(0, excess(place)))
            .max()
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** In rising order of cost. */
  public List<Corner> corners() {
    return IntStream.range(0, hull.size())
        .filter(place -> hull.get(place).isListed())
        .mapToObj(this::corner)
        .toList();
  }

  /** Takes a rate that is short to write if the group is proved there, and else the best proved. */
  private Corner corner(int place) {
    Point point = hull.get(place);
    double from = slopeAfter(place);
    double to = place == 0 ? Double.POSITIVE_INFINITY : Math.max(from, slopeAfter(place - 1));
    Tally tally = Tally.of(problem.rows, point.set());
    DoubleFunction<Corner> at =
        rate -> {
          double value = meaning.at(rate, problem.objective).value(tally, point.set().length);
          return new Corner(point, from, to, rate, value, Math.max(value, lines.valueBound(rate)));
        };
    double[] proved = lines.ratesIn(from, to).filter(rate -> gap(at.apply(rate)) == 0).toArray();
    DoubleStream round =
        proved.length < 2
            ? DoubleStream.of(shortest(from, to))
            : DoubleStream.of(shortest(from, to), shortest(proved[0], proved[proved.length - 1]));
    return DoubleStream.concat(round, lines.ratesIn(from, to))
        .mapToObj(at)
        .min(Comparator.comparingDouble(Curve::gap).thenComparing(corner -> corner.rate() == 0))
        .orElseThrow();
  }

  private static double gap(Corner corner) {
    return Tolerance.proves(corner.bound(), corner.value())
        ? 0
        : (corner.bound() - corner.value()) / Math.abs(corner.value());
  }

  /** A number of few digits strictly between two, near their middle or else near the lower. */
  static double shortest(double from, double to) {
    double middle = from > 0 ? Math.min(2 * from, (from + to) / 2) : Math.min(1, to / 2);
    for (int digits = 1; digits < 17; digits++) {
      double rounded =
          new BigDecimal(Math.min(middle, Double.MAX_VALUE))
              .round(new MathContext(digits))
              .doubleValue();
      if (rounded > from && rounded < to) {
        return rounded;
      }
    }
    return Math.min(middle, Double.MAX_VALUE);
  }
}
