package org.negdsd.examples.bench;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.negdsd.DenseSubgraph;
import org.negdsd.Result;
import org.negdsd.examples.generate.PowerLawGraph;
import org.negdsd.graph.SignedGraph;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.multilayer.MultilayerGraph;
import org.negdsd.uncertain.RiskAverse;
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

/** Queries around one vertex of a large graph, in turn for many vertices with 29 ties each. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx4g")
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class LocalQueryBenchmark {
  private static final int TIES = 29;

  @Param("10000000")
  public int edges;

  private DenseSubgraph<Integer> dense;
  private RiskAverse<Integer> risk;
  private Exclusion<Integer, String> exclusion;
  private int[] centres;
  private int turn;

  /** The negative edges are the risks of one query, and the excluded layer of another. */
  @Setup
  public void generate() {
    PowerLawGraph list = new PowerLawGraph(edges, 1);
    SignedGraph<Integer> graph = list.toGraph();
    MultilayerGraph.Builder<Integer, String> layered = MultilayerGraph.builder();
    int[] ties = new int[list.vertexCount()];
    for (int edge = 0; edge < edges; edge++) {
      boolean tie = list.millionths(edge) > 0;
      layered.addEdge(
          list.source(edge),
          list.target(edge),
          tie ? "good" : "bad",
          list.positive(edge) + list.negative(edge));
      ties[list.source(edge)] += tie ? 1 : 0;
      ties[list.target(edge)] += tie ? 1 : 0;
    }
    centres = IntStream.range(0, ties.length).filter(v -> ties[v] == TIES).toArray();
    dense = DenseSubgraph.of(graph);
    risk = RiskAverse.of(graph);
    exclusion = Exclusion.of(layered.build()).exclude("bad");
  }

  private int nextCentre() {
    turn = (turn + 1) % centres.length;
    return centres[turn];
  }

  @Benchmark
  public Result<Integer> dense() {
    return dense.around(nextCentre()).run();
  }

  @Benchmark
  public Result<Integer> denseConnectedOfFive() {
    return dense.around(nextCentre()).connected().maxSize(5).run();
  }

  @Benchmark
  public Result<Integer> risk() {
    return risk.around(nextCentre()).run();
  }

  @Benchmark
  public Result<Integer> exclusion() {
    return exclusion.around(nextCentre()).run();
  }
}
