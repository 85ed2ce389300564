package org.negdsd.internal.run;

import com.google.common.base.Throwables;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on a few threads, of which the caller is one. */
public final class Parallel {
  private static final long WAIT_NANOS = 20_000_000;

  /** A piece of a pass has about so many entries. */
  private static final int PIECE = 1 << 18;

  /** A pass over the rows from one up to another. */
  public interface Pass {
    void over(int from, int to);
  }

  private Parallel() {}

  /** Cuts a pass over rows with so many entries into pieces, which do not depend on the threads. */
  public static void inPieces(int threads, int rows, long entries, Pass pass) {
    int pieces = (int) Math.min(rows, entries / PIECE);
    if (pieces < 2) {
      pass.over(0, rows);
    } else {
      run(
          threads,
          pieces,
          piece ->
              pass.over(
                  (int) ((long) rows * piece / pieces), (int) ((piece + 1L) * rows / pieces)));
    }
  }

  /**
   * Runs task 0 on the caller. Returns when all tasks have ended, and then throws the first
   * failure.
   */
  public static void run(int threads, int tasks, IntConsumer task) {
    int workers = Math.min(threads, tasks);
    AtomicInteger next = new AtomicInteger(workers);
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    IntConsumer drain =
        first -> {
          try {
            for (int i = first; i < tasks; i = next.getAndIncrement()) {
              task.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    Thread caller = Thread.currentThread();
    AtomicInteger running = new AtomicInteger(workers - 1);
    for (int i = 1; i < workers; i++) {
      int first = i;
      Thread helper =
          new Thread(
              () -> {
                drain.accept(first);
                running.decrementAndGet();
                LockSupport.unpark(caller);
              },
              "negdsd-worker");
      helper.setDaemon(true);
      helper.start();
    }
    drain.accept(0);
    // Unlike join, parking leaves the interrupt flag set for the helpers to see.
    while (running.get() > 0) {
      LockSupport.parkNanos(WAIT_NANOS);
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
  }
}
