package org.negdsd.spark.internal;

import org.negdsd.StopReason;

/** Unwinds a run whose time is up, or whose thread was interrupted. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final StopReason reason;

  Stopped(StopReason reason) {
    super(reason.name(), null, false, false);
    this.reason = reason;
  }

  public StopReason reason() {
    return reason;
  }
}
