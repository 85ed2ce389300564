package org.negdsd;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.curve.Rate;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.method.PeelMethod;
import org.negdsd.internal.method.Solver;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.query.CustomPeel;
import org.negdsd.internal.query.Execution;
import org.negdsd.internal.query.Limits;
import org.negdsd.internal.query.Settings;
import org.negdsd.internal.run.Resources;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.shared.DensityOracle;
import org.negdsd.internal.shared.ReviewedSolution;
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
 * interrupt cuts the run short. Then the best set so far comes back, with a true bound. A null
 * argument throws {@code NullPointerException}.
 *
 * <p>Only this library's modules extend this class; its protected members are not API.
 *
 * @param <V> the type of the vertices
 * @param <R> the type of the result
 * @param <Q> the type of the query itself
 */
public abstract class Query<V, R extends Result<V>, Q extends Query<V, R, Q>> extends QueryKind<V> {
  /** The penalty on all pairs of any graph then stays below the greatest total weight. */
  private static final double MAX_PAIR_PENALTY = 1e280;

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
    super(vertices);
    this.settings = options.settings;
  }

  /**
   * Uses the solver on its default budget, which proves most real graphs at once and otherwise
   * stops after a few seconds. It is never worse than {@link #charikar} (in a risk query of over
   * about half a million edges: than one such peel at the best f), and it always solves a graph
   * that has no negative edge, unless there is a size limit, a cap on risk, a pair penalty, or both
   * {@link #connected} and a required vertex.
   */
  public final Q auto() {
    return change(settings.withMethod(graph -> Solver.FULL, OptionalLong.empty()));
  }

  /**
   * As {@link #auto}, on a budget of your own. A step is about one visit to an edge.
   *
   * @throws IllegalArgumentException if the steps are negative
   */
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

  /**
   * Uses the paper's Algorithm 3 at each value of C, in parallel, and keeps the best set.
   *
   * @throws IllegalArgumentException if there is no value, or one is not finite and positive
   */
  public final Q heuristic(double... c) {
    checkArgument(c.length > 0, "heuristic needs at least one value of C");
    Method peels =
        new PeelMethod(Arrays.stream(c).map(factor -> new HeuristicPeeler(factor).c()).toArray());
    return change(settings.withMethod(graph -> peels, settings.workLimit()));
  }

  /**
   * Peels in the order that the peeler gives. Required vertices are moved to the end of it.
   *
   * @throws IllegalArgumentException in a query for camps, unless the peeler is one of the
   *     library's
   */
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

  /**
   * Stops after this much time, for all groups of a call together.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public final Q timeLimit(Duration limit) {
    return provide(resources().withTimeLimit(limit));
  }

  /**
   * Uses at most so many threads, the caller's included. The answer is the same on any number.
   *
   * @throws IllegalArgumentException if the count is below 1
   */
  public final Q threads(int count) {
    return provide(resources().withThreads(count));
  }

  /**
   * Runs the helper tasks there, at most {@link #threads} less one at a time, and starts no thread.
   * The caller's thread works too, and never waits for a task that has not begun. So the answer is
   * the same on an executor that has one thread, is full or rejects everything.
   */
  public final Q executor(Executor executor) {
    return provide(resources().withExecutor(checkNotNull(executor, "executor")));
  }

  /**
   * Sets the most that one run spends on trees, caches and the eigenvalue bound: by default a tenth
   * of the JVM's greatest heap. At the limit a run goes on more slowly, and its bound stays true.
   * Memory that is linear in the size of the graph comes on top.
   *
   * @throws IllegalArgumentException if the bytes are negative
   */
  public final Q memoryLimit(long bytes) {
    return provide(resources().withMemoryLimit(bytes));
  }

  /**
   * Allows only groups of at least so many vertices.
   *
   * @throws IllegalArgumentException if the size is below 1
   */
  public final Q minSize(int size) {
    checkArgument(size > 0, "the minimum size must be at least 1, but is %s", size);
    return limit(limits().withSizes(new Sizes(size, limits().sizes().max())));
  }

  /**
   * Allows only groups of at most so many vertices.
   *
   * @throws IllegalArgumentException if the size is below 1
   */
  public final Q maxSize(int size) {
    checkArgument(size > 0, "the maximum size must be at least 1, but is %s", size);
    return limit(limits().withSizes(new Sizes(limits().sizes().min(), size)));
  }

  /**
   * Allows only groups that hold these vertices of the graph, and those named before. They need not
   * have a tie to the rest: see {@link #around} and {@link #connected}.
   *
   * @throws IllegalArgumentException if one is not in the graph or is left out, or in a query for
   *     camps is opposing
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final Q containing(V... members) {
    return containingAll(Arrays.asList(members));
  }

  /**
   * As {@link #containing}, from a collection.
   *
   * @throws IllegalArgumentException if one is not in the graph or is left out, or in a query for
   *     camps is opposing
   */
  public final Q containingAll(Collection<? extends V> members) {
    return limit(limits().containing(known(members, "required")));
  }

  /**
   * Looks only near these vertices, and those named before: the group holds them, and every member
   * is within {@link #hops} ties of one of them. A tie is a pair whose net weight is positive, or
   * in a risk query, whose mean is. A run takes time in the edges of that neighbourhood, and none
   * in the size of the graph.
   *
   * @throws IllegalArgumentException if one is not in the graph, or is left out
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final Q around(V... centres) {
    return aroundAll(Arrays.asList(centres));
  }

  /**
   * As {@link #around}, from a collection.
   *
   * @throws IllegalArgumentException if one is not in the graph, or is left out
   */
  public final Q aroundAll(Collection<? extends V> centres) {
    return limit(limits().around(known(centres, "required")));
  }

  /**
   * Sets how far {@link #around} reaches: 1 by default, and at least 2 for a bipartite graph. Hops
   * are counted in the whole graph, also through vertices that the group does not or may not hold.
   *
   * @throws IllegalArgumentException if the count is below 1
   */
  public final Q hops(int count) {
    checkArgument(count > 0, "hops must be at least 1, but is %s", count);
    return limit(limits().withHops(count));
  }

  /**
   * Keeps these vertices, and those named before, out of every group. None may be required.
   *
   * @throws IllegalArgumentException if one is not in the graph, or is required
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final Q without(V... outsiders) {
    return withoutAll(Arrays.asList(outsiders));
  }

  /**
   * As {@link #without}, from a collection.
   *
   * @throws IllegalArgumentException if one is not in the graph, or is required
   */
  public final Q withoutAll(Collection<? extends V> outsiders) {
    return limit(limits().without(known(outsiders, "left-out")));
  }

  /**
   * Allows only groups that are joined by the ties inside them, as {@link #around} defines those.
   * This costs nothing unless there is a minimum size, a required vertex or a cap on risk.
   *
   * @throws IllegalArgumentException in a query for camps
   */
  public final Q connected() {
    return limit(limits().onlyConnected());
  }

  /**
   * Lets the later groups of {@link #top} reuse vertices. Instead, the positive weights inside the
   * earlier groups are gone, or in a risk query, all edges inside them. A group's value, bound and
   * other figures are about what is left. The list ends when the best group has no positive weight,
   * as it does at the latest when none is left.
   *
   * @throws IllegalArgumentException in a query for camps
   */
  public final Q overlapping() {
    return limit(limits().mayOverlap());
  }

  /**
   * Reports each change of phase, value or bound, and otherwise a few times a second, on the thread
   * that runs the query. An exception from the listener ends the run and reaches its caller.
   */
  public final Q onProgress(Consumer<? super Progress> listener) {
    checkNotNull(listener, "listener");
    return change(
        settings.withListener(
            (phase, value, bound) -> listener.accept(new Progress(phase, value, bound))));
  }

  /**
   * Finds the best group.
   *
   * @throws IllegalArgumentException if {@link #hops} are set without {@link #around}, if a peeler
   *     of your own does not return each vertex once, or if the weights are so large that the
   *     objective overflows
   */
  public final R run() {
    return top(1).get(0);
  }

  /**
   * Finds up to {@code count} groups, disjoint unless {@link #overlapping}, each the best in what
   * the earlier ones leave, and each with a budget and a bound of its own. Parts of the graph that
   * a group does not touch keep their answers, unless a minimum size or a cap on risk lets a group
   * span them. Required vertices go to the first group. Once no positive weight is left, the groups
   * are lone vertices of value 0, each with a remark. The list ends early when no further group is
   * found; if not even one is, it holds an empty result that says why. If a time limit or an
   * interrupt ends the list, its last result has that stop reason, and may be empty.
   *
   * @throws IllegalArgumentException if the count is below 1, and as {@link #run} does
   */
  public final List<R> top(int count) {
    checkArgument(count > 0, "top needs at least 1 group, but was asked for %s", count);
    return groups(count);
  }

  /** For a query whose answers are not found as one set of its graph. */
  protected List<R> groups(int count) {
    return Execution.run(
        settings,
        weighing(),
        this::explain,
        execution -> execution.top(count, unionsGainNothing(), this::solve));
  }

  /** The shared options, for the queries of this module. */
  @SuppressWarnings("exports")
  protected final Settings<V> settings() {
    return settings;
  }

  /** The whole graph, with the weights that this query gives its edges. */
  public abstract SignedGraph<V> weightedGraph();

  @Override
  final SignedGraph<V> weighted() {
    return weightedGraph();
  }

  /** The shared options. */
  protected final Options<V> options() {
    return new Options<>(settings);
  }

  /** This query with a charge on every pair of members. */
  protected final Q chargingPairs(double penalty) {
    checkArgument(
        penalty >= 0 && penalty <= MAX_PAIR_PENALTY,
        "the pair penalty must be finite, not negative and at most 1e280, but is %s",
        penalty);
    return change(settings.withObjective(settings.objective().withPairPenalty(penalty + 0.0)));
  }

  /** Finds any number of answers for a first group, and puts each in the caller's terms. */
  protected final List<R> alternatives(
      Function<DensityOracle, List<Solution>> finder,
      BiFunction<SignedGraph<V>, ReviewedSolution, R> explainer) {
    return Execution.run(
        settings, weighing(), explainer, execution -> execution.alternatives(finder));
  }

  /** The curve on which the negative weight is the cost. It never counts against a tie there. */
  protected final TradeOffs<R> tradeOffsOfNegativeWeight(int count) {
    return tradeOffs(Rate.NEGATIVE_WEIGHT, Ties.POSITIVE, count);
  }

  /** The curve on which the number of pairs is the cost. */
  protected final TradeOffs<R> tradeOffsOfPairs(int count) {
    checkArgument(
        chargeOnPairs() == 0,
        "the trade-offs try every pair penalty, so leave out %s",
        Cure.PAIR_PENALTY);
    return tradeOffs(Rate.PAIRS, Ties.NET, count);
  }

  private TradeOffs<R> tradeOffs(Rate meaning, Ties ties, int count) {
    checkArgument(count > 0, "trade-offs need at least 1 group, but were asked for %s", count);
    checkArgument(
        !limits().overlapping(),
        "%s is for top; the groups of a curve overlap anyway",
        Cure.OVERLAPPING);
    return new TradeOffs<>(
        Execution.tradeOffs(settings, weighing(ties), this::explain, meaning, count));
  }

  /** What each pair of members costs. */
  protected final double chargeOnPairs() {
    return settings.objective().pairPenalty();
  }

  /** The same query with other shared options. */
  protected abstract Q with(Options<V> newOptions);

  /** Puts a solution on the weighted graph in this query's terms. */
  protected abstract R explain(SignedGraph<V> weighted, ReviewedSolution solution);

  /** For tests of the time limit. The clock tells nanoseconds. */
  final Q clock(LongSupplier clock) {
    return provide(resources().withClock(clock));
  }

  /** For tests that send small graphs along the paths of large ones. */
  final Q thresholds(Thresholds thresholds) {
    return change(settings.withThresholds(thresholds));
  }

  private Resources resources() {
    return settings.resources();
  }

  private Q provide(Resources newResources) {
    return change(settings.withResources(newResources));
  }

  private Limits<V> limits() {
    return settings.limits();
  }

  private Q limit(Limits<V> newLimits) {
    return change(settings.withLimits(newLimits));
  }

  private Q change(Settings<V> newSettings) {
    return with(new Options<>(newSettings));
  }
}
