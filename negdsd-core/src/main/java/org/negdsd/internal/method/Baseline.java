package org.negdsd.internal.method;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.peel.Peel;
import org.negdsd.internal.peel.Trace;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.run.Workers;

/** Charikar's peel of the whole graph, which an unproved answer must be no worse than. */
final class Baseline {
  private Baseline() {}

  /**
   * Solves, and on a large graph peels meanwhile. The peel counts only at the end, and only if the
   * question is still open, so threads do not change the answer.
   */
  static void alongside(Runnable solve, Incumbent incumbent, Budget budget) {
    Budget own = budget.withoutWorkLimit();
    AtomicReference<@Nullable Trace> trace = new AtomicReference<>();
    Workers workers = incumbent.problem().plan.isSlowToPass() ? budget.workers() : Workers.alone();
    try {
      workers.run(
          2,
          task -> {
            if (task == 1) {
              peelUnlessCancelled(incumbent.problem(), own, trace);
              return;
            }
            boolean open = false;
            try {
              solve.run();
              open = !incumbent.isSettled();
            } finally {
              if (!open) {
                own.cancel();
              }
            }
          });
    } finally {
      Trace peeled = trace.get();
      if (peeled != null && !incumbent.isSettled()) {
        PeelMethod.take(peeled, incumbent);
      }
    }
  }

  private static void peelUnlessCancelled(
      Problem problem, Budget own, AtomicReference<@Nullable Trace> trace) {
    try {
      if (!own.isCancelled()) {
        trace.set(Peel.run(problem, 1, own));
      }
    } catch (Halt halt) {
      if (halt.limit() != Halt.Limit.WORK) {
        throw halt;
      }
    }
  }
}
