package org.negdsd.internal.solve;

import java.util.Arrays;
import org.negdsd.internal.peel.Peel;
import org.negdsd.internal.peel.Trace;
import org.negdsd.internal.problem.Standing;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Parallel;
import org.negdsd.internal.run.Stage;

/** The paper's peel at several values of C, side by side. */
public final class PeelMethod implements Method {
  public static final PeelMethod CHARIKAR = new PeelMethod(1);

  private final double[] factors;

  public PeelMethod(double... factors) {
    this.factors = factors.clone();
  }

  @Override
  public void improve(Standing standing, Budget budget) {
    standing.enter(Stage.PEEL);
    Standing[] results = new Standing[factors.length];
    Arrays.setAll(results, i -> standing.copy());
    try {
      Parallel.run(
          budget.control().threads(),
          factors.length,
          i -> {
            Budget own = budget.withoutWorkLimit();
            take(Peel.run(standing.problem(), factors[i], own), results[i]);
          });
    } finally {
      // In the order given, so that ties do not depend on the threads.
      Arrays.stream(results).forEach(standing::merge);
    }
  }

  static void take(Trace trace, Standing standing) {
    standing.offer(trace.best(standing.problem()));
    standing.limit(trace.bound());
  }
}
