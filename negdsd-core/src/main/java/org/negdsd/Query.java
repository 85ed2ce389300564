package org.negdsd;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.ImmutableSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.method.PeelMethod;
import org.negdsd.internal.method.Solver;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.query.CustomPeel;
import org.negdsd.internal.query.Execution;
import org.negdsd.internal.query.Settings;
import org.negdsd.internal.shared.DensityOracle;
import org.negdsd.internal.shared.Solution;
import org.negdsd.peel.CharikarPeeler;
import org.negdsd.peel.HeuristicPeeler;
import org.negdsd.peel.Peeler;

/**
 * The options that all queries share. With none given, {@link #run} uses the solver on a fixed
 * budget of work, on all cores, without limits on time or size.
 *
 * <p>A query is immutable and safe to share between threads: each option returns a new one. The
 * same graph and options give the same set on any number of threads, unless a time limit or an
 * interrupt cuts the run short. Then the best set so far comes back, with a true bound. An option
 * that is out of range throws {@code IllegalArgumentException}.
 *
 * <p>Only this library's modules extend this class; its protected members are not API.
 *
 * @param <V> the type of the vertices
 * @param <R> the type of the result
 * @param <Q> the type of the query itself
 */
public abstract class Query<V, R extends Result<V>, Q extends Query<V, R, Q>> {
  private final List<V> vertices;
  private final Settings<V> settings;

  /** The shared options, which a subclass only hands on. */
  protected static final class Options<V> {
    private final Settings<V> settings;

    private Options(Settings<V> settings) {
      this.settings = settings;
    }

    /** The options of a new query. */
    public static <V> Options<V> defaults() {
      return new Options<>(Settings.defaults());
    }
  }

  /** For the library's own modules. */
  protected Query(List<V> vertices, Options<V> options) {
    this.vertices = vertices;
    this.settings = options.settings;
  }

  /**
   * Uses the solver on its default budget, which proves most real graphs at once and otherwise
   * stops after a few seconds. It is never worse than {@link #charikar}, and without size limits it
   * always solves a graph that has no negative edge.
   */
  public final Q auto() {
    return change(settings.withMethod(graph -> Solver.FULL, OptionalLong.empty()));
  }

  /** As {@link #auto}, on a budget of your own. A step is about one visit to an edge. */
  public final Q workLimit(long steps) {
    checkArgument(steps >= 0, "the work limit must not be negative, but is %s", steps);
    return change(settings.withMethod(graph -> Solver.FULL, OptionalLong.of(steps)));
  }

  /**
   * Uses the solver until it has a proof. That can take exponential time: see {@link #timeLimit}.
   */
  public final Q exact() {
    return workLimit(Long.MAX_VALUE);
  }

  /** Uses Charikar's peel, the paper's Algorithm 2, in O((n + m) log n). */
  public final Q charikar() {
    return heuristic(1);
  }

  /** Uses the paper's Algorithm 3 at each value of C, in parallel, and keeps the best set. */
  public final Q heuristic(double... c) {
    checkArgument(c.length > 0, "heuristic needs at least one value of C");
    Method peels =
        new PeelMethod(Arrays.stream(c).map(factor -> new HeuristicPeeler(factor).c()).toArray());
    return change(settings.withMethod(graph -> peels, settings.workLimit()));
  }

  /** Peels in the order that the peeler gives. Required vertices are moved to the end of it. */
  public final Q peeler(Peeler peeler) {
    checkNotNull(peeler, "peeler");
    // The built-in peels run inside the query, where a time limit can stop them.
    if (peeler instanceof HeuristicPeeler heuristic) {
      return heuristic(heuristic.c());
    }
    if (peeler instanceof CharikarPeeler) {
      return charikar();
    }
    return change(settings.withMethod(graph -> CustomPeel.of(peeler, graph), settings.workLimit()));
  }

  /** Stops after this much time, for all groups of a call together. */
  public final Q timeLimit(Duration limit) {
    checkArgument(!limit.isNegative(), "the time limit must not be negative, but is %s", limit);
    return change(settings.withTimeLimit(TimeUnit.NANOSECONDS.convert(limit)));
  }

  /** Uses at most so many threads, the caller's included. The solver has work for two. */
  public final Q threads(int count) {
    checkArgument(count > 0, "threads must be at least 1, but is %s", count);
    return change(settings.withThreads(count));
  }

  /** Allows only groups of at least so many vertices. */
  public final Q minSize(int size) {
    checkArgument(size > 0, "the minimum size must be at least 1, but is %s", size);
    return change(
        settings.withLimits(new Sizes(size, settings.sizes().max()), settings.required()));
  }

  /** Allows only groups of at most so many vertices. */
  public final Q maxSize(int size) {
    checkArgument(size > 0, "the maximum size must be at least 1, but is %s", size);
    return change(
        settings.withLimits(new Sizes(settings.sizes().min(), size), settings.required()));
  }

  /** Allows only groups that hold these vertices of the graph, and those named before. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final Q containing(V... members) {
    return containingAll(Arrays.asList(members));
  }

  /** As {@link #containing}, from a collection. */
  public final Q containingAll(Collection<? extends V> members) {
    for (V member : members) {
      checkArgument(
          vertices.contains(checkNotNull(member, "a required vertex is null")),
          "required vertex %s is not in the graph",
          member);
    }
    return change(
        settings.withLimits(
            settings.sizes(),
            ImmutableSet.<V>builder().addAll(settings.required()).addAll(members).build()));
  }

  /**
   * Reports each change of phase, value or bound, and otherwise a few times a second, on the thread
   * that runs the query. An exception from the listener ends the run and reaches its caller.
   */
  public final Q onProgress(Consumer<? super Progress> listener) {
    checkNotNull(listener, "listener");
    return change(
        settings.withListener(
            (stage, value, bound) ->
                listener.accept(new Progress(Progress.Phase.valueOf(stage.name()), value, bound))));
  }

  /** Finds the best group. */
  public final R run() {
    return top(1).get(0);
  }

  /**
   * Finds up to {@code count} disjoint groups, each the best in what the earlier ones leave, and
   * each with a budget and a bound of its own. Required vertices go to the first group. The list
   * ends early when no further group is found or the run is stopped; if not even one is found, or a
   * time limit or an interrupt comes first, it ends with an empty result that says why.
   */
  public final List<R> top(int count) {
    checkArgument(count > 0, "top needs at least 1 group, but was asked for %s", count);
    Execution<V> execution = new Execution<>(settings, this::weightedGraph);
    List<R> results = new ArrayList<>();
    BitSet taken = new BitSet();
    boolean more = true;
    while (more) {
      DensityOracle oracle = execution.oracle(taken);
      Solution solution = solve(oracle);
      if (solution.set().length > 0 || results.isEmpty() || oracle.isStopped()) {
        results.add(explain(execution.graph(), solution));
      }
      Arrays.stream(solution.set()).forEach(taken::set);
      more = results.size() < count && solution.set().length > 0 && !oracle.isStopped();
    }
    return List.copyOf(results);
  }

  /** The graph with the weights that this query gives its edges. */
  public abstract SignedGraph<V> weightedGraph();

  /** The shared options. */
  protected final Options<V> options() {
    return new Options<>(settings);
  }

  /** Starts the clock, weighs the graph, and gives the oracle for a first group. */
  protected final DensityOracle start() {
    return new Execution<>(settings, this::weightedGraph).oracle(new BitSet());
  }

  /** Finds one group. */
  protected Solution solve(DensityOracle oracle) {
    return oracle.densest();
  }

  /** The same query with other shared options. */
  protected abstract Q with(Options<V> newOptions);

  /** Puts a solution on the weighted graph in this query's terms. */
  protected abstract R explain(SignedGraph<V> weighted, Solution solution);

  private Q change(Settings<V> newSettings) {
    return with(new Options<>(newSettings));
  }
}
