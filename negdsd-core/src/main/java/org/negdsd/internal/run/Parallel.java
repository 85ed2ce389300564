package org.negdsd.internal.run;

import com.google.common.base.Throwables;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on a few threads, of which the caller is one. A task may run tasks of its
 * own: they get the threads that are free, so there are never more than were given.
 */
public final class Parallel {
  private static final long WAIT_NANOS = 20_000_000;

  /** A piece of a pass has about so many entries. */
  private static final int PIECE = 1 << 18;

  /** A pass over the rows from one up to another. */
  public interface Pass {
    void over(int from, int to);
  }

  private final Semaphore helpers;

  public Parallel(int threads) {
    helpers = new Semaphore(threads - 1);
  }

  /** As the method below, on threads of its own. */
  public static void run(int threads, int tasks, IntConsumer task) {
    new Parallel(threads).run(tasks, task);
  }

  /** Cuts a pass over rows with so many entries into pieces, which do not depend on the threads. */
  public void inPieces(int rows, long entries, Pass pass) {
    int pieces = (int) Math.min(rows, entries / PIECE);
    if (pieces < 2) {
      pass.over(0, rows);
    } else {
      run(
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
  public void run(int tasks, IntConsumer task) {
    AtomicInteger next = new AtomicInteger(1);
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
    AtomicInteger running = new AtomicInteger();
    Runnable done =
        () -> {
          running.decrementAndGet();
          LockSupport.unpark(caller);
        };
    for (int i = 1;
        i < tasks && startHelper(() -> drain.accept(next.getAndIncrement()), done);
        i++) {
      running.incrementAndGet();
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

  /**
   * Starts the work, unless no thread is free. By the time of {@code done}, the thread is free
   * again.
   */
  boolean startHelper(Runnable work, Runnable done) {
    if (!helpers.tryAcquire()) {
      return false;
    }
    Thread helper =
        new Thread(
            () -> {
              work.run();
              helpers.release();
              done.run();
            },
            "negdsd-worker");
    helper.setDaemon(true);
    helper.start();
    return true;
  }
}
