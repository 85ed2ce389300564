package org.negdsd.internal.peel;

import java.util.Optional;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;

/** A peel under way. Only one thread at a time may use it and its budget. */
public interface Peeling {
  /** Scores the vertices. */
  static Peeling start(Problem problem, double c, Budget budget) {
    return UnitPeel.suits(problem, c, budget)
        ? new UnitPeel(problem, budget)
        : new Peel(problem, c, budget);
  }

  /** Removes up to so many vertices, and returns the trace once that was the last. */
  Optional<Trace> advance(int count);
}
