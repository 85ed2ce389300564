package org.negdsd;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.method.OrderMethod;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.query.CampsFinder;
import org.negdsd.internal.query.Execution;
import org.negdsd.internal.query.Limits;
import org.negdsd.internal.shared.ReviewedSolution;

/**
 * Finds two camps that are friendly within and hostile between. Their value is the weight within
 * the camps, less H times the weight between them, per member. At H = 1 it is half the polarity of
 * Bonchi, Galimberti, Gionis, Ordozgoiti and Ruffo, "Discovering Polarized Communities in Signed
 * Networks" (2019).
 *
 * <pre>{@code
 * CampsResult<String> split = TwoCamps.of(graph).run();
 * CampsResult<String> feud = TwoCamps.of(graph).hostility(4).containing("ann").opposing("bob").run();
 * }</pre>
 *
 * <p>By default H is the least of 1, 2, 4, … 64 at which the smaller camp has a fifth of the
 * members, or else 1. {@link Query} has the shared options and the thread contract, with these
 * differences. Sizes count both camps. {@link #containing} puts vertices in the first camp, and so
 * does {@link #around} unless they are {@link #opposing}. That follows edges of either sign. {@link
 * #top} keeps the H of its first answer. {@link #connected}, {@link #overlapping} and a {@link
 * #peeler} of your own throw {@code IllegalArgumentException}.
 *
 * <p>A run needs up to 1,000 bytes for each edge that survives its reductions. A default run works
 * on no more of them than fit in the heap, and has a looser bound if that leaves some out.
 *
 * @param <V> the type of the vertices
 */
public final class TwoCamps<V> extends Query<V, CampsResult<V>, TwoCamps<V>> {
  private static final double MAX_HOSTILITY = 1e100;

  private final SignedGraph<V> graph;
  private final ImmutableSet<V> opposing;
  private final OptionalDouble hostility;

  private TwoCamps(
      SignedGraph<V> graph,
      Options<V> options,
      ImmutableSet<V> opposing,
      OptionalDouble hostility) {
    super(graph.vertices(), options);
    this.graph = graph;
    this.opposing = opposing;
    this.hostility = hostility;
    Limits<V> limits = settings().limits();
    checkArgument(
        !limits.connected(),
        "%s is not for camps: ties do not join one camp to the other",
        Cure.CONNECTED);
    checkArgument(
        !limits.overlapping(),
        "%s is not for camps: later ones always have other members",
        Cure.OVERLAPPING);
    checkArgument(
        !(settings().method().apply(graph) instanceof OrderMethod),
        "a peeler of your own is not for camps: it cannot say which camp a vertex leaves");
    for (V vertex : opposing) {
      checkArgument(
          !limits.leftOut().contains(vertex), "vertex %s is both opposing and left out", vertex);
      checkArgument(
          !limits.required().contains(vertex) || limits.centres().contains(vertex),
          "vertex %s is placed in both camps",
          vertex);
    }
  }

  /** Starts a query on the graph. */
  public static <V> TwoCamps<V> of(SignedGraph<V> graph) {
    return new TwoCamps<>(
        checkNotNull(graph, "graph"),
        Options.defaults(),
        ImmutableSet.of(),
        OptionalDouble.empty());
  }

  /**
   * Sets H: what a unit of weight between the camps counts for, against one within them.
   *
   * @throws IllegalArgumentException if it is negative, NaN, or above 1e100
   */
  public TwoCamps<V> hostility(double h) {
    checkArgument(
        h >= 0 && h <= MAX_HOSTILITY, "the hostility must be from 0 to 1e100, but is %s", h);
    return new TwoCamps<>(graph, options(), opposing, OptionalDouble.of(h + 0.0));
  }

  /** Puts these vertices, and those named before, in the second camp of the first answer. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final TwoCamps<V> opposing(V... members) {
    return opposingAll(Arrays.asList(members));
  }

  /** As {@link #opposing}, from a collection. */
  public TwoCamps<V> opposingAll(Collection<? extends V> members) {
    return new TwoCamps<>(
        graph,
        options(),
        ImmutableSet.<V>builder().addAll(opposing).addAll(known(members, "opposing")).build(),
        hostility);
  }

  @Override
  public SignedGraph<V> weightedGraph() {
    return graph;
  }

  @Override
  protected List<CampsResult<V>> groups(int count) {
    CampsFinder<V> finder = new CampsFinder<>(settings(), opposing, hostility);
    return Execution.run(
        settings().withLimits(settings().limits().containing(opposing)),
        weighing(Ties.EITHER_SIGN),
        (part, solution) -> new CampsResult<>(part, solution, finder.hostility()),
        execution -> finder.top(execution, count));
  }

  @Override
  protected TwoCamps<V> with(Options<V> newOptions) {
    return new TwoCamps<>(graph, newOptions, opposing, hostility);
  }

  /** A set alone is one camp. */
  @Override
  protected CampsResult<V> explain(SignedGraph<V> weighted, ReviewedSolution solution) {
    return new CampsResult<>(weighted, solution, hostility.orElse(1));
  }
}
