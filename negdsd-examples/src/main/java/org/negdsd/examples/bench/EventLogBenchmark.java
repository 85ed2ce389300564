package org.negdsd.examples.bench;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.negdsd.DenseSubgraph;
import org.negdsd.Result;
import org.negdsd.events.BurstResult;
import org.negdsd.events.Bursts;
import org.negdsd.events.EventLog;
import org.negdsd.examples.generate.PowerLawGraph;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.time.Lengths;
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

/** The queries on a log: real ones under {@code data}, and a generated one in a heap of 2 GB. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(value = 1, jvmArgs = "-Xmx2g")
@SuppressWarnings("NullAway.Init") // JMH calls the setups.
public class EventLogBenchmark {
  private static final int BURSTS = 30;
  private static final double DAY = Lengths.DAY;
  private static final int DAYS = 365;
  private static final int RING = 30;

  /** A real log, and the width of its bins after a colon unless that is the default. */
  @State(Scope.Benchmark)
  public static class Real {
    @Param("../shared/data")
    public String data;

    @Param({
      "college",
      "enron",
      "wikipedia",
      "german-urls",
      "russian-retweets",
      "darpa-early",
      "darpa-late",
      "darpa-early:1m",
      "darpa-late:1m"
    })
    public String name;

    private EventLog<String> log;
    private Optional<Double> bin;

    @Setup
    public void read() throws IOException {
      List<String> parts = Splitter.on(':').splitToList(name);
      log = EventLog.read(EdgeTable.from(Path.of(data, "logs", parts.get(0) + ".tsv.gz")));
      bin = parts.stream().skip(1).findFirst().map(Lengths::parse);
    }
  }

  /** The edges of a power-law graph at random times of one year, and a clique on one day. */
  @State(Scope.Benchmark)
  public static class Generated {
    @Param("10000000")
    public int rows;

    private EventLog<Integer> log;

    @Setup
    public void generate() {
      PowerLawGraph edges = new PowerLawGraph(rows, 1);
      SplittableRandom random = new SplittableRandom(1);
      EventLog.Builder<Integer> builder = EventLog.builder();
      for (int edge = 0; edge < rows; edge++) {
        builder.add(edges.source(edge), edges.target(edge), random.nextDouble(DAYS * DAY));
      }
      for (int u = 0; u < RING; u++) {
        for (int v = 0; v < u; v++) {
          builder.add(u, v, random.nextDouble(100 * DAY, 101 * DAY));
        }
      }
      log = builder.build();
    }
  }

  @Benchmark
  public List<BurstResult<String>> thirtyBursts(Real real) {
    Bursts<String> query = Bursts.of(real.log);
    List<BurstResult<String>> bursts = real.bin.map(query::bin).orElse(query).top(BURSTS);
    checkState(
        bursts.stream().filter(Result::isOptimal).count() == BURSTS, "not all proved: %s", bursts);
    return bursts;
  }

  @Benchmark
  public BurstResult<Integer> firstBurst(Generated generated) {
    BurstResult<Integer> burst = Bursts.of(generated.log).run();
    checkState(burst.isOptimal(), "not proved: %s", burst);
    return burst;
  }

  @Benchmark
  public SignedGraph<Integer> togetherGraph(Generated generated) {
    return generated.log.together(DAY, 1);
  }

  /** The densest group of a week, moved on a day at a time, thirty times. */
  @Benchmark
  public double slidingWindow(Generated generated) {
    double total = 0;
    for (int day = 0; day < 30; day++) {
      total +=
          DenseSubgraph.of(generated.log.between(day * DAY, (day + 7) * DAY).graph()).run().value();
    }
    return total;
  }
}
