package org.negdsd.testing;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Resources;

/** What a host program may give a run, or do to it. */
public final class Hosts {
  /** As many threads as are asked for. */
  public static final Executor POOL =
      Executors.newCachedThreadPool(new ThreadFactoryBuilder().setDaemon(true).build());

  private static final Executor ONE_THREAD =
      Executors.newSingleThreadExecutor(new ThreadFactoryBuilder().setDaemon(true).build());

  private Hosts() {}

  public static Stream<Named<Executor>> executors() {
    return Stream.of(
        Named.of("roomy", POOL),
        Named.of("one thread", ONE_THREAD),
        Named.of("never gets to it", task -> {}),
        Named.of("runs it on the caller", Runnable::run),
        Named.of(
            "rejects",
            task -> {
              throw new RejectedExecutionException();
            }));
  }

  public static Resources on(int threads) {
    return Resources.defaults().withThreads(threads).withExecutor(POOL);
  }

  public static Budget budget(Resources resources, long steps) {
    return new Budget(new Control(resources, Control.Listener.SILENT), steps);
  }

  public static Budget budget(int threads) {
    return budget(on(threads), Budget.UNLIMITED);
  }

  /** The threads that the library has started and that still live. */
  public static long ownThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("negdsd"))
        .count();
  }

  /** Throws a checked exception past the compiler, as Kotlin and Scala do. */
  @SuppressWarnings("unchecked")
  public static <R, T extends Throwable> R raise(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
