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

  private Parallel() {}

  /** Returns when all tasks have ended, and then throws the first failure. */
  public static void run(int threads, int tasks, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable drain =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
              task.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    Thread caller = Thread.currentThread();
    int helpers = Math.min(threads, tasks) - 1;
    AtomicInteger running = new AtomicInteger(helpers);
    for (int i = 0; i < helpers; i++) {
      Thread helper =
          new Thread(
              () -> {
                drain.run();
                running.decrementAndGet();
                LockSupport.unpark(caller);
              },
              "negdsd-worker");
      helper.setDaemon(true);
      helper.start();
    }
    drain.run();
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
