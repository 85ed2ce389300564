package org.negdsd.events;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.negdsd.Query;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.burst.Burst;
import org.negdsd.internal.burst.Cells;
import org.negdsd.internal.math.HubFactors;
import org.negdsd.internal.query.BurstFinder;
import org.negdsd.internal.query.Limits;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.shared.ReviewedSolution;
import org.negdsd.internal.time.Lengths;
import org.negdsd.internal.time.TimeStyle;

/**
 * Finds the group and the interval that stand out most in a log, with a true bound over all groups
 * and all intervals.
 *
 * <pre>{@code
 * BurstResult<String> burst = Bursts.of(log).run();
 * List<BurstResult<String>> feuds = Bursts.of(log.negated()).bin(Duration.ofDays(1)).top(5);
 * }</pre>
 *
 * <p>Time is cut into T {@link #bin}s. A cell is a pair's net weight in one bin, after {@link
 * #damping} and {@link #discountHubs}. In a run of L bins, each member usually brings L / T of half
 * its positive cells. The value of a group S there is (its cells − what its members usually bring)
 * / (|S| · L^¼). Rows whose ends are equal are left out.
 *
 * <p>{@link Query} has the shared options and the thread contract, with these differences. A later
 * burst of {@link #top} may reuse vertices, and loses only the positive cells inside the earlier
 * ones, so {@link #overlapping} changes nothing. The list ends when no value is above 0. If not
 * even the first is, the result is empty, unless a least size or a required vertex forces a group.
 * {@link #around}, {@link #hops} and the peels throw {@code IllegalArgumentException}.
 *
 * <p>A run needs about 60 bytes a row, and neither time nor memory for empty bins.
 *
 * @param <V> the type of the vertices
 */
public final class Bursts<V> extends Query<V, BurstResult<V>, Bursts<V>> {
  /** Times are called stray if the log is so many times as long with them as without. */
  private static final int STRETCH = 10;

  /** One row in so many may be stray at either end. */
  private static final int ROWS_PER_STRAY = 1000;

  private record Recipe(OptionalDouble width, boolean damped, double hubPower) {}

  private final EventLog<V> log;
  private final Recipe recipe;
  private final Prepared<Cells> cells;

  private Bursts(EventLog<V> log, Options<V> options, Recipe recipe, Prepared<Cells> cells) {
    super(log.vertices(), options);
    this.log = log;
    this.recipe = recipe;
    this.cells = cells;
    Limits<V> limits = settings().limits();
    checkArgument(
        limits.centres().isEmpty() && limits.hops().isEmpty(),
        "%s is not for bursts, since the ties depend on the interval; name the vertex with %s and"
            + " add %s",
        Cure.AROUND,
        Cure.CONTAINING,
        Cure.CONNECTED.flags());
    checkArgument(
        !settings().method().apply(SignedGraph.<V>builder().build()).isHeuristic(),
        "a peel is not for bursts, since it cannot choose an interval; for a quick answer, set a"
            + " %s",
        Cure.TIME_LIMIT);
  }

  /**
   * Starts a query on the log.
   *
   * @throws IllegalArgumentException if it has no times
   */
  public static <V> Bursts<V> of(EventLog<V> log) {
    checkNotNull(log, "log").checkTimes("a burst");
    return new Bursts<>(
        log.whole(),
        Options.defaults(),
        new Recipe(OptionalDouble.empty(), true, 0.5),
        new Prepared<>());
  }

  /**
   * Sets the width of a bin, in the log's own unit. By default it is the least of 1s, 1m, 10m, 1h,
   * 6h, 1d, 7d and the multiples of 30d that gives at most 3,000 bins.
   *
   * @throws IllegalArgumentException if it is not finite and positive
   */
  public Bursts<V> bin(double width) {
    checkArgument(
        width > 0 && Double.isFinite(width),
        "the width of a bin must be finite and positive, but is %s",
        width);
    return with(new Recipe(OptionalDouble.of(width), recipe.damped(), recipe.hubPower()));
  }

  /** As {@link #bin(double)}, for times in seconds. */
  public Bursts<V> bin(Duration width) {
    return bin(Lengths.seconds(width));
  }

  /**
   * Says whether a cell x counts as log₂(1 + |x|) with its sign, as it does by default. That keeps
   * one busy pair from passing for a group.
   */
  public Bursts<V> damping(boolean damped) {
    return with(new Recipe(recipe.width(), damped, recipe.hubPower()));
  }

  /**
   * Sets the power of {@link SignedGraph#discountHubs}, which is applied once with all cells as the
   * edges: 0.5 by default, and 0 for none.
   *
   * @throws IllegalArgumentException if it is negative or not finite
   */
  public Bursts<V> discountHubs(double power) {
    return with(new Recipe(recipe.width(), recipe.damped(), HubFactors.checkPower(power)));
  }

  /**
   * All cells, as the edges of one graph.
   *
   * @throws CancellationException if the time limit or an interrupt comes first
   */
  @Override
  public SignedGraph<V> weightedGraph() {
    return SignedGraph.fromEdges(
        log.vertices(), cells.get(settings().resources(), this::make).edges());
  }

  private Cells make(Control control) {
    return Cells.of(
        log.events(),
        recipe.width(),
        recipe.damped(),
        recipe.hubPower(),
        control.checkpointWithGrace());
  }

  @Override
  protected List<BurstResult<V>> groups(int count) {
    return BurstFinder.top(
        settings(),
        log.vertices(),
        control -> cells.get(() -> make(control)),
        this::remarks,
        count,
        (inside, reviewed, burst) -> new BurstResult<>(inside, reviewed, burst, log));
  }

  private List<String> remarks(Cells made) {
    if (log.size() == 0) {
      return List.of("The log has no rows.");
    }
    List<String> remarks = new ArrayList<>(made.size() == 0 ? List.of() : onTimes(made));
    if (made.loops > 0) {
      remarks.add("Rows that were left out because their ends are equal: " + made.loops + ".");
    }
    return remarks;
  }

  private List<String> onTimes(Cells made) {
    TimeStyle style = log.style();
    double first = log.time(0);
    double last = log.time(log.size() - 1);
    if (made.bins.count() == 1) {
      return List.of(
          first == last
              ? "Every row has the time "
                  + style.show(first)
                  + ", so no interval can stand out. Look for the densest group instead."
              : "All rows fall in one bin of "
                  + Lengths.show(made.bins.width())
                  + ", so no interval can stand out. Take a narrower "
                  + Cure.BIN
                  + ".");
    }
    int strays = Math.max(1, log.size() / ROWS_PER_STRAY);
    double low = log.time(Math.min(strays, log.size() / 2));
    double high = log.time(Math.max(log.size() - 1 - strays, log.size() / 2));
    return high > low && last - first > STRETCH * (high - low)
        ? List.of(
            "Nearly all rows lie from "
                + style.show(low)
                + " to "
                + style.show(high)
                + ", but one has the time "
                + style.show(low - first > last - high ? first : last)
                + ". That makes the log so long that nothing counts as usual"
                + (recipe.width().isEmpty() ? ", and the bins wide" : "")
                + ". If it is a stray, leave it out with "
                + Cure.WINDOW
                + ".")
        : List.of();
  }

  private Bursts<V> with(Recipe other) {
    return new Bursts<>(log, options(), other, new Prepared<>());
  }

  @Override
  protected Bursts<V> with(Options<V> newOptions) {
    return new Bursts<>(log, newOptions, recipe, cells);
  }

  /** A set alone has no interval. */
  @Override
  protected BurstResult<V> explain(SignedGraph<V> weighted, ReviewedSolution solution) {
    return new BurstResult<>(weighted, solution, Burst.none(solution.solution(), Double.NaN), log);
  }
}
