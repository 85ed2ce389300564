package org.negdsd.uncertain;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.negdsd.graph.SignedGraph;
import org.negdsd.graph.WeightingScheme;
import org.negdsd.internal.shared.Shuffleable;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeRows;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;

/**
 * An undirected graph whose edges have independent random rewards.
 *
 * <pre>{@code
 * UncertainGraph<String> graph = UncertainGraph.<String>builder()
 *     .addEdge("a", "b", 0.9).addEdge("b", "c", Reward.of(2.0, 0.5)).build();
 * }</pre>
 *
 * <p>Parallel edges are independent too, so their means and their variances add up. A graph is
 * immutable and safe to share between threads. It takes 48 bytes an edge, or 24 for a certain one,
 * and is built in linear time.
 *
 * @param <V> the type of the vertices
 */
public final class UncertainGraph<V> implements Shuffleable {
  private static final WeightingScheme<Reward> MEAN_AND_VARIANCE =
      WeightingScheme.of(Reward::mean, Reward::variance);

  private final SignedGraph<V> moments;

  private UncertainGraph(SignedGraph<V> moments) {
    this.moments = moments;
  }

  /** Starts an empty graph. */
  public static <V> Builder<V> builder() {
    return new Builder<>();
  }

  /**
   * Reads the columns {@code probability[,reward]} or {@code mean,variance}. A lone third column is
   * a probability.
   *
   * @throws org.negdsd.io.InputException if the input is missing, malformed or ambiguous
   * @throws IOException if reading fails
   */
  public static UncertainGraph<String> read(EdgeTable table) throws IOException {
    return load(table).graph();
  }

  /** As {@link #read}, with a report of what the reader did. */
  public static Loaded<UncertainGraph<String>> load(EdgeTable table) throws IOException {
    EdgeRows rows = table.readRows(EdgeTable.Kind.UNCERTAIN);
    IntToDoubleFunction reward = rows.numbers(Column.REWARD).orElse(row -> 1);
    Loaded<SignedGraph<String>> signed =
        rows.numbers(Column.PROBABILITY)
            .map(
                p ->
                    rows.weigh(
                        row -> p.applyAsDouble(row) * reward.applyAsDouble(row),
                        row ->
                            Moments.bernoulliVariance(
                                p.applyAsDouble(row), reward.applyAsDouble(row))))
            .orElseGet(
                () ->
                    rows.weigh(
                        rows.numbers(Column.MEAN).orElseThrow(),
                        rows.numbers(Column.VARIANCE).orElseThrow()));
    return new Loaded<>(new UncertainGraph<>(signed.graph()), signed.report());
  }

  /** The vertices, in the order in which they were added. */
  public List<V> vertices() {
    return moments.vertices();
  }

  /** The number of vertices. */
  public int vertexCount() {
    return moments.vertexCount();
  }

  /** The number of distinct pairs that have a mean or a variance. */
  public int edgeCount() {
    return moments.edgeCount();
  }

  /**
   * The reward between two vertices, found in time linear in the degree of the first.
   *
   * @throws IllegalArgumentException if either is not in the graph
   */
  public Reward reward(V source, V target) {
    return Reward.of(
        moments.positiveWeight(source, target), moments.negativeWeight(source, target));
  }

  /** As {@link SignedGraph#rewired(long)}. Each pair's mean and variance stay together. */
  public UncertainGraph<V> rewired(long seed) {
    return rewired(seed, List.of());
  }

  /** As {@link SignedGraph#rewired(long, Collection)}. */
  public UncertainGraph<V> rewired(long seed, Collection<? extends V> side) {
    return new UncertainGraph<>(moments.rewired(seed, side));
  }

  @Override
  public long estimatedBytes() {
    return ((Shuffleable) moments).estimatedBytes();
  }

  @Override
  public double shareKeptIn(Shuffleable copy) {
    return copy instanceof UncertainGraph<?> other
        ? ((Shuffleable) moments).shareKeptIn((Shuffleable) other.moments)
        : 0;
  }

  SignedGraph<V> moments() {
    return moments;
  }

  @Override
  public String toString() {
    return "UncertainGraph[" + vertexCount() + " vertices, " + edgeCount() + " edges]";
  }

  /**
   * Collects vertices and edges. Not safe to share between threads. A null vertex is a {@code
   * NullPointerException}, and a number out of range an {@code IllegalArgumentException}.
   *
   * @param <V> the type of the vertices
   */
  public static final class Builder<V> {
    private final SignedGraph.Builder<V> moments = SignedGraph.builder();

    private Builder() {}

    /** Adds a vertex, unless it is there already. */
    public Builder<V> addVertex(V vertex) {
      moments.addVertex(vertex);
      return this;
    }

    /**
     * Adds a vertex with a certain reward of its own, which counts once in a group that holds it.
     */
    public Builder<V> addVertex(V vertex, double reward) {
      return addEdge(vertex, vertex, 1, reward);
    }

    /** Adds a vertex with a random reward of its own. This is a loop, so rewards add up. */
    public Builder<V> addVertex(V vertex, Reward reward) {
      return addEdge(vertex, vertex, reward);
    }

    /** Adds an edge that is worth 1 with the given probability. */
    public Builder<V> addEdge(V source, V target, double probability) {
      return addEdge(source, target, probability, 1);
    }

    /** Adds an edge that is worth {@code reward} with the given probability. */
    public Builder<V> addEdge(V source, V target, double probability, double reward) {
      return add(source, target, () -> Reward.bernoulli(probability, reward));
    }

    /** Adds an edge with any distribution. */
    public Builder<V> addEdge(V source, V target, Reward reward) {
      return add(source, target, () -> Reward.of(reward.mean(), reward.variance()));
    }

    private Builder<V> add(V source, V target, Supplier<Reward> checked) {
      Reward reward;
      try {
        reward = checked.get();
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "edge (" + source + ", " + target + "): " + e.getMessage(), e);
      }
      moments.addEdge(source, target, reward, MEAN_AND_VARIANCE);
      return this;
    }

    /** Builds the graph. The builder can go on being used. */
    public UncertainGraph<V> build() {
      return new UncertainGraph<>(moments.build());
    }
  }
}
