package org.negdsd.multilayer;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.negdsd.DenseSubgraph;
import org.negdsd.Query;
import org.negdsd.TradeOffs;
import org.negdsd.graph.EdgeVisitor;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;
import org.negdsd.graph.WeightingScheme;
import org.negdsd.internal.shared.Members;
import org.negdsd.internal.shared.ReviewedSolution;

/**
 * Finds the densest group of a multilayer graph that avoids some layers. An allowed edge counts
 * with its weight, and an excluded one with −W times its weight. By default all are allowed.
 *
 * <pre>{@code
 * ExclusionResult<String, String> group =
 *     Exclusion.of(graph).exclude("follow").penalize("reply", 5).run();
 * }</pre>
 *
 * <p>The query is from Tsourakakis, Chen, Kakimura and Pachocki, "Novel Dense Subgraph Discovery
 * Primitives: Risk Aversion and Exclusion Queries". Each run first weighs the graph, in linear time
 * and 24 bytes an edge, or under {@link #around} only the neighbourhood. Naming a layer that the
 * graph lacks throws {@code IllegalArgumentException}. {@link Query} has the shared options and the
 * thread contract.
 *
 * @param <V> the type of the vertices
 * @param <L> the type of the layers
 */
public final class Exclusion<V, L> extends Query<V, ExclusionResult<V, L>, Exclusion<V, L>> {
  private static final double HARD = Double.POSITIVE_INFINITY;
  private static final double ALLOWED = -1;
  private static final int MAX_LISTED = 60;

  private final MultilayerGraph<V, L> graph;
  private final ImmutableMap<L, Double> penalties;
  private final ImmutableSet<L> counted;
  private final @Nullable WeightingScheme<? super LayerEdge<V, L>> scheme;

  /** For each layer its penalty, zero if it is ignored, or {@link #ALLOWED}. */
  private final Supplier<double[]> charges;

  private Exclusion(
      MultilayerGraph<V, L> graph,
      Options<V> options,
      ImmutableMap<L, Double> penalties,
      ImmutableSet<L> counted,
      @Nullable WeightingScheme<? super LayerEdge<V, L>> scheme) {
    super(graph.vertices(), options);
    this.graph = graph;
    this.penalties = penalties;
    this.counted = counted;
    this.scheme = scheme;
    this.charges =
        Suppliers.memoize(
            () ->
                graph.layers().stream()
                    .mapToDouble(
                        layer ->
                            penalties.getOrDefault(layer, counted.contains(layer) ? ALLOWED : 0))
                    .toArray());
  }

  /** Starts a query on the graph. */
  public static <V, L> Exclusion<V, L> of(MultilayerGraph<V, L> graph) {
    return new Exclusion<>(
        graph, Options.defaults(), ImmutableMap.of(), ImmutableSet.copyOf(graph.layerSet()), null);
  }

  /**
   * Excludes layers hard: whatever the method, the group holds none of their edges, and no vertex
   * with a loop in them.
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final Exclusion<V, L> exclude(L... layers) {
    return excludeAll(Arrays.asList(layers));
  }

  /** As {@link #exclude}, from a collection. */
  public Exclusion<V, L> excludeAll(Collection<? extends L> layers) {
    return charge(layers, HARD);
  }

  /**
   * Excludes a layer softly: each of its edges costs W times its weight. This replaces any earlier
   * exclusion of the layer.
   *
   * @throws IllegalArgumentException unless W is positive; infinity makes the exclusion hard
   */
  public Exclusion<V, L> penalize(L layer, double penalty) {
    checkArgument(penalty > 0, "the penalty W must be positive, but is %s", penalty);
    return charge(Collections.singleton(layer), penalty);
  }

  /** Counts only these layers, and those that are excluded. All others are ignored. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final Exclusion<V, L> layers(L... layers) {
    return layersIn(Arrays.asList(layers));
  }

  /** As {@link #layers}, from a collection. */
  public Exclusion<V, L> layersIn(Collection<? extends L> layers) {
    checkArgument(!layers.isEmpty(), "the choice of layers is empty");
    return new Exclusion<>(graph, options(), penalties, known(layers), scheme);
  }

  /** Weighs the allowed edges by a scheme of your own. Exclusions and ignored layers still hold. */
  public Exclusion<V, L> scheme(WeightingScheme<? super LayerEdge<V, L>> custom) {
    return new Exclusion<>(graph, options(), penalties, counted, checkNotNull(custom, "scheme"));
  }

  /** Lets every pair of members cost this much, as {@link DenseSubgraph#pairPenalty} does. */
  public Exclusion<V, L> pairPenalty(double penalty) {
    return chargingPairs(penalty);
  }

  /**
   * Lists up to so many groups that show what avoiding the penalised layers costs, from the group
   * with the least of them to the densest. The gain is the allowed weight per member, less any pair
   * penalty. The cost is the weight of the penalised layers per member, each times its own W, and
   * the rate is a factor on all W. Layers that are excluded hard stay so.
   *
   * <p>A result's density and negative weight are those at the rate 1. So that all rates allow the
   * same groups, a tie is here any pair with allowed weight. Each of about two solves for each
   * group has a budget of its own.
   *
   * @throws IllegalArgumentException if the count is below 1, if no layer is penalised, if a {@link
   *     #scheme} gives an allowed edge a finite negative weight, if {@link #overlapping} is set,
   *     and as {@link #run} does
   */
  public TradeOffs<ExclusionResult<V, L>> tradeOffs(int count) {
    checkArgument(
        penalties.values().stream().anyMatch(penalty -> penalty != HARD),
        "trade-offs need a layer to trade against: penalize one");
    WeightingScheme<? super LayerEdge<V, L>> custom = scheme;
    return (custom == null ? this : scheme(withoutCosts(custom))).tradeOffsOfNegativeWeight(count);
  }

  /** The rate would multiply a scheme's negative weights too, which are not the layers' cost. */
  private static <E> WeightingScheme<E> withoutCosts(WeightingScheme<E> custom) {
    return WeightingScheme.of(
        custom::positive,
        edge -> {
          double negative = custom.negative(edge);
          checkArgument(
              negative == 0 || negative == HARD,
              "for trade-offs a scheme may forbid an edge but not charge for it, as it does for %s",
              edge);
          return negative;
        });
  }

  private Exclusion<V, L> charge(Collection<? extends L> layers, double penalty) {
    Map<L, Double> all = new LinkedHashMap<>(penalties);
    known(layers).forEach(layer -> all.put(layer, penalty));
    return new Exclusion<>(graph, options(), ImmutableMap.copyOf(all), counted, scheme);
  }

  private ImmutableSet<L> known(Collection<? extends L> layers) {
    List<L> present = graph.layers();
    for (L layer : layers) {
      if (!present.contains(checkNotNull(layer, "a layer is null"))) {
        String more =
            present.size() > MAX_LISTED ? " and " + (present.size() - MAX_LISTED) + " more" : "";
        throw new IllegalArgumentException(
            "there is no layer "
                + layer
                + "; the layers are "
                + present.subList(0, Math.min(MAX_LISTED, present.size()))
                + more);
      }
    }
    return ImmutableSet.copyOf(layers);
  }

  /** Builds, in linear time, the signed graph that this query solves. */
  @Override
  public SignedGraph<V> weightedGraph() {
    return SignedGraph.fromEdges(graph.vertices(), weighedEdges());
  }

  @Override
  protected void forEachWeightAt(int vertex, EdgeVisitor visitor) {
    graph.incidence().forEachAt(vertex, weighedEdges(), visitor);
  }

  @Override
  protected Optional<IndexedEdges> unbuiltWeights() {
    return Optional.of(weighedEdges());
  }

  @Override
  protected IndexedEdges weightsAmong(int[] indices, LongConsumer checkpoint) {
    IndexedEdges all = weighedEdges();
    int[] edges = graph.incidence().among(indices, checkpoint);
    Members members = new Members(indices);
    return IndexedEdges.of(
        edges.length,
        e -> members.indexOf(all.source(edges[e])),
        e -> members.indexOf(all.target(edges[e])),
        e -> all.positive(edges[e]),
        e -> all.negative(edges[e]));
  }

  /** A view that weighs each edge when it is read. */
  private IndexedEdges weighedEdges() {
    EdgeColumns edges = graph.columns();
    double[] penalty = charges.get();
    WeightingScheme<? super LayerEdge<V, L>> custom = scheme;
    IntToDoubleFunction gain =
        custom == null ? edges.weight() : edge -> custom.positive(graph.edge(edge));
    IntToDoubleFunction loss =
        custom == null ? edge -> 0 : edge -> custom.negative(graph.edge(edge));
    return edges.weighed(
        edge -> penalty[edges.layer().applyAsInt(edge)] == ALLOWED ? gain.applyAsDouble(edge) : 0,
        edge -> {
          int layer = edges.layer().applyAsInt(edge);
          return penalty[layer] == ALLOWED
              ? loss.applyAsDouble(edge)
              : cost(penalty[layer], edges.weight().applyAsDouble(edge));
        });
  }

  /** A hard exclusion also holds for an edge of weight zero, and a soft one never turns hard. */
  private static double cost(double penalty, double weight) {
    return penalty == HARD ? HARD : Math.min(penalty * weight, Double.MAX_VALUE);
  }

  @Override
  protected Exclusion<V, L> with(Options<V> newOptions) {
    return new Exclusion<>(graph, newOptions, penalties, counted, scheme);
  }

  @Override
  protected ExclusionResult<V, L> explain(SignedGraph<V> weighted, ReviewedSolution solution) {
    return new ExclusionResult<>(weighted, solution, graph);
  }
}
