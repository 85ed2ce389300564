package org.negdsd.examples.process;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;

/** Turns Ctrl-C into an interrupt, and keeps the JVM alive until the answer so far is printed. */
public final class CtrlC {
  private static final int PATIENCE_SECONDS = 15;
  private static volatile boolean solving;

  private final Thread main = Thread.currentThread();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile int code;

  private CtrlC() {}

  public static CtrlC install() {
    CtrlC handler = new CtrlC();
    Runtime.getRuntime().addShutdownHook(new Thread(handler::waitForAnswer));
    return handler;
  }

  /** From here on there is an answer worth waiting for. */
  public static void solvingStarts() {
    solving = true;
  }

  public void finish(int exitCode) {
    code = exitCode;
    finished.countDown();
  }

  private void waitForAnswer() {
    if (solving && finished.getCount() > 0) {
      main.interrupt();
      if (Uninterruptibles.awaitUninterruptibly(finished, Duration.ofSeconds(PATIENCE_SECONDS))) {
        Runtime.getRuntime().halt(code);
      }
    }
  }
}
