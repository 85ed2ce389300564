package org.negdsd.internal.run;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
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

  public Resources withTimeLimit(Duration limit) {
    checkArgument(!limit.isNegative(), "the time limit must not be negative, but is %s", limit);
    return new Resources(
        TimeUnit.NANOSECONDS.convert(limit), clock, threads, executor, memoryLimit);
  }

  public Resources withClock(LongSupplier newClock) {
    return new Resources(timeLimitNanos, newClock, threads, executor, memoryLimit);
  }

  public Resources withThreads(int count) {
    checkArgument(count > 0, "threads must be at least 1, but is %s", count);
    return new Resources(timeLimitNanos, clock, count, executor, memoryLimit);
  }

  public Resources withMemoryLimit(long bytes) {
    checkArgument(bytes >= 0, "the memory limit must not be negative, but is %s", bytes);
    return new Resources(timeLimitNanos, clock, threads, executor, bytes);
  }

  public Resources withExecutor(Executor newExecutor) {
    return new Resources(timeLimitNanos, clock, threads, newExecutor, memoryLimit);
  }
}
