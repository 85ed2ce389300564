package org.negdsd.internal.solve;

import org.negdsd.internal.problem.Standing;
import org.negdsd.internal.run.Budget;

/** One of the two strands of work in a round. Each has its own state, standing and budget. */
interface Lane {
  void advance(Standing standing, long steps, Budget budget);
}
