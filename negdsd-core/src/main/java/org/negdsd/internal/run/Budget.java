package org.negdsd.internal.run;

/**
 * Counts one thread's work in steps, each about one visit to an edge. Steps do not depend on the
 * clock, so a run that is cut by them repeats exactly.
 */
public final class Budget {
  public static final long UNLIMITED = Long.MAX_VALUE / 4;
  private static final long POLL_STEPS = 1 << 16;

  private final Control control;
  private final long limit;
  private long spent;
  private long nextCheck;
  private volatile boolean cancelled;

  public Budget(Control control, long limit) {
    this.control = control;
    this.limit = Math.min(limit, UNLIMITED);
  }

  public static Budget unlimited() {
    return new Budget(Control.unlimited(), UNLIMITED);
  }

  public Control control() {
    return control;
  }

  public Workers workers() {
    return control.workers();
  }

  public long spent() {
    return spent;
  }

  public long remaining() {
    return Math.max(0, limit - spent);
  }

  /** Counts work, and throws {@link Halt} if any limit is met. */
  public void spend(long steps) {
    spent += steps;
    if (spent >= nextCheck) {
      control.poll();
      if (spent > limit || cancelled) {
        throw new Halt(Halt.Limit.WORK);
      }
      nextCheck = Math.min(limit + 1, spent + POLL_STEPS);
    }
  }

  /**
   * Pays for a pass over rows that takes so many steps, and runs it on all threads. Its pieces must
   * not touch each other's results.
   */
  public void pass(int rows, long steps, Workers.Pass pass) {
    spend(steps);
    workers()
        .inPieces(
            rows,
            steps,
            (from, to) -> {
              if (to - from < rows) {
                control.poll();
              }
              pass.over(from, to);
            });
  }

  /** A budget for a part of the work, or for another thread; {@link #absorb} it afterwards. */
  public Budget share(long steps) {
    return new Budget(control, Math.min(steps, remaining()));
  }

  /** Makes this budget throw at its next check. Any thread may call it. */
  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }

  public void absorb(Budget share) {
    spent += share.spent;
  }

  /** A budget that heeds only the clock and the interrupt. */
  public Budget withoutWorkLimit() {
    return new Budget(control, UNLIMITED);
  }
}
