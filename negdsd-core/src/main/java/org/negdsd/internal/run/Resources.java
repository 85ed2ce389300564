package org.negdsd.internal.run;

import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What one run may take of its host.
 *
 * @param clock tells nanoseconds; only tests replace it
 * @param executor null if the run starts threads of its own
 */
public record Resources(
    long timeLimitNanos, LongSupplier clock, int threads, @Nullable Executor executor) {

  public static Resources defaults() {
    return new Resources(
        Long.MAX_VALUE, System::nanoTime, Runtime.getRuntime().availableProcessors(), null);
  }

  public Resources withTimeLimit(long nanos) {
    return new Resources(nanos, clock, threads, executor);
  }

  public Resources withClock(LongSupplier newClock) {
    return new Resources(timeLimitNanos, newClock, threads, executor);
  }

  public Resources withThreads(int count) {
    return new Resources(timeLimitNanos, clock, count, executor);
  }

  public Resources withExecutor(Executor newExecutor) {
    return new Resources(timeLimitNanos, clock, threads, newExecutor);
  }
}
