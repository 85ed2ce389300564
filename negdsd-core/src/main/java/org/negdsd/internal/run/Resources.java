package org.negdsd.internal.run;

import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What one run may take of its host.
 *
 * @param clock tells nanoseconds; only tests replace it
 * @param executor null if the run starts threads of its own
 * @param memoryLimit the bytes for all of {@link MemoryUse} together
 */
public record Resources(
    long timeLimitNanos,
    LongSupplier clock,
    int threads,
    @Nullable Executor executor,
    long memoryLimit) {

  /** By default, so many runs at their limit fill the heap. */
  private static final int RUNS_PER_HEAP = 10;

  public static Resources defaults() {
    return new Resources(
        Long.MAX_VALUE,
        System::nanoTime,
        Runtime.getRuntime().availableProcessors(),
        null,
        Runtime.getRuntime().maxMemory() / RUNS_PER_HEAP);
  }

  public Resources withTimeLimit(long nanos) {
    return new Resources(nanos, clock, threads, executor, memoryLimit);
  }

  public Resources withClock(LongSupplier newClock) {
    return new Resources(timeLimitNanos, newClock, threads, executor, memoryLimit);
  }

  public Resources withThreads(int count) {
    return new Resources(timeLimitNanos, clock, count, executor, memoryLimit);
  }

  public Resources withMemoryLimit(long bytes) {
    return new Resources(timeLimitNanos, clock, threads, executor, bytes);
  }

  public Resources withExecutor(Executor newExecutor) {
    return new Resources(timeLimitNanos, clock, threads, newExecutor, memoryLimit);
  }
}
