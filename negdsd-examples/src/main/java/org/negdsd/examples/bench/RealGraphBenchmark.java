package org.negdsd.examples.bench;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.negdsd.DenseSubgraph;
import org.negdsd.Result;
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

/** The default run on files under {@code data}; it fails unless the answer is proved. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the setup.
public class RealGraphBenchmark {
  @Param("../shared/data")
  public String data;

  @Param({
    "signed/abortion",
    "signed/brexit",
    "signed/election",
    "signed/referendum",
    "signed/collins",
    "signed/krogan-extended",
    "unsigned/facebook_combined"
  })
  public String name;

  private SignedGraph<String> graph;

  @Setup
  public void read() throws IOException {
    graph = EdgeTable.from(Path.of(data, name + ".txt.gz")).readSigned();
  }

  @Benchmark
  public Result<String> defaultRun() {
    Result<String> result = DenseSubgraph.of(graph).run();
    checkState(result.isOptimal(), "not proved: %s", result);
    return result;
  }
}
