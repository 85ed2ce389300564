package org.negdsd.spark.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;
import org.negdsd.spark.Round;
import org.negdsd.spark.SparkResult;

/** Writes a line for each round, and a last one with what the run has cost. */
final class RoundLog extends SparkListener implements AutoCloseable {
  private final SparkContext context;
  private final PrintWriter err;
  private final AtomicLong shuffled = new AtomicLong();
  private final long start = System.nanoTime();

  RoundLog(SparkSession spark, PrintWriter err) {
    this.context = spark.sparkContext();
    this.err = err;
    context.addSparkListener(this);
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    if (end.taskMetrics() != null) {
      shuffled.addAndGet(end.taskMetrics().shuffleWriteMetrics().bytesWritten());
    }
  }

  void report(Round round) {
    write(
        "Group %d, round %d: %d vertices and %d edges left above %.6g; value %.6g, at most %.6g"
            .formatted(
                round.group(),
                round.number(),
                round.vertices(),
                round.edges(),
                round.threshold(),
                round.value(),
                round.upperBound()));
  }

  void finish(List<? extends SparkResult> results) {
    write(
        "Done: %d rounds, a kernel of %d edges"
            .formatted(
                results.stream().mapToInt(result -> result.rounds().size()).sum(),
                results.stream().mapToInt(SparkResult::kernelEdges).max().orElse(0)));
  }

  private void write(String news) {
    err.printf(
        Locale.ROOT,
        "%s (%.0f s, %d MB shuffled)%n",
        news,
        (System.nanoTime() - start) / 1e9,
        shuffled.get() / 1_000_000);
  }

  @Override
  public void close() {
    context.removeSparkListener(this);
  }
}
