package org.negdsd.events;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.negdsd.DenseSubgraph;
import org.negdsd.Query;
import org.negdsd.TradeOffs;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.log.PairCounter;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.shared.ReviewedSolution;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.time.Lengths;

/**
 * Finds actors that act on the same objects at nearly the same time, such as accounts that share
 * the same links. A row's source is its actor and its target its object; the two are separate kinds
 * of name, and weights play no part.
 *
 * <pre>{@code
 * EventLog<String> log = EventLog.read(EdgeTable.from(Path.of("shares.csv")).actions());
 * TogetherResult<String> ring =
 *     Together.of(log).within(Duration.ofMinutes(1)).minSize(3).connected().run();
 * }</pre>
 *
 * <p>This is {@link DenseSubgraph} on the graph in which a pair of actors weighs the number of
 * distinct objects on which both acted {@link #within} some time, less the {@link #coincidences},
 * and never below 0. {@link Query} has the shared options and the thread contract.
 *
 * <p>The first run builds that graph, on its threads and within its time limit, and the query keeps
 * it. That takes time in the pairs of rows that are near each other, and about 40 bytes a row and
 * 60 for each pair that keeps a weight. A log that would take hours, or not fit in the heap, is
 * refused with an {@code IllegalArgumentException} that names its greatest crowd.
 *
 * @param <V> the type of the actors and the objects
 */
public final class Together<V> extends Query<V, TogetherResult<V>, Together<V>> {
  private record Recipe<V>(
      EventLog<V> log,
      Optional<EventLog<V>> against,
      double within,
      int coincidences,
      UnaryOperator<SignedGraph<V>> change) {}

  private final List<V> actors;
  private final Recipe<V> recipe;
  private final DoubleConsumer listener;
  private final Prepared<SignedGraph<V>> graph;

  private Together(
      List<V> actors,
      Options<V> options,
      Recipe<V> recipe,
      DoubleConsumer listener,
      Prepared<SignedGraph<V>> graph) {
    super(actors, options);
    this.actors = actors;
    this.recipe = recipe;
    this.listener = listener;
    this.graph = graph;
  }

  /** Starts a query on the log, in which any time counts and one shared object is a coincidence. */
  public static <V> Together<V> of(EventLog<V> log) {
    EventLog<V> whole = checkNotNull(log, "log").whole();
    return new Together<>(
        actorsOf(whole),
        Options.defaults(),
        new Recipe<>(
            whole, Optional.empty(), Double.POSITIVE_INFINITY, 1, UnaryOperator.identity()),
        share -> {},
        new Prepared<>());
  }

  private static <V> List<V> actorsOf(EventLog<V> log) {
    return Vertices.select(log.vertices(), log.events().sources());
  }

  /**
   * Lets two actions count only if they are at most this far apart, in the log's own unit.
   *
   * @throws IllegalArgumentException if the length is negative or NaN, or finite in a log without
   *     times
   */
  public Together<V> within(double length) {
    checkArgument(
        length >= 0, "the time within which actions count must not be negative, but is %s", length);
    return with(
        actors,
        new Recipe<>(
            recipe.log(), recipe.against(), length, recipe.coincidences(), recipe.change()));
  }

  /** As {@link #within(double)}, for times in seconds. */
  public Together<V> within(Duration length) {
    return within(Lengths.seconds(length));
  }

  /**
   * Sets how many shared objects a pair may have by chance. At 0, one viral post makes a group.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public Together<V> coincidences(int count) {
    checkArgument(count >= 0, "the coincidences must not be negative, but are %s", count);
    return with(
        actors,
        new Recipe<>(recipe.log(), recipe.against(), recipe.within(), count, recipe.change()));
  }

  /**
   * Subtracts the graph that another log gives, as {@link SignedGraph#minus} does, to find who acts
   * together here and not there. It replaces any log that was named before.
   *
   * @throws IllegalArgumentException if that log lacks the times that {@link #within} needs
   */
  public Together<V> against(EventLog<V> other) {
    EventLog<V> whole = checkNotNull(other, "other").whole();
    return with(
        Vertices.copyOf(
            Stream.concat(actorsOf(recipe.log()).stream(), actorsOf(whole).stream())
                .distinct()
                .toList()),
        new Recipe<>(
            recipe.log(),
            Optional.of(whole),
            recipe.within(),
            recipe.coincidences(),
            recipe.change()));
  }

  /**
   * Changes the weights before the search, as in {@code reweighed(graph ->
   * graph.discountHubs(0.5))}. It replaces any earlier change. The function must keep the vertices
   * and their order.
   */
  public Together<V> reweighed(UnaryOperator<SignedGraph<V>> change) {
    return with(
        actors,
        new Recipe<>(
            recipe.log(),
            recipe.against(),
            recipe.within(),
            recipe.coincidences(),
            checkNotNull(change, "change")));
  }

  /** As {@link DenseSubgraph#pairPenalty}. */
  public Together<V> pairPenalty(double penalty) {
    return chargingPairs(penalty);
  }

  /** As {@link DenseSubgraph#tradeOffs}. */
  public TradeOffs<TogetherResult<V>> tradeOffs(int count) {
    return tradeOffsOfPairs(count);
  }

  /** Reports what share of a log's pairs has been counted, on the thread that runs the query. */
  public Together<V> onCounting(DoubleConsumer newListener) {
    return new Together<>(actors, options(), recipe, checkNotNull(newListener, "listener"), graph);
  }

  /** The vertices of the weighted graph, which are known without building it. */
  public List<V> actors() {
    return actors;
  }

  /**
   * The graph on the actors, which is built now unless a run has built it.
   *
   * @throws IllegalArgumentException if a crowd is too great
   * @throws CancellationException if the time limit or an interrupt comes first
   */
  @Override
  public SignedGraph<V> weightedGraph() {
    return graph.get(settings().resources(), this::build);
  }

  @Override
  @SuppressWarnings("exports")
  protected void prepare(Control control) {
    graph.get(() -> build(control));
  }

  private SignedGraph<V> build(Control control) {
    SignedGraph<V> own = count(recipe.log(), control);
    SignedGraph<V> net =
        recipe.against().map(other -> own.minus(count(other, control))).orElse(own);
    SignedGraph<V> changed = recipe.change().apply(net);
    checkArgument(
        changed.vertices().equals(net.vertices()),
        "the function that reweighs the graph has changed its vertices");
    return changed;
  }

  private SignedGraph<V> count(EventLog<V> log, Control control) {
    return PairCounter.of(
            log.events(),
            log.vertices(),
            recipe.within(),
            recipe.coincidences(),
            settings().thresholds().heapBytes(),
            control)
        .graph(log.vertices(), log.events().sources(), listener);
  }

  private Together<V> with(List<V> newActors, Recipe<V> other) {
    if (other.within() < Double.POSITIVE_INFINITY) {
      Stream.concat(Stream.of(other.log()), other.against().stream())
          .forEach(log -> log.checkTimes(Cure.WITHIN.toString()));
    }
    return new Together<>(newActors, options(), other, listener, new Prepared<>());
  }

  @Override
  protected Together<V> with(Options<V> newOptions) {
    return new Together<>(actors, newOptions, recipe, listener, graph);
  }

  @Override
  protected TogetherResult<V> explain(SignedGraph<V> weighted, ReviewedSolution solution) {
    return new TogetherResult<>(weighted, solution, recipe.log(), recipe.within());
  }
}
