package org.negdsd.internal.schedule;

import java.util.Arrays;
import java.util.function.Consumer;
import org.negdsd.internal.bound.RoomBound;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;

/** Bounds a kernel under size limits, which the reductions could make little use of. */
final class SizeLimitBound implements RootBound {
  @Override
  public void apply(
      RootNode root, Incumbent incumbent, Consumer<int[]> suggestions, Budget budget) {
    RoundedKernel rounded = root.rounded;
    if (!rounded.kernel().problem.plan.isLimited()) {
      return;
    }
    incumbent.limitSurvivors(
        rounded.grid().density(RoomBound.density(rounded.function(), rounded.sizes(), budget)));
    // The maximisers just below and above the least size are good places to search from.
    int[][] nearest = {new int[0], new int[0]};
    root.bound(
        rounded.function(),
        incumbent,
        set -> {
          int[] lifted = rounded.kernel().lift(set);
          incumbent.offer(lifted, budget);
          nearest[lifted.length < rounded.sizes().min() ? 0 : 1] = lifted;
        },
        budget);
    Arrays.stream(nearest).forEach(suggestions);
  }
}
