package org.negdsd.internal.method;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.peel.Trace;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;

/** A peel in an order that the user gives. */
public final class OrderMethod implements Method {
  private final BiFunction<Problem, Control, int[]> ordering;

  /**
   * The function returns some vertices of the graph once each, and all the free ones among them.
   */
  public OrderMethod(BiFunction<Problem, Control, int[]> ordering) {
    this.ordering = ordering;
  }

  @Override
  public void improve(Incumbent incumbent, Budget budget) {
    incumbent.enter(Phase.PEEL);
    Budget own = budget.withoutWorkLimit();
    own.spend(1);
    Problem problem = incumbent.problem();
    int[] free =
        Arrays.stream(ordering.apply(problem, budget.control()))
            .filter(problem.constraints::isFree)
            .toArray();
    PeelMethod.take(Trace.along(problem, free, own), incumbent);
  }
}
