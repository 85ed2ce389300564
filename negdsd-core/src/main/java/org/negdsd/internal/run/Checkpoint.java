package org.negdsd.internal.run;

import java.util.function.LongConsumer;

/**
 * Lets a limit end a pass that no {@link Budget} pays for, such as a copy of the graph. It takes
 * the steps done, and looks far more often than a budget, since a step may call the user's code.
 */
public final class Checkpoint implements LongConsumer {
  /** For passes that are no part of a run. */
  public static final LongConsumer NONE = steps -> {};

  private static final int STEPS_PER_LOOK = 512;

  /** Implemented by edges whose assembly into a graph is such a pass. */
  public interface Holder {
    LongConsumer checkpoint();
  }

  private final Runnable look;
  private long steps;

  Checkpoint(Runnable look) {
    this.look = look;
  }

  /** Throws {@link Halt} if the pass must end. For one thread only. */
  @Override
  public void accept(long more) {
    steps += more;
    if (steps >= STEPS_PER_LOOK) {
      steps = 0;
      look.run();
    }
  }
}
