package org.negdsd.internal.run;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * The executor of a caller who gave none. Unlike the JDK's pools, it starts a thread only when none
 * is idle and yet never refuses below its limit, and its threads are dead once it is closed.
 */
final class OwnThreads implements Executor {
  private final int limit;
  private final List<Thread> started = new ArrayList<>();
  private final Queue<Runnable> queue = new ArrayDeque<>(0);
  private int idle;
  private boolean closed;

  OwnThreads(int limit) {
    this.limit = limit;
  }

  @Override
  public synchronized void execute(Runnable helper) {
    if (closed) {
      throw new RejectedExecutionException("the run has ended");
    }
    if (queue.size() >= idle && started.size() < limit) {
      Thread thread = new Thread(this::serve, "negdsd-worker");
      thread.setDaemon(true);
      try {
        thread.start();
      } catch (OutOfMemoryError noThread) {
        throw new RejectedExecutionException("the system has no thread to spare", noThread);
      }
      started.add(thread);
      idle++;
    }
    queue.add(helper);
    notifyAll();
  }

  /** Waits for the threads to end, and keeps the caller's interrupt flag. */
  void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    for (Thread thread : started) {
      Uninterruptibles.joinUninterruptibly(thread);
    }
  }

  private void serve() {
    for (Runnable helper = take(); helper != null; helper = take()) {
      helper.run();
      synchronized (this) {
        idle++;
      }
    }
  }

  /** Null once the thread is to end. */
  private synchronized @Nullable Runnable take() {
    try {
      while (queue.isEmpty() && !closed) {
        wait();
      }
      return queue.poll();
    } catch (InterruptedException toEnd) {
      return null;
    } finally {
      idle--;
    }
  }
}
