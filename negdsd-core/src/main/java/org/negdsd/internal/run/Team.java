package org.negdsd.internal.run;

import com.google.common.base.Throwables;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share many short passes, for which starting threads anew would cost too much. Each
 * task goes to whichever thread is free, so a result must depend on the task's number alone.
 */
public final class Team implements AutoCloseable {
  /** A helper spins this often for the next pass, and then naps. */
  private static final int SPINS = 4000;

  private static final long NAP_NANOS = 50_000;

  private final Parallel parallel;
  private int helpers;
  private final AtomicInteger ended = new AtomicInteger();
  private volatile Pass current = new Pass(0, task -> {});
  private volatile boolean closed;

  /** A team of the caller and the threads that are free, which start when they are needed. */
  public Team(Parallel parallel) {
    this.parallel = parallel;
  }

  /** Returns when all tasks have ended, and then throws the first failure. */
  public void run(int tasks, IntConsumer task) {
    if (tasks < 2) {
      for (int i = 0; i < tasks; i++) {
        task.accept(i);
      }
      return;
    }
    Pass pass = new Pass(tasks, task);
    current = pass;
    while (helpers < tasks - 1 && parallel.startHelper(this::help, ended::incrementAndGet)) {
      helpers++;
    }
    pass.drain();
    for (int spins = 0; pass.unfinished.get() > 0; spins++) {
      if (spins < SPINS) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(NAP_NANOS);
      }
    }
    Throwable thrown = pass.failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
  }

  /** The sum of the tasks' results, added in their order. */
  public double sum(int tasks, IntToDoubleFunction task) {
    double[] parts = new double[tasks];
    run(tasks, i -> parts[i] = task.applyAsDouble(i));
    double sum = 0;
    for (double part : parts) {
      sum += part;
    }
    return sum;
  }

  private void help() {
    int idle = 0;
    while (!closed) {
      Pass pass = current;
      if (pass.next.get() < pass.tasks) {
        pass.drain();
        idle = 0;
      } else if (idle < SPINS) {
        idle++;
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(NAP_NANOS);
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    // What comes next should find the threads free.
    while (ended.get() < helpers) {
      LockSupport.parkNanos(NAP_NANOS);
    }
  }

  private static final class Pass {
    final int tasks;
    final IntConsumer task;
    final AtomicInteger next = new AtomicInteger();
    final AtomicInteger unfinished;
    final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Pass(int tasks, IntConsumer task) {
      this.tasks = tasks;
      this.task = task;
      unfinished = new AtomicInteger(tasks);
    }

    void drain() {
      for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
        try {
          task.accept(i);
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        }
        unfinished.decrementAndGet();
      }
    }
  }
}
