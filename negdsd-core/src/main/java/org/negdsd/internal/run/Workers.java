package org.negdsd.internal.run;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * All concurrency of one run or one read. Whoever posts tasks also works on them, and waits only
 * for those that another thread has begun. Helpers are asked of an executor but never relied on, so
 * a full, slow or refusing one costs time and nothing else.
 *
 * <p>Each task goes to whichever thread is free, so a result must depend on the task's number
 * alone. A task may post tasks of its own.
 */
public final class Workers implements AutoCloseable {

  /** An idle thread looks this often for the next short pass before it leaves or sleeps. */
  private static final int SPINS = 6000;

  private static final int LONGEST_PAUSE = 1024;

  /** A pass over the rows from one up to another. */
  public interface Pass {
    void over(int from, int to);
  }

  private final int threads;
  private final Executor executor;
  private final OwnThreads own;

  /** The jobs that nobody has waited for to their end yet, the oldest first. */
  private final List<Job> jobs = new CopyOnWriteArrayList<>();

  private final AtomicInteger busyHelpers = new AtomicInteger();
  private volatile boolean closed;
  private volatile long posted;

  /** Those that were asked for and have not left, whether they have started or not. */
  private int helpers;

  /** After a refusal, so many jobs go by before the executor is asked again. */
  private int pause;

  private long pausedUntil;

  /** The caller and at most {@code threads - 1} helpers, which without an executor are new. */
  public Workers(int threads, @Nullable Executor executor) {
    this.threads = threads;
    own = new OwnThreads(threads - 1);
    this.executor = executor == null ? own : executor;
  }

  /** The caller alone. These need not be closed. */
  public static Workers alone() {
    return new Workers(1, null);
  }

  public int threads() {
    return threads;
  }

  /** Where the helpers come from, until this is closed. */
  public Executor executor() {
    return executor;
  }

  /** These workers, or the caller alone if tasks of so many steps are too short to hand over. */
  public Workers forTasksOf(long steps) {
    return steps < Thresholds.STEPS_WORTH_A_THREAD ? alone() : this;
  }

  /**
   * Runs numbered tasks, task 0 on the caller. A failure of any type cancels the tasks that have
   * not begun, and is thrown here once the others have ended.
   */
  public void run(int tasks, IntConsumer task) {
    if (threads == 1 || tasks < 2) {
      for (int i = 0; i < tasks; i++) {
        task.accept(i);
      }
      return;
    }
    Job job = new Job(tasks, task);
    int first = job.claim();
    if (post(job, tasks - 1)) {
      job.perform(first);
    } else {
      job.finish(1);
    }
    join(job);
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

  /** Cuts a pass over rows with so many entries into pieces, which do not depend on the threads. */
  public void inPieces(int rows, long entries, Pass pass) {
    int pieces = (int) Math.max(1, Math.min(rows, entries / Thresholds.ENTRIES_PER_TASK));
    run(
        pieces,
        piece ->
            pass.over((int) ((long) rows * piece / pieces), (int) ((piece + 1L) * rows / pieces)));
  }

  /** Offers one task to the helpers while the caller goes on. It must be joined or cancelled. */
  public Job fork(Runnable task) {
    Job job = new Job(1, unused -> task.run());
    post(job, 1);
    return job;
  }

  /** Runs the forked task unless a helper has, and throws its failure. */
  public void join(Job job) {
    await(job);
    job.rethrow();
  }

  /** Drops the forked task, or waits for its end if it has begun. */
  public void cancel(Job job) {
    job.cancel();
    await(job);
  }

  /** Ends the threads that were started for these workers. An executor's are left to it. */
  @Override
  public void close() {
    closed = true;
    own.close();
  }

  /** Returns false if the executor broke, which fails the job. */
  private boolean post(Job job, int wanted) {
    int asked;
    synchronized (this) {
      job.number = posted + 1;
      jobs.add(job);
      posted = job.number;
      int idle = helpers - busyHelpers.get();
      asked =
          posted < pausedUntil ? 0 : Math.max(0, Math.min(threads - 1 - helpers, wanted - idle));
      helpers += asked;
    }
    try {
      while (asked > 0 && new Helper().isAccepted()) {
        asked--;
      }
      return true;
    } catch (Throwable thrown) {
      job.fail(0, thrown);
      return false;
    } finally {
      if (asked > 0) {
        noteRefusal(asked);
      }
    }
  }

  private synchronized void noteRefusal(int missing) {
    helpers -= missing;
    pause = Math.min(2 * pause + 1, LONGEST_PAUSE);
    pausedUntil = posted + pause;
  }

  /**
   * While others finish the job, this thread helps with newer ones only. So the jobs on its stack
   * rise in number, the newest of all can always end, and no circle of waits can form.
   */
  private void await(Job job) {
    job.drain();
    while (!job.isDone()) {
      long known = posted;
      Job newer = firstOpenAfter(job.number);
      if (newer != null) {
        newer.performNext();
      } else if (!spinUntilNews(known, job)) {
        while (posted == known && !job.isDone()) {
          job.nap();
        }
      }
    }
    jobs.remove(job);
  }

  /** Waits a moment for a further job or for the end of one, and returns whether it came. */
  private boolean spinUntilNews(long known, @Nullable Job awaited) {
    for (int spin = 0; spin < SPINS; spin++) {
      if (posted != known || (awaited != null && awaited.isDone())) {
        return true;
      }
      Thread.onSpinWait();
    }
    return false;
  }

  private @Nullable Job firstOpenAfter(long number) {
    for (Job job : jobs) {
      if (job.number > number && job.isOpen()) {
        return job;
      }
    }
    return null;
  }

  /** Under the lock, so that a job cannot be posted for a helper who is just leaving. */
  private synchronized boolean leaves(boolean inAnyCase) {
    boolean leaves = inAnyCase || firstOpenAfter(0) == null;
    if (leaves) {
      helpers--;
      pause = 0;
    }
    return leaves;
  }

  /** Works on any open job, and gives its thread back as soon as there is none. */
  private final class Helper implements Runnable {
    private volatile @Nullable Thread asker = Thread.currentThread();
    private boolean ranOnAsker;

    boolean isAccepted() {
      try {
        executor.execute(this);
        return !ranOnAsker;
      } catch (RejectedExecutionException full) {
        return false;
      } finally {
        asker = null;
      }
    }

    @Override
    public void run() {
      // An executor that runs its overflow on the submitting thread has in effect refused.
      if (Thread.currentThread().equals(asker)) {
        ranOnAsker = true;
        return;
      }
      do {
        help();
      } while (!leaves(isUnwanted()));
    }

    private void help() {
      while (!isUnwanted()) {
        long known = posted;
        Job job = firstOpenAfter(0);
        if (job != null) {
          busyHelpers.incrementAndGet();
          job.drain();
          busyHelpers.decrementAndGet();
        } else if (!spinUntilNews(known, null)) {
          return;
        }
      }
    }

    /** An executor that shuts down interrupts its threads. */
    private boolean isUnwanted() {
      return closed || Thread.currentThread().isInterrupted();
    }
  }
}
