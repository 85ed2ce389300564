package org.negdsd.internal.run;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks that know nothing of a run's limits, such as a user's own. Helpers do the work while
 * the caller watches the clock and its interrupt flag, and passes a stop on as an interrupt.
 */
public final class Watch {
  private static final Duration NAP = Duration.ofMillis(2);

  /** After so many naps with no helper at work, the caller takes a task itself. */
  private static final int PATIENCE = 100;

  private final int tasks;
  private final IntConsumer task;
  private final Control control;
  private final Thread caller = Thread.currentThread();
  private final Set<Thread> working = new HashSet<>();
  private final Set<Thread> interrupted = new HashSet<>();
  private int next;
  private @Nullable Throwable failure;

  private Watch(int tasks, IntConsumer task, Control control) {
    this.tasks = tasks;
    this.task = task;
    this.control = control;
  }

  /**
   * Returns when no task runs any more. After a stop or a failure, which is thrown here, no further
   * one begins.
   *
   * @param executor null for threads that end with the call
   */
  public static void run(
      int tasks, int atOnce, @Nullable Executor executor, Control control, IntConsumer task) {
    Watch watch = new Watch(tasks, task, control);
    OwnThreads own = new OwnThreads(atOnce);
    try {
      watch.oversee(watch.post(atOnce, executor == null ? own : executor));
    } finally {
      watch.stop();
      while (watch.isWorking()) {
        Uninterruptibles.sleepUninterruptibly(NAP);
      }
      own.close();
    }
    watch.rethrow();
  }

  /** Returns whether any helper was accepted. */
  private boolean post(int helpers, Executor executor) {
    int accepted = 0;
    try {
      for (; accepted < helpers; accepted++) {
        executor.execute(this::help);
      }
    } catch (RejectedExecutionException full) {
      return accepted > 0;
    }
    return true;
  }

  private void oversee(boolean expectsHelp) {
    for (int idle = 0; !control.mustStop() && isUnfinished(); ) {
      idle = isWorking() ? 0 : idle + 1;
      if (idle > (expectsHelp ? PATIENCE : 0)) {
        perform();
      } else {
        Uninterruptibles.sleepUninterruptibly(NAP);
      }
    }
  }

  private void help() {
    // An executor that runs its overflow on the submitting thread has in effect refused.
    boolean more = !Thread.currentThread().equals(caller);
    while (more) {
      more = perform();
    }
  }

  /** Returns false if there was no task to begin. */
  private boolean perform() {
    int claimed = claim();
    if (claimed < 0) {
      return false;
    }
    try {
      task.accept(claimed);
    } catch (Throwable thrown) {
      fail(thrown);
    } finally {
      release();
    }
    return true;
  }

  private synchronized int claim() {
    if (next >= tasks || Thread.currentThread().isInterrupted()) {
      return -1;
    }
    working.add(Thread.currentThread());
    return next++;
  }

  /** A thread goes back to its executor without our interrupt. */
  private synchronized void release() {
    working.remove(Thread.currentThread());
    if (interrupted.remove(Thread.currentThread())) {
      Thread.interrupted();
    }
  }

  private synchronized void fail(Throwable thrown) {
    // What our own interrupt causes is no failure.
    if (failure == null && !interrupted.contains(Thread.currentThread())) {
      failure = thrown;
    }
    next = tasks;
  }

  private synchronized boolean isUnfinished() {
    return failure == null && (next < tasks || isWorking());
  }

  private synchronized boolean isWorking() {
    return !working.isEmpty();
  }

  private synchronized void stop() {
    next = tasks;
    interrupted.addAll(working);
    working.forEach(Thread::interrupt);
  }

  @SuppressWarnings("unchecked")
  private synchronized <T extends Throwable> void rethrow() throws T {
    if (failure != null) {
      throw (T) failure;
    }
  }
}
