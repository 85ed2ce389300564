package org.negdsd.examples.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.densesubgraph.GoldbergMaximumDensitySubgraphAlgorithm;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.EdgeTable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JGraphT's exact algorithm, on unit weights only, since it can be wrong on others. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 2)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter.
public class GoldbergBenchmark {
  @Param("../shared/data")
  public String data;

  private final Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);

  @Setup
  public void read() throws IOException {
    SignedGraph<String> signed =
        EdgeTable.from(Path.of(data, "unsigned/facebook_combined.txt.gz")).readSigned();
    IntStream.range(0, signed.vertexCount()).forEach(graph::addVertex);
    signed.forEachEdge((u, v, weight) -> graph.addEdge(u, v));
  }

  @Benchmark
  public double jgrapht() {
    // Two densities on n vertices differ by at least 1 / n², so this precision is exact.
    double precision = 1 / Math.pow(graph.vertexSet().size(), 2);
    return new GoldbergMaximumDensitySubgraphAlgorithm<>(graph, -1, -2, precision).getDensity();
  }
}
