package org.negdsd.examples.bench;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.negdsd.Chance;
import org.negdsd.ChanceResult;
import org.negdsd.DenseSubgraph;
import org.negdsd.Result;
import org.negdsd.examples.generate.PowerLawGraph;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.shared.Vertices;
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

/** One run from a file of generated edges, and the same with 19 shuffled copies, in fresh JVMs. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(3)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class ChanceBenchmark {
  @Param("1000000")
  public int edges;

  private Path file;

  @Setup
  public void write() throws IOException {
    PowerLawGraph graph = new PowerLawGraph(edges, 1);
    file = Files.createTempFile("negdsd", ".txt");
    Files.write(
        file,
        Lists.transform(
            Vertices.range(edges),
            edge ->
                graph.source(edge)
                    + " "
                    + graph.target(edge)
                    + " "
                    + graph.millionths(edge) / 1e6));
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public Result<String> oneRun() throws IOException {
    return DenseSubgraph.of(EdgeTable.from(file).readSigned()).run();
  }

  @Benchmark
  public ChanceResult nineteenCopies() throws IOException {
    return Chance.of(EdgeTable.from(file).readSigned(), SignedGraph::rewired)
        .run(copy -> DenseSubgraph.of(copy).threads(1).run());
  }
}
