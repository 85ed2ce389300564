package org.negdsd;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** A clock for a query that moves a millisecond at each look, and otherwise only when told to. */
public final class TickingClock {
  private final AtomicLong millis = new AtomicLong();
  private final LongConsumer onLook;

  public TickingClock(LongConsumer onLook) {
    this.onLook = onLook;
  }

  public Query<Integer, ?, ?> drive(Query<Integer, ?, ?> query) {
    return query.clock(
        () -> {
          long now = tick();
          onLook.accept(now);
          return now * 1_000_000;
        });
  }

  public long tick() {
    return millis.getAndIncrement();
  }

  public long millis() {
    return millis.get();
  }
}
