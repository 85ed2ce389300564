package org.negdsd.examples;

import java.util.Random;
import java.util.stream.IntStream;
import org.negdsd.DenseSubgraph;
import org.negdsd.Query;
import org.negdsd.TwoCamps;
import org.negdsd.graph.SignedGraph;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.multilayer.MultilayerGraph;
import org.negdsd.uncertain.RiskAverse;

/** One graph on which no proof is near, in the form that each query takes. */
record HardGraphs(SignedGraph<Integer> signed, MultilayerGraph<Integer, String> layered) {
  /** Gaussian weights on nine pairs in ten, and beside them some light pairs and lone vertices. */
  static HardGraphs of(int size, int fringe) {
    Random random = new Random(1);
    SignedGraph.Builder<Integer> signed = SignedGraph.builder();
    IntStream.range(0, size + fringe).forEach(signed::addVertex);
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < u; v++) {
        signed.addEdge(u, v, random.nextInt(10) > 0 ? random.nextGaussian() : 0);
      }
    }
    for (int v = size + 1; v < size + fringe; v += 3) {
      signed.addEdge(v - 1, v, 0.01);
    }
    SignedGraph<Integer> graph = signed.build();
    MultilayerGraph.Builder<Integer, String> layered = MultilayerGraph.builder();
    graph.vertices().forEach(layered::addVertex);
    graph.forEachEdge(
        (u, v, weight) -> layered.addEdge(u, v, weight > 0 ? "good" : "bad", Math.abs(weight)));
    return new HardGraphs(graph, layered.build());
  }

  /** Any query, with any limits on its groups and any method. */
  Query<Integer, ?, ?> draw(Random random) {
    return random.nextInt(6) == 0 ? camps(random) : oneGroup(random);
  }

  private Query<Integer, ?, ?> camps(Random random) {
    TwoCamps<Integer> query = TwoCamps.of(signed);
    query = random.nextBoolean() ? query.hostility(1 + random.nextInt(3)) : query;
    query = random.nextInt(4) == 0 ? query.minSize(2 + random.nextInt(300)) : query;
    query = random.nextInt(4) == 0 ? query.around(0).opposing(1) : query;
    return random.nextInt(4) == 0 ? query.heuristic(0.1, 1, 10) : query.exact();
  }

  private Query<Integer, ?, ?> oneGroup(Random random) {
    Query<Integer, ?, ?> query =
        switch (random.nextInt(6)) {
          case 0 -> RiskAverse.of(signed).riskWeight(0.2);
          case 1 -> RiskAverse.of(signed).maxRisk(2);
          case 2 -> Exclusion.of(layered).penalize("bad", 1);
          case 3 -> DenseSubgraph.of(signed).pairPenalty(0.05);
          default -> DenseSubgraph.of(signed);
        };
    query = random.nextInt(4) == 0 ? query.overlapping() : query;
    query = random.nextInt(4) == 0 ? query.minSize(2 + random.nextInt(9)) : query;
    query = random.nextInt(4) == 0 ? query.maxSize(10 + random.nextInt(30)) : query;
    query = random.nextInt(4) == 0 ? query.containing(1, 2) : query;
    query = random.nextInt(4) == 0 ? query.around(0).hops(1 + random.nextInt(2)) : query;
    query = random.nextInt(4) == 0 ? query.without(3) : query;
    query = random.nextInt(3) == 0 ? query.connected() : query;
    return switch (random.nextInt(6)) {
      case 0 -> query.heuristic(0.1, 1, 10);
      case 1 -> query.peeler(graph -> IntStream.range(0, graph.vertexCount()).toArray());
      case 2 -> query.auto();
      default -> query.exact();
    };
  }
}
