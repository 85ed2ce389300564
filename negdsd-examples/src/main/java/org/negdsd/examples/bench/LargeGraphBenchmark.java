package org.negdsd.examples.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.negdsd.DenseSubgraph;
import org.negdsd.Result;
import org.negdsd.examples.generate.PowerLawGraph;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Peels and the solver on a generated graph, beside the floor of one pass over its edges. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
@Fork(value = 1, jvmArgs = "-Xmx3g")
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class LargeGraphBenchmark {
  private static final double[] SEVEN = {0.1, 0.25, 0.5, 1, 2, 4, 10};

  @Param("10000000")
  public int edges;

  private PowerLawGraph list;
  private DenseSubgraph<Integer> query;

  @Setup
  public void generate() {
    list = new PowerLawGraph(edges, 1);
    query = DenseSubgraph.of(list.toGraph());
  }

  /** The least that any method must do: add each edge to the degrees of its ends. */
  @Benchmark
  public double[] scatterPass() {
    double[] degrees = new double[list.vertexCount()];
    for (int edge = 0; edge < edges; edge++) {
      degrees[list.source(edge)] += list.millionths(edge);
      degrees[list.target(edge)] += list.millionths(edge);
    }
    return degrees;
  }

  @Benchmark
  public Result<Integer> onePeel() {
    return query.charikar().run();
  }

  @Benchmark
  public Result<Integer> sevenPeelsOnOneThread() {
    return query.heuristic(SEVEN).threads(1).run();
  }

  @Benchmark
  public Result<Integer> sevenPeelsOnTwoThreads() {
    return query.heuristic(SEVEN).threads(2).run();
  }

  @Benchmark
  public Result<Integer> defaultRun() {
    return query.run();
  }

  @Benchmark
  public Result<Integer> defaultRunOnOneThread() {
    return query.threads(1).run();
  }

  @Benchmark
  public SignedGraph<String> readUnweighted(Unweighted input) throws IOException {
    return EdgeTable.from(input.file).readSigned();
  }

  @Benchmark
  public Result<String> unweightedFileToProof(Unweighted input) throws IOException {
    return DenseSubgraph.of(readUnweighted(input)).run();
  }

  /** To be read beside {@link #defaultRun}. */
  @Benchmark
  public Result<Integer> defaultRunUnderPairPenalty(Penalty penalty) {
    return query.pairPenalty(penalty.pairPenalty).run();
  }

  /** The same edges in a file, without their weights. */
  @State(Scope.Benchmark)
  public static class Unweighted {
    private Path file;

    @Setup
    public void write(LargeGraphBenchmark benchmark) throws IOException {
      file = Files.createTempFile("negdsd", ".txt");
      try (Writer out = Files.newBufferedWriter(file)) {
        for (int edge = 0; edge < benchmark.edges; edge++) {
          out.write(benchmark.list.source(edge) + " " + benchmark.list.target(edge) + "\n");
        }
      }
    }

    @TearDown
    public void delete() throws IOException {
      Files.delete(file);
    }
  }

  /** From one that barely shrinks the group to one that leaves a dozen members. */
  @State(Scope.Benchmark)
  public static class Penalty {
    @Param({"0.02", "0.1", "0.5"})
    public double pairPenalty;
  }
}
