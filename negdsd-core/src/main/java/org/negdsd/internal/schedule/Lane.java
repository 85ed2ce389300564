package org.negdsd.internal.schedule;

import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;

/** One of the two strands of work in a round. Each has its own state, incumbent and budget. */
interface Lane {
  void advance(Incumbent incumbent, long steps, Budget budget);
}
