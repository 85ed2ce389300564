package org.negdsd.multilayer;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.shared.Numbering;
import org.negdsd.internal.shared.Shuffleable;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeRows;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import org.negdsd.io.ReadReport;

/**
 * An undirected graph whose edges each belong to a layer, such as reply or retweet.
 *
 * <pre>{@code
 * MultilayerGraph<String, String> graph = MultilayerGraph.<String, String>builder()
 *     .addEdge("a", "b", "reply").addEdge("a", "b", "retweet", 3).build();
 * }</pre>
 *
 * <p>Parallel edges are kept, and there can be any number of layers. A graph is immutable and safe
 * to share between threads, so one graph can serve many queries. It takes up to 20 bytes an edge,
 * and is built in linear time. The first local query, or the first look at a result's layers, adds
 * an index of 16 bytes an edge.
 *
 * @param <V> the type of the vertices
 * @param <L> the type of the layers
 */
public final class MultilayerGraph<V, L> implements Shuffleable {
  private final List<V> vertices;
  private final List<L> layers;
  private final Supplier<Set<L>> layerSet;
  private final EdgeColumns columns;
  private final Supplier<Incidence> incidence;

  private MultilayerGraph(List<V> vertices, List<L> layers, EdgeColumns columns) {
    this.vertices = vertices;
    this.layers = layers;
    this.layerSet = Suppliers.memoize(() -> ImmutableSet.copyOf(layers));
    this.columns = columns;
    this.incidence = Suppliers.memoize(() -> new Incidence(vertices.size(), columns));
  }

  /** Starts an empty graph. */
  public static <V, L> Builder<V, L> builder() {
    return new Builder<>();
  }

  /**
   * Reads the columns {@code source,target,layer[,weight]}.
   *
   * @throws org.negdsd.io.InputException if the input is missing, malformed or ambiguous
   * @throws IOException if reading fails
   */
  public static MultilayerGraph<String, String> read(EdgeTable table) throws IOException {
    return load(table).graph();
  }

  /** As {@link #read}, with a report of what the reader did. */
  public static Loaded<MultilayerGraph<String, String>> load(EdgeTable table) throws IOException {
    EdgeRows rows = table.readRows(EdgeTable.Kind.MULTILAYER);
    EdgeColumns columns =
        new EdgeColumns(rows.size(), rows::source, rows::target, rows::layer, weights(rows));
    return new Loaded<>(
        new MultilayerGraph<>(rows.vertices(), rows.layers(), columns), rows.report());
  }

  /**
   * Reads one table of {@code source,target[,weight]} for each layer.
   *
   * @throws IllegalArgumentException if a weight is negative
   * @throws IOException as {@link #read} does
   */
  public static Loaded<MultilayerGraph<String, String>> loadLayers(Map<String, EdgeTable> tables)
      throws IOException {
    Builder<String, String> builder = builder();
    Map<String, ReadReport> reports = new LinkedHashMap<>();
    for (Map.Entry<String, EdgeTable> table : tables.entrySet()) {
      EdgeRows rows = table.getValue().readRows(EdgeTable.Kind.SIGNED);
      List<String> names = List.copyOf(rows.vertices());
      IntToDoubleFunction weights = weights(rows);
      builder.addLayer(table.getKey());
      names.forEach(builder::addVertex);
      for (int row = 0; row < rows.size(); row++) {
        builder.addEdge(
            names.get(rows.source(row)),
            names.get(rows.target(row)),
            table.getKey(),
            weights.applyAsDouble(row));
      }
      reports.put(table.getKey(), rows.report());
    }
    return new Loaded<>(builder.build(), ReadReport.combining(reports));
  }

  private static IntToDoubleFunction weights(EdgeRows rows) {
    return rows.numbers(Column.WEIGHT).orElse(row -> 1);
  }

  /** The vertices, in the order in which they were added. */
  public List<V> vertices() {
    return vertices;
  }

  /** The layers, in the order in which they were added. */
  public List<L> layers() {
    return layers;
  }

  /** The number of vertices. */
  public int vertexCount() {
    return vertices.size();
  }

  /** The number of edges, each parallel one counted. */
  public int edgeCount() {
    return columns.size();
  }

  /** The edges, in the order in which they were added. Each is made when it is asked for. */
  public List<LayerEdge<V, L>> edges() {
    return Lists.transform(Vertices.range(edgeCount()), this::edge);
  }

  /** As {@link SignedGraph#rewired(long)}. Each pair's edges of all layers stay together. */
  public MultilayerGraph<V, L> rewired(long seed) {
    return rewired(seed, List.of());
  }

  /** As {@link SignedGraph#rewired(long, Collection)}. */
  public MultilayerGraph<V, L> rewired(long seed, Collection<? extends V> side) {
    return new MultilayerGraph<>(vertices, layers, columns.rewired(vertices, side, seed));
  }

  @Override
  public long estimatedBytes() {
    // With the signed graph that each query makes of it.
    return 44L * edgeCount() + 24L * vertexCount();
  }

  @Override
  public double shareKeptIn(Shuffleable copy) {
    return copy instanceof MultilayerGraph<?, ?> other ? columns.shareKeptIn(other.columns) : 0;
  }

  LayerEdge<V, L> edge(int edge) {
    return new LayerEdge<>(
        vertices.get(columns.source().applyAsInt(edge)),
        vertices.get(columns.target().applyAsInt(edge)),
        layers.get(columns.layer().applyAsInt(edge)),
        columns.weight().applyAsDouble(edge));
  }

  Set<L> layerSet() {
    return layerSet.get();
  }

  EdgeColumns columns() {
    return columns;
  }

  Incidence incidence() {
    return incidence.get();
  }

  @Override
  public String toString() {
    return "MultilayerGraph["
        + vertexCount()
        + " vertices, "
        + edgeCount()
        + " edges, "
        + layers.size()
        + " layers]";
  }

  /**
   * Collects vertices, layers and edges. Not safe to share between threads. A null vertex or layer
   * is a {@code NullPointerException}.
   *
   * @param <V> the type of the vertices
   * @param <L> the type of the layers
   */
  public static final class Builder<V, L> {
    private final Numbering<V> vertices = new Numbering<>("vertex");
    private final Numbering<L> layers = new Numbering<>("layer");
    private final IntArrayList sources = new IntArrayList();
    private final IntArrayList targets = new IntArrayList();
    private final IntArrayList edgeLayers = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();

    private Builder() {}

    /** Adds a vertex, unless it is there already. */
    public Builder<V, L> addVertex(V vertex) {
      vertices.number(vertex);
      return this;
    }

    /**
     * Adds a vertex with a weight of its own in a layer. This is a loop: it counts once in a group
     * that holds the vertex, and a hard exclusion of the layer bars the vertex.
     *
     * @throws IllegalArgumentException if the weight is negative or not finite
     */
    public Builder<V, L> addVertex(V vertex, L layer, double weight) {
      return addEdge(vertex, vertex, layer, weight);
    }

    /** Adds a layer, so that queries can name it even if it has no edge. */
    public Builder<V, L> addLayer(L layer) {
      layers.number(layer);
      return this;
    }

    /** Adds an edge of weight 1. */
    public Builder<V, L> addEdge(V source, V target, L layer) {
      return addEdge(source, target, layer, 1);
    }

    /**
     * Adds an edge with a weight of its own.
     *
     * @throws IllegalArgumentException if the weight is negative or not finite
     */
    public Builder<V, L> addEdge(V source, V target, L layer, double weight) {
      checkNotNull(source, "the source of an edge to %s is a null vertex", target);
      checkNotNull(target, "the target of an edge from %s is a null vertex", source);
      if (!(weight >= 0 && Double.isFinite(weight))) {
        throw new IllegalArgumentException(
            "edge ("
                + source
                + ", "
                + target
                + ") in layer "
                + layer
                + ": its weight must be finite and not negative, but is "
                + weight);
      }
      edgeLayers.add(layers.number(layer));
      sources.add(vertices.number(source));
      targets.add(vertices.number(target));
      weights.add(weight);
      return this;
    }

    /** Builds the graph. The builder can go on being used. */
    public MultilayerGraph<V, L> build() {
      return new MultilayerGraph<>(
          vertices.snapshot(),
          layers.snapshot(),
          new EdgeColumns(
              weights.size(),
              sources.clone()::getInt,
              targets.clone()::getInt,
              edgeLayers.clone()::getInt,
              weights.clone()::getDouble));
    }
  }
}
