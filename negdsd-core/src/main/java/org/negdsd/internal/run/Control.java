package org.negdsd.internal.run;

import org.jspecify.annotations.Nullable;

/** What all threads of one run share: the clock, the caller's interrupt flag and the listener. */
public final class Control {
  private static final long HEARTBEAT_NANOS = 200_000_000;

  /** Receives progress, always on the thread that started the run. */
  public interface Listener {
    Listener SILENT = (stage, best, bound) -> {};

    void report(Stage stage, double best, double bound);
  }

  private final Thread caller = Thread.currentThread();
  private final long started = System.nanoTime();
  private final long limitNanos;
  private final int threads;
  private final Parallel parallel;
  private final Listener listener;
  private final boolean thrifty;
  private volatile Halt.@Nullable Limit stopped;

  private Stage stage = Stage.PEEL;
  private double best = Double.NEGATIVE_INFINITY;
  private double bound = Double.POSITIVE_INFINITY;
  private double boundElsewhere = Double.NEGATIVE_INFINITY;
  private long lastReport = started;

  public Control(long limitNanos, int threads, Listener listener) {
    this(limitNanos, threads, listener, false);
  }

  public Control(long limitNanos, int threads, Listener listener, boolean thrifty) {
    this.thrifty = thrifty;
    this.limitNanos = limitNanos;
    this.threads = threads;
    parallel = new Parallel(threads);
    this.listener = listener;
  }

  /** One thread, no time limit and no listener. */
  public static Control unlimited() {
    return new Control(Long.MAX_VALUE, 1, Listener.SILENT);
  }

  public int threads() {
    return threads;
  }

  /** The run's threads, which all of its parts share. */
  public Parallel parallel() {
    return parallel;
  }

  /** Whether the user has named no amount of work, so that a run may end once more gains little. */
  public boolean isThrifty() {
    return thrifty;
  }

  /** The time limit or interrupt that has ended this run, if one has. */
  public Halt.@Nullable Limit stopped() {
    return stopped;
  }

  /** Forgets the figures of the group before. */
  public void startGroup() {
    best = Double.NEGATIVE_INFINITY;
    bound = Double.POSITIVE_INFINITY;
  }

  /** Takes the figures of the rest of the graph, while reports are about one piece of it. */
  public void knowElsewhere(double value, double upper) {
    best = Math.max(best, value);
    boundElsewhere = upper;
  }

  /** Tells the listener, if this is news. Only the calling thread may do so. */
  public void report(Stage now, double value, double upperHere) {
    double upper = Math.max(upperHere, boundElsewhere);
    if (now != stage || value > best || upper < bound) {
      stage = now;
      best = Math.max(best, value);
      bound = Math.min(bound, upper);
      tell();
    }
  }

  /** Throws if the run must stop. Any thread may call it. */
  public void poll() {
    long now = System.nanoTime();
    if (stopped == null && caller.isInterrupted()) {
      stopped = Halt.Limit.INTERRUPT;
    } else if (stopped == null && now - started >= limitNanos) {
      stopped = Halt.Limit.TIME;
    }
    Halt.Limit limit = stopped;
    if (limit != null) {
      throw new Halt(limit);
    }
    if (Thread.currentThread().equals(caller) && now - lastReport > HEARTBEAT_NANOS) {
      tell();
    }
  }

  private void tell() {
    lastReport = System.nanoTime();
    listener.report(stage, best, Math.max(best, bound));
  }
}
