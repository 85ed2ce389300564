package org.negdsd.internal.method;

import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;

/** A sorted set (empty if none was found), its value, and a bound on every allowed set. */
@SuppressWarnings(
    "ArrayRecordComponent") // Answers are never compared, and the array never changes.
public record Answer(int[] set, double value, double bound) {
  /** Runs a method on a problem, reporting to the run's listener. */
  public static Answer of(Method method, Problem problem, Budget budget) {
    Incumbent incumbent =
        new Incumbent(problem, Double.NEGATIVE_INFINITY, budget.control()::report);
    (problem.isCapped() ? new CapMethod(method) : method).run(incumbent, budget);
    return new Answer(incumbent.best(), incumbent.value(), incumbent.bound());
  }
}
