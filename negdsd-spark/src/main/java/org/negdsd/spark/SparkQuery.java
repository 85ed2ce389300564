package org.negdsd.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.ImmutableSet;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.negdsd.Query;
import org.negdsd.spark.internal.Cluster;
import org.negdsd.spark.internal.EdgeInput;
import org.negdsd.spark.internal.Objective;
import org.negdsd.spark.internal.Pairs;
import org.negdsd.spark.internal.Weights;

/**
 * The options that all queries on Spark share. They mean what those of {@link Query} mean.
 *
 * <p>The cluster adds up the rows of each pair, finds a first set among the hubs, and deletes in
 * rounds the vertices that a better set cannot hold. The driver solves what is left: the kernel.
 * Every bound is true for the whole graph.
 *
 * <p>Ids are strings or integers. A vertex is named by its id or by that id's text, so 7 and "7"
 * are the same. A query is immutable and safe to share between threads: each option returns a new
 * one. An option out of range throws {@code IllegalArgumentException}. So does a run on a table
 * that lacks a column, has a null, an empty id or a NaN, or lacks a vertex that was named. A Spark
 * job that fails throws its own unchecked exception, or else {@code IllegalStateException}.
 *
 * @param <R> the type of the result
 * @param <Q> the type of the query itself
 */
public abstract sealed class SparkQuery<R extends SparkResult, Q extends SparkQuery<R, Q>>
    permits SparkDenseSubgraph, SparkRiskAverse, SparkExclusion {
  final Dataset<Row> edges;
  final Settings settings;

  SparkQuery(Dataset<Row> edges, Settings settings) {
    this.edges = checkNotNull(edges, "edges");
    this.settings = settings;
  }

  /** Names the columns of the two ends: {@code src} and {@code dst} by default. */
  public final Q ends(String source, String target) {
    return change(
        s -> {
          s.source = checkNotNull(source, "source");
          s.target = checkNotNull(target, "target");
        });
  }

  /**
   * Sets the most pairs that the driver takes: two million by default. If more survive, the
   * threshold is raised until they fit, and the gap shows what that has cost. The pairs among
   * required vertices are always taken.
   */
  public final Q kernelEdges(int count) {
    checkArgument(
        count > 0, "the kernel must be allowed at least 1 edge, but is allowed %s", count);
    return change(s -> s.kernelEdges = count);
  }

  /**
   * Sets the most vertices that a round sends, through the driver, to every executor: a million by
   * default. Above that, a round shuffles the edges.
   */
  public final Q broadcastVertices(int count) {
    checkArgument(count >= 0, "the vertices to broadcast must not be negative, but are %s", count);
    return change(s -> s.broadcastVertices = count);
  }

  /**
   * The default: solves the kernel as {@link Query#auto} does. A graph of 25 million edges or more
   * gets 20 steps for each, up to 10¹⁰.
   */
  public final Q auto() {
    return method(query -> query.auto(), null);
  }

  /** Solves the hubs and the kernel as {@link Query#workLimit} does. */
  public final Q workLimit(long steps) {
    return steps == Long.MAX_VALUE
        ? exact()
        : method(query -> query.workLimit(steps), query -> query.workLimit(steps));
  }

  /**
   * Solves the kernel as {@link Query#exact} does. That is a proof unless the threshold was raised.
   */
  public final Q exact() {
    return method(query -> query.auto(), query -> query.exact());
  }

  /** As {@link #heuristic} at C = 1. */
  public final Q charikar() {
    return heuristic(1);
  }

  /**
   * Peels the hubs and the kernel as {@link Query#heuristic} does. A peel of the whole graph can
   * give another set.
   */
  public final Q heuristic(double... c) {
    double[] factors = c.clone();
    return method(query -> query.heuristic(factors), query -> query.heuristic(factors));
  }

  private Q method(
      UnaryOperator<Query<String, ?, ?>> first, @Nullable UnaryOperator<Query<String, ?, ?>> last) {
    return change(
        s -> {
          s.firstMethod = first;
          s.method = last;
        });
  }

  /**
   * Cancels the run's jobs after this much time, as an interrupt does, and returns the best set so
   * far with a true bound. There is none until the table has been read and the hubs are solved.
   */
  public final Q timeLimit(Duration limit) {
    return change(s -> s.timeLimit = limit);
  }

  /** Uses at most so many threads on the driver. */
  public final Q threads(int count) {
    return change(s -> s.threads = count);
  }

  /** As {@link Query#executor}, for the solver on the driver. */
  public final Q executor(Executor executor) {
    return change(s -> s.executor = checkNotNull(executor, "executor"));
  }

  /** As {@link Query#memoryLimit}, for the solver on the driver. */
  public final Q memoryLimit(long bytes) {
    return change(s -> s.memoryLimit = bytes);
  }

  /**
   * Allows only groups of at least so many vertices. Once vertices are deleted the bound covers
   * smaller groups too, so a minimum that binds leaves a gap.
   */
  public final Q minSize(int size) {
    return change(s -> s.minSize = size);
  }

  /** Allows only groups of at most so many vertices. */
  public final Q maxSize(int size) {
    return change(s -> s.maxSize = size);
  }

  /** Allows only groups that hold these vertices, and those named before. */
  public final Q containing(Object... members) {
    return containingAll(Arrays.asList(members));
  }

  /** As {@link #containing}, from a collection. */
  public final Q containingAll(Collection<?> members) {
    return change(s -> s.required = union(s.required, members));
  }

  /** Looks only near these vertices, and those named before, as {@link Query#around} does. */
  public final Q around(Object... centres) {
    return aroundAll(Arrays.asList(centres));
  }

  /** As {@link #around}, from a collection. */
  public final Q aroundAll(Collection<?> centres) {
    return containingAll(centres).change(s -> s.centres = union(s.centres, centres));
  }

  /** Sets how far {@link #around} reaches: 1 by default. Each hop is a pass over the graph. */
  public final Q hops(int count) {
    return change(s -> s.hops = count);
  }

  /** Keeps these vertices, and those named before, out of every group. None may be required. */
  public final Q without(Object... outsiders) {
    return withoutAll(Arrays.asList(outsiders));
  }

  /** As {@link #without}, from a collection. */
  public final Q withoutAll(Collection<?> outsiders) {
    return change(s -> s.leftOut = union(s.leftOut, outsiders));
  }

  /**
   * Allows only groups that their ties join. With a required vertex, this can leave a gap as {@link
   * #minSize} can.
   */
  public final Q connected() {
    return change(s -> s.connected = true);
  }

  /**
   * Reports each round, on the thread that runs the query. An exception from the listener ends the
   * run and reaches its caller.
   */
  public final Q onRound(Consumer<? super Round> listener) {
    return change(s -> s.listener = checkNotNull(listener, "listener"));
  }

  /** Finds the best group. Whatever the run has stored on the cluster is released when it ends. */
  public final R run() {
    return top(1).get(0);
  }

  /**
   * Finds up to {@code count} disjoint groups, as {@link Query#top} does. Each has rounds of its
   * own, until all that is left fits on the driver.
   */
  public final List<R> top(int count) {
    checkArgument(count > 0, "top needs at least 1 group, but was asked for %s", count);
    try (Cluster cluster =
        new Cluster(edges.sparkSession(), settings.timeLimit, settings.broadcastVertices)) {
      EdgeInput input = new EdgeInput(edges, settings.source, settings.target);
      Reading<R> reading = read(input);
      Supplier<Pairs> graph =
          () -> {
            input.check(cluster);
            reading.check().accept(cluster);
            return reading.reweighting().apply(Pairs.of(cluster, input, reading.weights()));
          };
      return new Execution(cluster, settings, reading.objective())
          .top(count, graph).stream().map(reading.explainer()).toList();
    }
  }

  /**
   * What one kind of query makes of a table.
   *
   * @param check runs any jobs that may refuse the table as a whole
   * @param reweighting changes the weights once the rows of each pair are added up
   * @param explainer puts an answer in the query's terms
   */
  record Reading<R>(
      Weights weights,
      Objective objective,
      Consumer<Cluster> check,
      UnaryOperator<Pairs> reweighting,
      Function<Group.Answer, R> explainer) {}

  abstract Reading<R> read(EdgeInput input);

  abstract Q with(Settings newSettings);

  final Q change(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    copy.check();
    return with(copy);
  }

  /** The names, and the text of each further id or layer. */
  static Set<String> union(Set<String> names, Collection<?> more) {
    ImmutableSet.Builder<String> all = ImmutableSet.<String>builder().addAll(names);
    for (Object name : more) {
      checkArgument(
          !(checkNotNull(name, "a name is null") instanceof Collection<?>),
          "%s is a collection: pass it to the option that takes one, such as aroundAll",
          name);
      all.add(name.toString());
    }
    return all.build();
  }
}
