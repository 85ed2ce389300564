package org.negdsd.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.negdsd.Progress.Phase;
import org.negdsd.StopReason;

/**
 * What all threads of one run share: the clock, the caller's interrupt flag, the listener and the
 * helpers.
 */
public final class Control implements AutoCloseable {
  private static final long HEARTBEAT_NANOS = 200_000_000;

  /** How long a stopped run may go on with what it needs for any answer at all. */
  private static final long GRACE_NANOS = 300_000_000;

  /** Receives progress, always on the thread that started the run. */
  public interface Listener {
    Listener SILENT = (phase, best, bound) -> {};

    void report(Phase phase, double best, double bound);
  }

  private final Thread caller = Thread.currentThread();
  private final Resources resources;
  private final long started;
  private final Workers workers;
  private Listener listener;
  private volatile Halt.@Nullable Limit stopped;
  private volatile long stoppedAt;

  private Phase phase = Phase.PEEL;
  private double best = Double.NEGATIVE_INFINITY;
  private double bound = Double.POSITIVE_INFINITY;
  private double boundElsewhere = Double.NEGATIVE_INFINITY;
  private long lastReport;

  public Control(Resources resources, Listener listener) {
    this.resources = resources;
    this.listener = listener;
    workers = new Workers(resources.threads(), resources.executor());
    started = resources.clock().getAsLong();
    lastReport = started;
  }

  /** One thread, no time limit and no listener. */
  public static Control unlimited() {
    return new Control(Resources.defaults().withThreads(1), Listener.SILENT);
  }

  /** The run's threads, which all of its parts share. */
  public Workers workers() {
    return workers;
  }

  long memoryLimit() {
    return resources.memoryLimit();
  }

  /** The time limit or interrupt that the run has met, if any. This does not look again. */
  public Optional<StopReason> ending() {
    return Optional.ofNullable(stopped)
        .map(limit -> limit == Halt.Limit.TIME ? StopReason.TIME_LIMIT : StopReason.INTERRUPTED);
  }

  /** Forgets the figures of the group before. */
  public void startGroup() {
    best = Double.NEGATIVE_INFINITY;
    bound = Double.POSITIVE_INFINITY;
  }

  /** Takes the figures of the rest of the graph, while reports are about one part of it. */
  public void knowElsewhere(double value, double upper) {
    best = Math.max(best, value);
    boundElsewhere = upper;
  }

  /** Tells the listener, if this is news. Only the calling thread may do so. */
  public void report(Phase now, double value, double upperHere) {
    double upper = Math.max(upperHere, boundElsewhere);
    if (now != phase || value > best || upper < bound) {
      phase = now;
      best = Math.max(best, value);
      bound = Math.min(bound, upper);
      tell();
    }
  }

  /** Looks at the clock and the interrupt flag. Any thread may call it. */
  public boolean mustStop() {
    long now = resources.clock().getAsLong();
    if (stopped == null) {
      boolean interrupted = caller.isInterrupted();
      if (interrupted || now - started >= resources.timeLimitNanos()) {
        stoppedAt = now;
        stopped = interrupted ? Halt.Limit.INTERRUPT : Halt.Limit.TIME;
      } else if (Thread.currentThread().equals(caller) && now - lastReport > HEARTBEAT_NANOS) {
        tell();
      }
    }
    return stopped != null;
  }

  /** Throws if the run must stop. Any thread may call it. */
  public void poll() {
    if (mustStop()) {
      throw new Halt(requireNonNull(stopped));
    }
  }

  /** For a pass that ends as soon as the run must stop. */
  public LongConsumer checkpoint() {
    return new Checkpoint(this::poll);
  }

  /** For a pass without which there is no set or no bound, so that a short one is finished. */
  public LongConsumer checkpointWithGrace() {
    return new Checkpoint(this::pollWithGrace);
  }

  /** The look of {@link #checkpointWithGrace}. Any thread may call it. */
  public void pollWithGrace() {
    if (mustStop() && resources.clock().getAsLong() - stoppedAt > GRACE_NANOS) {
      poll();
    }
  }

  private void tell() {
    lastReport = resources.clock().getAsLong();
    try {
      listener.report(phase, best, Math.max(best, bound));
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
