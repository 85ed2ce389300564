package org.negdsd.internal.solve;

import org.negdsd.internal.problem.Standing;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;

/** A way to look for a good set and a bound. */
public interface Method {
  /** Improves the standing. A {@link Halt} may cut this short at any point. */
  void improve(Standing standing, Budget budget);

  /** Whether it only peels, and so ends without trying for a proof. */
  default boolean isHeuristic() {
    return true;
  }

  /** As {@link #improve}, but a limit is an ordinary return, with some set and a finite bound. */
  default void run(Standing standing, Budget budget) {
    if (standing.problem().isContradictory()) {
      return;
    }
    Starts.boundByDegrees(standing);
    try {
      improve(standing, budget);
    } catch (Halt halt) {
      Starts.offerSmallest(standing);
    }
    if (standing.value() == Double.NEGATIVE_INFINITY) {
      Starts.offerFilled(standing, new int[0]);
    }
  }
}
