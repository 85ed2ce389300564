package org.negdsd.events;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.log.Company;
import org.negdsd.internal.log.Events;
import org.negdsd.internal.run.Checkpoint;
import org.negdsd.internal.shared.Numbering;
import org.negdsd.internal.shared.Shuffleable;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.time.Lengths;
import org.negdsd.internal.time.TimeScale;
import org.negdsd.internal.time.TimeStyle;
import org.negdsd.internal.time.Times;
import org.negdsd.internal.time.Window;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeRows;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.InputException;
import org.negdsd.io.Loaded;

/**
 * Rows of a source, a target, a time and a weight, in order of time.
 *
 * <pre>{@code
 * EventLog<String> log = EventLog.read(EdgeTable.from(Path.of("trades.csv")));
 * BurstResult<String> burst = Bursts.of(log).run();
 * SignedGraph<String> march = log.between(firstOfMarch, firstOfApril).graph();
 * }</pre>
 *
 * <p>Times are seconds since 1970, or any other numbers, such as steps. Every row is an event of
 * its own, so a reply is no mirror of an earlier row. Rows of the same time keep their order.
 *
 * <p>A log is immutable and safe to share between threads. It takes 24 bytes a row (16 if all weigh
 * 1), beside the vertex objects.
 *
 * @param <V> the type of the vertices, which need {@code equals} and {@code hashCode}
 */
public final class EventLog<V> implements Shuffleable {
  private static final double MAX_TOTAL = 1e300;

  private final Vertices<V> names;
  private final Events events;
  private final int first;
  private final int end;
  private final boolean dated;

  private EventLog(Vertices<V> names, Events events, int first, int end, boolean dated) {
    this.names = names;
    this.events = events;
    this.first = first;
    this.end = end;
    this.dated = dated;
  }

  private static <V> EventLog<V> of(Vertices<V> names, Events events, boolean dated) {
    double total = 0;
    for (int row = 0; row < events.weights().length; row++) {
      total += Math.abs(events.weight(row));
      if (!(total <= MAX_TOTAL)) {
        throw new IllegalArgumentException(
            "the weights of a log must be finite and total at most 1e300, but the row from "
                + names.get(events.source()[row])
                + " to "
                + names.get(events.target()[row])
                + " weighs "
                + events.weight(row));
      }
    }
    return new EventLog<>(names, events, 0, events.size(), dated);
  }

  /** Starts an empty log. */
  public static <V> Builder<V> builder() {
    return new Builder<>();
  }

  /**
   * Reads a log, in any order of time. For {@link Together}, read {@link EdgeTable#actions()}.
   *
   * @throws InputException if the input is missing, malformed or ambiguous, or has no times
   * @throws IOException if reading fails
   * @throws IllegalArgumentException if a weight is infinite
   */
  public static EventLog<String> read(EdgeTable table) throws IOException {
    return load(table).graph();
  }

  /** As {@link #read}, with a report of what the reader did. */
  public static Loaded<EventLog<String>> load(EdgeTable table) throws IOException {
    EdgeRows rows = table.readEvents();
    int[] sources = new int[rows.size()];
    int[] targets = new int[rows.size()];
    Arrays.setAll(sources, rows::source);
    Arrays.setAll(targets, rows::target);
    Events events =
        Events.inOrder(
            rows.vertices().size(),
            sources,
            targets,
            column(rows, Column.TIME),
            column(rows, Column.WEIGHT));
    return new Loaded<>(
        of(Vertices.copyOf(rows.vertices()), events, rows.hasDates()), rows.report());
  }

  private static double[] column(EdgeRows rows, Column column) {
    // Adding zero turns -0.0, which would be sorted apart, into 0.0.
    return rows.numbers(column)
        .map(
            values ->
                IntStream.range(0, rows.size())
                    .mapToDouble(row -> values.applyAsDouble(row) + 0.0)
                    .toArray())
        .orElse(new double[0]);
  }

  /** The number of rows. */
  public int size() {
    return end - first;
  }

  /** The source of a row, counted from 0 in order of time. */
  public V source(int row) {
    return names.get(events.source()[index(row)]);
  }

  /** The target of a row. */
  public V target(int row) {
    return names.get(events.target()[index(row)]);
  }

  /** The time of a row; NaN unless the log {@link #hasTimes}. */
  public double time(int row) {
    int index = index(row);
    return hasTimes() ? events.time()[index] : Double.NaN;
  }

  /** The weight of a row. */
  public double weight(int row) {
    return events.weight(index(row));
  }

  private int index(int row) {
    return first + Objects.checkIndex(row, size());
  }

  /** False only for {@link EdgeTable#actions()} that were read without times. */
  public boolean hasTimes() {
    return events.isTimed();
  }

  /** Whether the times count from 1970, and so can be shown as dates. */
  public boolean hasDates() {
    return dated;
  }

  /** The sources and the targets. Those of a view are found in time linear in its rows. */
  public List<V> vertices() {
    return whole().names;
  }

  /**
   * A view of the rows whose time is at least {@code from} and before {@code until}, made in
   * logarithmic time. It keeps this log alive. The ends may be infinite.
   *
   * @throws IllegalArgumentException if an end is NaN, the window ends before it starts, or the log
   *     has no times
   */
  public EventLog<V> between(double from, double until) {
    Window window = new Window(from, until);
    if (from > until) {
      throw new IllegalArgumentException(window.reversal(style()));
    }
    checkTimes("a window");
    return new EventLog<>(
        names,
        events,
        events.firstFrom(from, first, end),
        events.firstFrom(until, first, end),
        dated);
  }

  /** As {@link #between(double, double)}. */
  public EventLog<V> between(Instant from, Instant until) {
    return between(Times.seconds(from), Times.seconds(until));
  }

  /** A copy of the rows that have both ends among these vertices, made in one pass. */
  public EventLog<V> among(Collection<? extends V> members) {
    BitSet inside = numbers(members);
    return select(row -> inside.get(events.source()[row]) && inside.get(events.target()[row]));
  }

  /** The rows of these sources that have another one's row on the same target nearby. */
  EventLog<V> jointActions(Collection<? extends V> actors, double within) {
    BitSet inside = numbers(actors);
    EventLog<V> own = select(row -> inside.get(events.source()[row]));
    return own.select(Company.of(own.events, within, Checkpoint.NONE).accompaniedRows());
  }

  private BitSet numbers(Collection<? extends V> members) {
    BitSet numbers = new BitSet();
    members.stream().mapToInt(names::indexOf).filter(v -> v >= 0).forEach(numbers::set);
    return numbers;
  }

  private EventLog<V> select(IntPredicate test) {
    return select(IntStream.range(first, end).filter(test).toArray());
  }

  private EventLog<V> select(int[] rows) {
    Events some = events.select(rows);
    int[] ends = some.ends();
    return new EventLog<>(
        Vertices.select(names, ends), some.renumbered(ends), 0, rows.length, dated);
  }

  /** A copy with every sign flipped, whose bursts are this log's bursts of hostility. */
  public EventLog<V> negated() {
    EventLog<V> whole = whole();
    return whole.with(whole.events.negated());
  }

  /**
   * A random copy in which the rows have traded their sources, to compare {@link Together} with
   * {@link org.negdsd.Chance}. Each target keeps its times, and each source its number of rows.
   *
   * @throws CancellationException if the thread is interrupted. Its flag stays set.
   */
  public EventLog<V> withSourcesShuffled(long seed) {
    EventLog<V> whole = whole();
    return whole.with(whole.events.withSourcesShuffled(seed));
  }

  /**
   * Likewise for {@link Bursts}: the rows keep their ends and weights, and have traded their times.
   */
  public EventLog<V> withTimesShuffled(long seed) {
    EventLog<V> whole = whole();
    return whole.with(whole.events.withTimesShuffled(seed));
  }

  @Override
  public long estimatedBytes() {
    return 24L * size();
  }

  @Override
  public double shareKeptIn(Shuffleable copy) {
    return copy instanceof EventLog<?> other ? whole().events.shareKeptIn(other.whole().events) : 0;
  }

  private EventLog<V> with(Events others) {
    return new EventLog<>(names, others, 0, others.size(), dated);
  }

  /** The graph with an edge for each row, in time linear in the rows. Parallel edges add up. */
  public SignedGraph<V> graph() {
    EventLog<V> whole = whole();
    Events rows = whole.events;
    return SignedGraph.fromEdges(
        whole.names,
        IndexedEdges.of(
            rows.size(),
            row -> rows.source()[row],
            row -> rows.target()[row],
            row -> Math.max(0, rows.weight(row)),
            row -> Math.max(0, -rows.weight(row))));
  }

  /**
   * The graph on the sources in which a pair weighs the number of distinct targets on which both
   * acted at most {@code within} apart, less the coincidences, and never below 0. It is built on
   * all cores; {@link Together} has the options and the cost.
   *
   * @param within in the log's own unit; infinite if any time counts
   * @throws IllegalArgumentException as the options of {@link Together} and its {@link
   *     Together#weightedGraph} do
   * @throws CancellationException if the thread is interrupted. Its flag stays set.
   */
  public SignedGraph<V> together(double within, int coincidences) {
    return Together.of(this).within(within).coincidences(coincidences).weightedGraph();
  }

  /** As {@link #together(double, int)}, for times in seconds. */
  public SignedGraph<V> together(Duration within, int coincidences) {
    return together(Lengths.seconds(within), coincidences);
  }

  /** These rows with columns and vertices of their own, so that work is linear in them. */
  EventLog<V> whole() {
    return size() == events.size() ? this : select(IntStream.range(first, end).toArray());
  }

  /** The columns of a {@link #whole} log. */
  Events events() {
    return events;
  }

  TimeStyle style() {
    return TimeStyle.of(dated);
  }

  void checkTimes(String user) {
    checkArgument(
        hasTimes(),
        "%s needs times, and this log has none; name them with %s",
        user,
        Cure.column(Column.TIME));
  }

  @Override
  public String toString() {
    return "EventLog[" + size() + " rows]";
  }

  /**
   * Collects rows, in any order of time. Not safe to share between threads. A null vertex is a
   * {@code NullPointerException}, and a time or a weight that is not finite an {@code
   * IllegalArgumentException}.
   *
   * @param <V> the type of the vertices
   */
  public static final class Builder<V> {
    private final Numbering<V> vertices = new Numbering<>("vertex");
    private final IntArrayList sources = new IntArrayList();
    private final IntArrayList targets = new IntArrayList();
    private final DoubleArrayList times = new DoubleArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();
    private boolean dated;

    private Builder() {}

    /** Adds a row of weight 1. */
    public Builder<V> add(V source, V target, double time) {
      return add(source, target, time, 1);
    }

    /** Adds a row. */
    public Builder<V> add(V source, V target, double time, double weight) {
      checkNotNull(source, "the source of a row to %s is null", target);
      checkNotNull(target, "the target of a row from %s is null", source);
      if (!Double.isFinite(time) || !Double.isFinite(weight)) {
        throw new IllegalArgumentException(
            "the row from "
                + source
                + " to "
                + target
                + " needs a finite time and weight, but has "
                + time
                + " and "
                + weight);
      }
      sources.add(vertices.number(source));
      targets.add(vertices.number(target));
      times.add(time + 0.0);
      weights.add(weight);
      return this;
    }

    /** Adds a row of weight 1. */
    public Builder<V> add(V source, V target, Instant time) {
      return add(source, target, time, 1);
    }

    /** Adds a row. */
    public Builder<V> add(V source, V target, Instant time, double weight) {
      add(source, target, Times.seconds(time), weight);
      dated = true;
      return this;
    }

    /**
     * Builds the log. The builder can go on being used.
     *
     * @throws IllegalArgumentException if the weights total more than 1e300
     */
    public EventLog<V> build() {
      Vertices<V> names = vertices.snapshot();
      Events events =
          Events.inOrder(
              names.size(),
              sources.toIntArray(),
              targets.toIntArray(),
              times.toDoubleArray(),
              weights.toDoubleArray());
      return of(
          names,
          events,
          dated
              || (events.size() > 0
                  && TimeScale.styleOf(events.time()[events.size() / 2]) == TimeStyle.DATES));
    }
  }
}
