package org.negdsd;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Streams;
import java.util.List;
import org.negdsd.internal.curve.Curve;
import org.negdsd.internal.curve.Lines;
import org.negdsd.internal.curve.TracedCurve;

/**
 * The groups that are the best at some exchange rate between a gain and a cost, both per member.
 * They are the corners of a concave curve of gain against cost.
 *
 * <pre>{@code
 * TradeOffs<RiskResult<String>> choices = RiskAverse.of(graph).tradeOffs(25);
 * for (TradeOffs.Corner<RiskResult<String>> corner : choices.corners()) {
 *   System.out.println(corner.gain() + " at " + corner.cost() + ": " + corner.result().vertices());
 * }
 * }</pre>
 *
 * <p>Immutable and safe to share between threads.
 *
 * @param <R> the type of the results
 */
public final class TradeOffs<R extends Result<?>> {
  /**
   * One group of the curve.
   *
   * @param <R> the type of the result
   */
  public static final class Corner<R extends Result<?>> {
    private final R result;
    private final Curve.Corner figures;

    Corner(R result, Curve.Corner figures) {
      this.result = result;
      this.figures = figures;
    }

    /** The group. Its value, its bound and its proof are for the {@link #rate}. */
    public R result() {
      return result;
    }

    /** What the group brings, per member. */
    public double gain() {
      return figures.point().gain();
    }

    /** What the rate is paid on, per member. */
    public double cost() {
      return figures.point().cost();
    }

    /** A rate from {@link #fromRate} to {@link #toRate}, if possible one at which it is proved. */
    public double rate() {
      return figures.rate();
    }

    /** Below this rate, the next corner is better. It is 0 for the last. */
    public double fromRate() {
      return figures.fromRate();
    }

    /**
     * Above this rate, the corner before is better. For the first, that is a lone vertex of gain 0,
     * or else the rate is infinite.
     */
    public double toRate() {
      return figures.toRate();
    }

    @Override
    public String toString() {
      return "gain " + gain() + " at cost " + cost() + ", rate " + rate() + ": " + result;
    }
  }

  private final List<Corner<R>> corners;
  private final boolean complete;
  private final double missedGain;
  private final Lines lines;
  private final List<String> remarks;

  TradeOffs(TracedCurve<R> traced) {
    corners =
        Streams.zip(traced.results().stream(), traced.corners().stream(), Corner<R>::new).toList();
    complete = traced.complete();
    missedGain = traced.missedGain();
    lines = traced.lines();
    remarks = traced.remarks();
  }

  /**
   * The groups in rising order of cost, and so of gain. A lone vertex of gain 0 is left out. If the
   * list is empty, the {@link #remarks} say why.
   */
  public List<Corner<R>> corners() {
    return corners;
  }

  /** Whether it is proved that no corner is missing, to a relative 1e-9 as for any proof. */
  public boolean isComplete() {
    return complete;
  }

  /**
   * No allowed group lies further than this above the line through the corners, however the run
   * ended. The line starts at a lone vertex if the first corner's {@link Corner#toRate} is finite,
   * and is level beyond its ends. This is 0 for a complete list, and infinite if the run found no
   * group or no bound.
   */
  public double missedGain() {
    return missedGain;
  }

  /**
   * No allowed group of at most this cost has a greater gain, however the run ended.
   *
   * @throws IllegalArgumentException if the cost is negative or not finite
   */
  public double gainBound(double cost) {
    checkArgument(
        cost >= 0 && Double.isFinite(cost),
        "the cost must be finite and not negative, but is %s",
        cost);
    return lines.gainBound(cost);
  }

  /** Why the list is empty or not complete; nothing otherwise. */
  public List<String> remarks() {
    return remarks;
  }

  @Override
  public String toString() {
    return corners.size()
        + " corners, "
        + (complete ? "complete" : "missed gain at most " + missedGain);
  }
}
