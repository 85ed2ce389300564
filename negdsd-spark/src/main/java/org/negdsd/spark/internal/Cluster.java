package org.negdsd.spark.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.negdsd.StopReason;

/** One run's use of Spark: its clock, its jobs, and the tables that it has stored. */
public final class Cluster implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(25);

  private final SparkSession session;
  private final Duration timeLimit;
  private final long broadcastVertices;
  private final long start = System.nanoTime();
  private final String tag = "negdsd-" + UUID.randomUUID();
  private final List<Snapshot> snapshots = new ArrayList<>();

  public Cluster(SparkSession session, Duration timeLimit, long broadcastVertices) {
    this.session = session;
    this.timeLimit = timeLimit;
    this.broadcastVertices = broadcastVertices;
  }

  public Duration timeLeft() {
    Duration left = timeLimit.minusNanos(System.nanoTime() - start);
    return left.isNegative() ? Duration.ZERO : left;
  }

  /** Why the run has to end, if it does. */
  public Optional<StopReason> stop() {
    if (Thread.currentThread().isInterrupted()) {
      return Optional.of(StopReason.INTERRUPTED);
    }
    return timeLeft().isZero() ? Optional.of(StopReason.TIME_LIMIT) : Optional.empty();
  }

  /**
   * Runs an action's jobs from another thread, so that this one can cancel them, and no others.
   *
   * @throws Stopped once the cancelled jobs have ended
   */
  public <T> T call(Supplier<T> action) {
    throwIfStopped();
    SparkContext context = session.sparkContext();
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              context.addJobTag(tag);
              return action.get();
            });
    // A new thread inherits the caller's job group and scheduler pool.
    Thread worker = new Thread(task, tag);
    worker.setDaemon(true);
    worker.start();
    while (worker.isAlive()) {
      // An action can start one job after another, so one cancellation is not enough.
      stop().ifPresent(reason -> context.cancelJobsWithTag(tag, "negdsd: " + reason));
      Uninterruptibles.joinUninterruptibly(worker, POLL);
    }
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(task));
    } catch (ExecutionException e) {
      // Stages that ran beside the one that failed.
      if (!context.isStopped()) {
        context.cancelJobsWithTag(tag);
      }
      throwIfStopped();
      Throwable cause = requireNonNull(e.getCause());
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException("a Spark job failed: " + cause.getMessage(), cause);
    }
  }

  private void throwIfStopped() {
    stop()
        .ifPresent(
            reason -> {
              throw new Stopped(reason);
            });
  }

  /** Whether so many vertices may be sent to every executor. */
  boolean mayBroadcast(long vertices) {
    return vertices <= broadcastVertices;
  }

  Snapshot store(Dataset<Row> plan) {
    Snapshot snapshot = call(() -> new Snapshot(plan));
    snapshots.add(snapshot);
    return snapshot;
  }

  /** Releases every stored table that none of these reads. */
  public void keepOnly(Pairs... needed) {
    List<Snapshot> kept = Arrays.stream(needed).map(Pairs::snapshot).toList();
    List.copyOf(snapshots).stream().filter(each -> !kept.contains(each)).forEach(this::release);
  }

  void release(Snapshot snapshot) {
    if (!snapshots.remove(snapshot)) {
      return;
    }
    // Spark's own waits fail on a thread whose flag is set.
    boolean interrupted = Thread.interrupted();
    try {
      snapshot.release();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public void close() {
    keepOnly();
  }
}
