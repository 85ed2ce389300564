package org.negdsd.internal.run;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Numbered tasks that threads claim one by one. {@link Workers} makes and runs it. */
public final class Job {
  private static final long NAP_NANOS = 1_000_000;

  private final int tasks;
  private final IntConsumer task;
  private final Thread poster = Thread.currentThread();
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger unfinished;
  private volatile boolean napping;
  private @Nullable Throwable failure;
  private long failureRank;

  /** Its place in the order of posting, from 1. */
  long number;

  Job(int tasks, IntConsumer task) {
    this.tasks = tasks;
    this.task = task;
    unfinished = new AtomicInteger(tasks);
  }

  boolean isOpen() {
    return next.get() < tasks;
  }

  boolean isDone() {
    return unfinished.get() == 0;
  }

  /** The number of a task that now is this thread's to perform, or -1. */
  int claim() {
    int claimed = isOpen() ? next.getAndIncrement() : tasks;
    return claimed < tasks ? claimed : -1;
  }

  void perform(int claimed) {
    try {
      task.accept(claimed);
    } catch (Throwable thrown) {
      fail(claimed, thrown);
    } finally {
      finish(1);
    }
  }

  void performNext() {
    int claimed = claim();
    if (claimed >= 0) {
      perform(claimed);
    }
  }

  void drain() {
    while (isOpen()) {
      performNext();
    }
  }

  /** Drops the tasks that nobody has claimed. */
  void cancel() {
    finish(Math.max(0, tasks - next.getAndSet(tasks)));
  }

  /** Unlike waiting on a monitor, this leaves the interrupt flag set for the tasks to see. */
  void nap() {
    napping = true;
    if (!isDone()) {
      LockSupport.parkNanos(NAP_NANOS);
    }
  }

  void finish(int count) {
    if (unfinished.addAndGet(-count) == 0 && napping) {
      LockSupport.unpark(poster);
    }
  }

  /** Keeps the failure that one thread would have met first. A halt never hides a real one. */
  synchronized void fail(int claimed, Throwable thrown) {
    long rank = thrown instanceof Halt ? (long) tasks + claimed : claimed;
    if (failure == null || rank < failureRank) {
      failure = thrown;
      failureRank = rank;
    }
    cancel();
  }

  /** Throws the failure as it is, like a call on one thread: also a checked one from Kotlin. */
  @SuppressWarnings("unchecked")
  synchronized <T extends Throwable> void rethrow() throws T {
    if (failure != null) {
      throw (T) failure;
    }
  }
}
