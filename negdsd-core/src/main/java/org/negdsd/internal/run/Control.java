package org.negdsd.internal.run;

import org.jspecify.annotations.Nullable;

/**
 * What all threads of one run share: the clock, the caller's interrupt flag, the listener and the
 * helpers.
 */
public final class Control implements AutoCloseable {
  private static final long HEARTBEAT_NANOS = 200_000_000;

  /** Receives progress, always on the thread that started the run. */
  public interface Listener {
    Listener SILENT = (stage, best, bound) -> {};

    void report(Stage stage, double best, double bound);
  }

  private final Thread caller = Thread.currentThread();
  private final Resources resources;
  private final long started;
  private final Workers workers;
  private Listener listener;
  private final boolean thrifty;
  private volatile Halt.@Nullable Limit stopped;

  private Stage stage = Stage.PEEL;
  private double best = Double.NEGATIVE_INFINITY;
  private double bound = Double.POSITIVE_INFINITY;
  private double boundElsewhere = Double.NEGATIVE_INFINITY;
  private long lastReport;

  public Control(Resources resources, Listener listener, boolean thrifty) {
    this.resources = resources;
    this.listener = listener;
    this.thrifty = thrifty;
    workers = new Workers(resources.threads(), resources.executor());
    started = resources.clock().getAsLong();
    lastReport = started;
  }

  /** One thread, no time limit and no listener. */
  public static Control unlimited() {
    return new Control(Resources.defaults().withThreads(1), Listener.SILENT, false);
  }

  /** The run's threads, which all of its parts share. */
  public Workers workers() {
    return workers;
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
    long now = resources.clock().getAsLong();
    if (stopped == null && caller.isInterrupted()) {
      stopped = Halt.Limit.INTERRUPT;
    } else if (stopped == null && now - started >= resources.timeLimitNanos()) {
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
    lastReport = resources.clock().getAsLong();
    try {
      listener.report(stage, best, Math.max(best, bound));
    } catch (Throwable thrown) {
      // The helpers end at their next poll, and the run unwinds without another report.
      listener = Listener.SILENT;
      stopped = Halt.Limit.INTERRUPT;
      throw thrown;
    }
  }

  /** Ends the threads that the run has started. */
  @Override
  public void close() {
    workers.close();
  }
}
