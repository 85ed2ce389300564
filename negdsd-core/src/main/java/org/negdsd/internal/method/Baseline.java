package org.negdsd.internal.method;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.peel.Peel;
import org.negdsd.internal.peel.Trace;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.run.Parallel;

/** Charikar's peel of the whole graph, which an unproved answer must be no worse than. */
final class Baseline {
  /** From this size on, the peel takes long enough to be worth a thread of its own. */
  private static final int LARGE = 2_000_000;

  private final Incumbent incumbent;
  private final Budget budget;
  private boolean done;

  Baseline(Incumbent incumbent, Budget budget) {
    this.incumbent = incumbent;
    this.budget = budget;
  }

  /** Peels, unless that is done or there is no need. */
  void ensure() {
    if (!done && !incumbent.isSettled()) {
      PeelMethod.CHARIKAR.improve(incumbent, budget);
      done = true;
    }
  }

  /**
   * Runs the first reduction, and on a large graph peels meanwhile. The peel counts only if the
   * reduction leaves the question open, so threads do not change the answer.
   */
  Kernel alongside(Supplier<Kernel> reduction) {
    if (done || incumbent.problem().rows.entries() < LARGE) {
      return reduction.get();
    }
    Budget own = budget.withoutWorkLimit();
    AtomicReference<@Nullable Kernel> kernel = new AtomicReference<>();
    AtomicReference<@Nullable Trace> trace = new AtomicReference<>();
    Parallel.run(
        budget.control().threads(),
        2,
        task -> {
          if (task == 1) {
            peelUnlessCancelled(own, trace);
            return;
          }
          try {
            kernel.set(reduction.get());
          } finally {
            if (kernel.get() == null || incumbent.isSettled()) {
              own.cancel();
            }
          }
        });
    Trace peeled = trace.get();
    if (peeled != null && !incumbent.isSettled()) {
      PeelMethod.take(peeled, incumbent);
      done = true;
    }
    return requireNonNull(kernel.get());
  }

  private void peelUnlessCancelled(Budget own, AtomicReference<@Nullable Trace> trace) {
    try {
      trace.set(Peel.run(incumbent.problem(), 1, own));
    } catch (Halt halt) {
      if (halt.limit() != Halt.Limit.WORK) {
        throw halt;
      }
    }
  }
}
