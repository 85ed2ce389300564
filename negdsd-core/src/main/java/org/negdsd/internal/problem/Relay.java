package org.negdsd.internal.problem;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Carries what an {@link Incumbent} finds to the question that depends on it. Proofs travel this
 * way alone, and never through a listener, which is only for display.
 *
 * @param sets takes each better set
 * @param bounds takes each tighter bound on all sets that the incumbent's problem allows
 */
public record Relay(Consumer<int[]> sets, DoubleConsumer bounds) {
  public static final Relay NONE = ofBounds(upper -> {});

  public static Relay ofBounds(DoubleConsumer bounds) {
    return new Relay(set -> {}, bounds);
  }
}
