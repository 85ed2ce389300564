package org.negdsd.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.udf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.negdsd.StopReason;

/** What a run does to the cluster, and what it makes of the cluster's faults. */
class ClusterTest {
  private static final AtomicInteger FAILURES = new AtomicInteger();

  private final SparkSession spark = LocalSpark.session();
  private final SparkDenseSubgraph query =
      SparkDenseSubgraph.of(BoundsTest.cliqueAmongOthers(1)).kernelEdges(30);

  @Test
  void countsTheRowsOfARetriedTaskOnce() {
    UDF1<Long, Double> flaky =
        id -> {
          if (id == 40 && TaskContext.get().attemptNumber() == 0) {
            FAILURES.incrementAndGet();
            throw new IOException("a disk went away");
          }
          return 1.0;
        };
    // Ten rows for each of ten pairs, in a star.
    Dataset<Row> edges = spark.range(0, 100, 1, 2).selectExpr("id", "id % 10 src", "10 dst");
    SparkResult best =
        SparkDenseSubgraph.of(edges)
            .weight(udf(flaky, DataTypes.DoubleType).apply(col("id")))
            .run();
    assertThat(FAILURES).hasValue(1);
    assertThat(best.value()).isEqualTo(100 / 11.0);
    assertThat(best.isOptimal()).isTrue();
  }

  @Test
  void passesOnATaskThatKeepsFailing() {
    SparkDenseSubgraph failing =
        SparkDenseSubgraph.of(spark.range(10).selectExpr("id src", "0 dst"))
            .weight(expr("cast(raise_error('no rates') as double)"));
    assertThatThrownBy(failing::run).hasMessageContaining("no rates");
    assertThat(LocalSpark.storedTables()).isZero();
  }

  /** It would take days to read. */
  private SparkDenseSubgraph endless() {
    return SparkDenseSubgraph.of(
        spark.range(0, Long.MAX_VALUE, 1, 2).selectExpr("id % 5 src", "id % 7 dst"));
  }

  @Test
  void cancelsItsJobsAtTheTimeLimit() {
    List<SparkResult> groups = endless().timeLimit(Duration.ofSeconds(1)).top(3);
    assertThat(groups).extracting(SparkResult::stopReason).containsExactly(StopReason.TIME_LIMIT);
    assertThat(groups.get(0).upperBound()).isInfinite().isPositive();
    assertThat(LocalSpark.storedTables()).isZero();
    // This needs the cores that those jobs had.
    assertThat(query.run().isOptimal()).isTrue();
  }

  @Test
  void cancelsItsJobsOnAnInterrupt() {
    Thread caller = Thread.currentThread();
    SparkListener interrupter =
        new SparkListener() {
          @Override
          public void onJobStart(SparkListenerJobStart start) {
            if (start.properties().getProperty("spark.job.description", "").equals("endless")) {
              caller.interrupt();
            }
          }
        };
    spark.sparkContext().addSparkListener(interrupter);
    spark.sparkContext().setJobDescription("endless");
    SparkResult stopped = endless().run();
    assertThat(Thread.interrupted()).isTrue();
    spark.sparkContext().setJobDescription(null);
    spark.sparkContext().removeSparkListener(interrupter);
    assertThat(stopped.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(LocalSpark.storedTables()).isZero();
  }

  @Test
  void keepsTheBestSetAndATrueBoundWhenStoppedBetweenRounds() {
    SparkResult stopped = query.onRound(round -> Thread.currentThread().interrupt()).run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(stopped.size()).isPositive();
    assertThat(stopped.upperBound()).isFinite().isGreaterThanOrEqualTo(3.5);
    assertThat(LocalSpark.storedTables()).isZero();
  }

  @Test
  void releasesItsOwnTablesAndNoOthers() {
    Dataset<Row> cached = BoundsTest.cliqueAmongOthers(1).cache();
    assertThat(cached.count()).isPositive();
    SparkDenseSubgraph throwing =
        SparkDenseSubgraph.of(cached)
            .kernelEdges(30)
            .onRound(
                round -> {
                  throw new IllegalStateException("enough");
                });
    assertThatThrownBy(throwing::run).hasMessage("enough");
    assertThat(LocalSpark.storedTables()).isOne();
    cached.unpersist(true);
    assertThat(LocalSpark.storedTables()).isZero();
  }

  @Test
  void writesCheckpointsWhereTheSessionWantsThemAndDeletesThem(@TempDir Path folder) {
    List<Long> files = new ArrayList<>();
    spark.sparkContext().setCheckpointDir(folder.toString());
    try {
      assertThat(query.onRound(round -> files.add(filesIn(folder))).run().isOptimal()).isTrue();
    } finally {
      spark.sparkContext().setCheckpointDir(null);
    }
    assertThat(files).isNotEmpty().doesNotContain(0L);
    assertThat(filesIn(folder)).isZero();
  }

  private static long filesIn(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void endsTheListWithTheGroupThatWasCutShort() {
    // The ceiling proves the heavy pair without a round, and the next group needs one.
    Dataset<Row> edges = BoundsTest.cliqueAmongOthers(1).union(LocalSpark.signed("x", "y", 1000.0));
    List<SparkResult> groups =
        SparkDenseSubgraph.of(edges)
            .kernelEdges(30)
            .onRound(round -> Thread.currentThread().interrupt())
            .top(3);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(groups)
        .extracting(SparkResult::stopReason)
        .containsExactly(StopReason.OPTIMAL, StopReason.INTERRUPTED);
  }
}
