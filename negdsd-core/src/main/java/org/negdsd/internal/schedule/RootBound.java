package org.negdsd.internal.schedule;

import java.util.function.Consumer;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;

/** A bound that is worked out once for each kernel, before any branching. */
interface RootBound {
  /**
   * Lowers the incumbent's bound, if it applies to the problem.
   *
   * @param suggestions takes sets that are worth searching from
   */
  void apply(RootNode root, Incumbent incumbent, Consumer<int[]> suggestions, Budget budget);
}
