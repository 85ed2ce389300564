package org.negdsd.examples.bench;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.negdsd.TradeOffs;
import org.negdsd.io.EdgeTable;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.multilayer.MultilayerGraph;
import org.negdsd.uncertain.RiskAverse;
import org.negdsd.uncertain.UncertainGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Twenty-five corners of two real graphs under {@code data}, from the file on, in fresh JVMs. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(3)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter.
public class TradeOffsBenchmark {
  private static final int CORNERS = 25;

  @Param("../shared/data")
  public String data;

  @Benchmark
  public TradeOffs<?> riskOnString() throws IOException {
    EdgeTable table = EdgeTable.from(Path.of(data, "uncertain/string-confidence.tsv.gz"));
    return proved(RiskAverse.of(UncertainGraph.read(table)).tradeOffs(CORNERS));
  }

  @Benchmark
  public TradeOffs<?> repliesOnHiggs() throws IOException {
    EdgeTable table = EdgeTable.from(Path.of(data, "multilayer/higgs.tsv.gz"));
    return proved(
        Exclusion.of(MultilayerGraph.read(table)).penalize("reply", 1).tradeOffs(CORNERS));
  }

  private static TradeOffs<?> proved(TradeOffs<?> curve) {
    checkState(
        curve.corners().stream().filter(corner -> corner.result().isOptimal()).count() == CORNERS,
        "not all proved: %s",
        curve.corners());
    return curve;
  }
}
