package org.negdsd.spark;

import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.negdsd.graph.SignedGraph;
import org.negdsd.multilayer.MultilayerGraph;
import org.negdsd.uncertain.UncertainGraph;

/** A seeded graph with loops and repeated pairs, as a table and in one JVM. */
final class RandomGraph {
  private static final List<String> LAYERS = List.of("call", "text", "block");

  /** The size is a weight, or a reward; the sign is a factor on it. */
  record Edge(
      long source, long target, double size, double sign, double probability, String layer) {}

  final List<Edge> edges = new ArrayList<>();
  private final boolean textIds;

  /** A few vertices are planted close together, and low numbers are hubs. */
  RandomGraph(Random random, int vertices, int rows) {
    textIds = random.nextBoolean();
    boolean whole = random.nextBoolean();
    double negative = random.nextDouble(0.5);
    for (int row = 0; row < rows; row++) {
      boolean planted = row % 5 == 0;
      long source =
          planted
              ? vertices - 1 - random.nextInt(6)
              : (long) (vertices * Math.pow(random.nextDouble(), 2));
      long target = planted ? vertices - 1 - random.nextInt(6) : random.nextInt(vertices);
      double size = whole ? random.nextInt(4) : random.nextInt(30) / 10.0;
      double sign =
          random.nextDouble() < negative
              ? random.nextInt(10) == 0 ? Double.NEGATIVE_INFINITY : -1
              : 1;
      edges.add(
          new Edge(
              source,
              target,
              planted ? size / 2 : size,
              size == 0 ? 1 : sign,
              random.nextInt(11) / 10.0,
              LAYERS.get(row < LAYERS.size() ? row : random.nextInt(7) % LAYERS.size())));
    }
  }

  String anyVertex(Random random) {
    return Long.toString(edges.get(random.nextInt(edges.size())).source());
  }

  Dataset<Row> table() {
    String id = textIds ? "string" : "long";
    return LocalSpark.table(
            "src long, dst long, reward double, weight double, probability double, layer string",
            edges.stream()
                .flatMap(
                    e ->
                        Stream.<Object>of(
                            e.source, e.target, e.size, e.size * e.sign, e.probability, e.layer))
                .toArray())
        .withColumn("src", col("src").cast(id))
        .withColumn("dst", col("dst").cast(id));
  }

  SignedGraph<String> signed() {
    SignedGraph.Builder<String> graph = SignedGraph.builder();
    edges.forEach(e -> graph.addEdge("" + e.source, "" + e.target, e.size * e.sign));
    return graph.build();
  }

  UncertainGraph<String> uncertain() {
    UncertainGraph.Builder<String> graph = UncertainGraph.builder();
    edges.forEach(e -> graph.addEdge("" + e.source, "" + e.target, e.probability, e.size));
    return graph.build();
  }

  MultilayerGraph<String, String> layered() {
    MultilayerGraph.Builder<String, String> graph = MultilayerGraph.builder();
    edges.forEach(e -> graph.addEdge("" + e.source, "" + e.target, e.layer, e.size));
    return graph.build();
  }
}
