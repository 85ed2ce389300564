package org.negdsd.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import org.negdsd.internal.shared.Numbering;
import org.negdsd.internal.shared.Vertices;

/**
 * An undirected graph whose edges have positive or negative weights.
 *
 * <pre>{@code
 * SignedGraph<String> graph =
 *     SignedGraph.<String>builder().addEdge("a", "b", 2.0).addEdge("b", "c", -1.0).build();
 * }</pre>
 *
 * <p>Parallel edges add up, each sign apart, so a pair can carry a positive and a negative weight
 * at once. A loop counts once and acts as a vertex weight. A weight of negative infinity forbids
 * the pair, or on a loop the vertex. An edge of weight zero adds only its ends.
 *
 * <p>A graph is immutable and safe to share between threads. It takes 24 bytes an edge (8 if all
 * weigh 1) and up to 24 a vertex (32 if there are loops), beside the vertex objects. Building takes
 * linear time.
 *
 * @param <V> the type of the vertices, which need {@code equals} and {@code hashCode}
 */
public sealed interface SignedGraph<V> permits CompactGraph {
  /** Starts an empty graph. */
  static <V> Builder<V> builder() {
    return new Builder<>();
  }

  /**
   * Builds a graph on the vertices 0 to {@code vertexCount - 1}, without boxing.
   *
   * @throws IllegalArgumentException if the arrays differ in length, an end is out of range, or a
   *     weight is NaN or positive infinity
   */
  static SignedGraph<Integer> fromArrays(
      int vertexCount, int[] sources, int[] targets, double[] weights) {
    checkArgument(
        sources.length == targets.length && sources.length == weights.length,
        "the arrays differ in length: %s sources, %s targets, %s weights",
        sources.length,
        targets.length,
        weights.length);
    return fromEdges(
        Vertices.range(vertexCount),
        ColumnEdges.ofArrays(sources, targets, weights, weights.length));
  }

  /**
   * Builds a graph from edges that name their ends by position in {@code vertices}.
   *
   * @throws IllegalArgumentException if a vertex is listed twice, an end is out of range, a weight
   *     is not allowed, or the finite weights total more than 1e300
   */
  static <V> SignedGraph<V> fromEdges(List<V> vertices, IndexedEdges edges) {
    return fromEdges(vertices, edges, 1);
  }

  /** As {@link #fromEdges(List, IndexedEdges)}, reading {@code edges} on up to so many threads. */
  static <V> SignedGraph<V> fromEdges(List<V> vertices, IndexedEdges edges, int threads) {
    return RowsAssembler.build(vertices, edges, threads, null);
  }

  /** As {@link #fromEdges(List, IndexedEdges, int)}, with the helper tasks on an executor. */
  static <V> SignedGraph<V> fromEdges(
      List<V> vertices, IndexedEdges edges, int threads, Executor executor) {
    return RowsAssembler.build(vertices, edges, threads, checkNotNull(executor, "executor"));
  }

  /**
   * The vertices, in the order in which they were added. Its {@code indexOf} takes constant time.
   */
  List<V> vertices();

  /** The number of vertices. */
  int vertexCount();

  /** The number of distinct pairs, loops included, that carry any weight. */
  int edgeCount();

  /**
   * The positive weight between two vertices, found in time linear in the degree of the first.
   *
   * @throws IllegalArgumentException if either is not in the graph
   */
  double positiveWeight(V source, V target);

  /**
   * The size of the negative weight between two vertices; positive infinity if it is forbidden.
   *
   * @throws IllegalArgumentException if either is not in the graph
   */
  double negativeWeight(V source, V target);

  /** Visits the loop and the edges of the vertex at this index, once for each sign of each pair. */
  void forEachEdgeAt(int vertex, EdgeVisitor visitor);

  /** Visits every pair once for each of its signs, with {@code source <= target}. */
  void forEachEdge(EdgeVisitor visitor);

  /**
   * The given vertices and the edges among them, as a new graph.
   *
   * @throws IllegalArgumentException if one is not in the graph
   */
  SignedGraph<V> subgraph(Collection<? extends V> members);

  /**
   * A copy with every sign flipped, whose densest group is this graph's most hostile one.
   *
   * @throws IllegalArgumentException if a pair is forbidden, since it would become infinitely good
   */
  SignedGraph<V> negated();

  /**
   * This graph less another, whose densest group is dense here and not there. The other's positive
   * weights become negative ones, and its negative ones positive. Vertices match by equality, and
   * those of either graph are kept, this one's first. It takes linear time and memory.
   *
   * @throws IllegalArgumentException if the other graph forbids a pair, which would become
   *     infinitely good
   */
  default SignedGraph<V> minus(SignedGraph<? extends V> other) {
    return Difference.of(this, checkNotNull(other, "other"));
  }

  /**
   * A copy in which an edge counts for less the more weight its ends have elsewhere, so that a
   * tight group of quiet vertices can beat a popular core. Try a power of 0.5 to 0.75; 0 changes
   * nothing.
   *
   * <p>A vertex's strength s is the sum of the sizes of its pairs' net weights, and m is the mean
   * of the strengths that are not 0. Both weights of a pair uv are divided by ((s(u) + m)(s(v) +
   * m)) to the power, and then all are scaled by one factor that restores the sum of the strengths.
   * Loops and forbidden pairs neither count nor change. It takes linear time and 16 bytes an edge.
   *
   * @throws IllegalArgumentException if the power is negative, not finite, or so great that weights
   *     would underflow
   */
  default SignedGraph<V> discountHubs(double power) {
    return ((CompactGraph<V>) this).withHubsDiscounted(power);
  }

  /**
   * A random copy for a comparison with {@link org.negdsd.Chance}, in which the pairs have swapped
   * their ends. Each vertex keeps its number of pairs and its loop, and each pair's weights stay
   * together. The same seed gives the same copy. It takes linear time, and about 100 bytes an edge.
   *
   * @throws IllegalArgumentException if over half of all pairs have an edge
   * @throws CancellationException if the thread is interrupted. Its flag stays set.
   */
  default SignedGraph<V> rewired(long seed) {
    return rewired(seed, List.of());
  }

  /**
   * As {@link #rewired(long)}, for a graph with two sides, such as accounts and products, which the
   * copy keeps.
   *
   * @param side the vertices of either side, or none if there are no sides
   * @throws IllegalArgumentException also if one is not in the graph, or an edge does not join the
   *     sides
   */
  default SignedGraph<V> rewired(long seed, Collection<? extends V> side) {
    return ((CompactGraph<V>) this).pairs().rewired(vertices(), side, seed);
  }

  /**
   * A random copy with the same pairs and loops, in which the pairs have traded their weights. That
   * is the comparison for {@link org.negdsd.TwoCamps}. It takes linear time.
   *
   * @throws IllegalArgumentException if over half of the pairs of 30 or more vertices have an edge
   * @throws CancellationException if the thread is interrupted. Its flag stays set.
   */
  default SignedGraph<V> withWeightsShuffled(long seed) {
    return ((CompactGraph<V>) this).pairs().withWeightsShuffled(vertices(), seed);
  }

  /**
   * Collects vertices and edges, in 16 bytes an edge. Not safe to share between threads. A null
   * vertex is a {@code NullPointerException}, and a weight that is not allowed an {@code
   * IllegalArgumentException}.
   *
   * @param <V> the type of the vertices
   */
  final class Builder<V> {
    private final Numbering<V> vertices = new Numbering<>("vertex");
    private final IntArrayList sources = new IntArrayList();
    private final IntArrayList targets = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();

    private Builder() {}

    /** Adds a vertex, unless it is there already. */
    public Builder<V> addVertex(V vertex) {
      vertices.number(vertex);
      return this;
    }

    /**
     * Adds a vertex with a weight of its own, such as a prior suspicion, which counts once in every
     * group that holds it. This is a loop: weights add up, and negative infinity bars the vertex.
     */
    public Builder<V> addVertex(V vertex, double weight) {
      checkNotNull(vertex, "a vertex is null");
      checkArgument(
          weight < Double.POSITIVE_INFINITY,
          "vertex %s: its weight must be finite or negative infinity, but is %s",
          vertex,
          weight);
      return addEdge(vertex, vertex, weight);
    }

    /** Adds an edge and its ends. The weight is finite, or negative infinity to forbid the pair. */
    public Builder<V> addEdge(V source, V target, double weight) {
      return add(source, target, Math.max(weight, 0), Math.max(-weight, 0));
    }

    /** Adds an edge of your own type, with the weights that the scheme gives it. */
    public <E> Builder<V> addEdge(V source, V target, E edge, WeightingScheme<? super E> scheme) {
      return add(source, target, scheme.positive(edge), scheme.negative(edge));
    }

    /**
     * Builds the graph. The builder can go on being used.
     *
     * @throws IllegalArgumentException if the finite weights total more than 1e300
     */
    public SignedGraph<V> build() {
      return fromEdges(
          vertices.snapshot(),
          ColumnEdges.ofArrays(
              sources.elements(), targets.elements(), weights.elements(), weights.size()));
    }

    private Builder<V> add(V source, V target, double positive, double negative) {
      checkNotNull(source, "the source of an edge to %s is a null vertex", target);
      checkNotNull(target, "the target of an edge from %s is a null vertex", source);
      if (!Weights.allowed(positive, negative)) {
        throw Weights.refusal(source, target, positive, negative);
      }
      int u = vertices.number(source);
      int v = vertices.number(target);
      append(u, v, positive);
      append(u, v, -negative);
      return this;
    }

    private void append(int u, int v, double weight) {
      if (weight != 0) {
        sources.add(u);
        targets.add(v);
        weights.add(weight);
      }
    }
  }
}
