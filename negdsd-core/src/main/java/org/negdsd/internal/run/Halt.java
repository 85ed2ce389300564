package org.negdsd.internal.run;

/**
 * Unwinds a run that has met a limit. The best set and bound are always valid when it is thrown.
 */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The limit that was met. */
  public enum Limit {
    WORK,
    TIME,
    INTERRUPT
  }

  private final Limit limit;

  Halt(Limit limit) {
    super(limit.name(), null, false, false);
    this.limit = limit;
  }

  public Limit limit() {
    return limit;
  }
}
