package org.negdsd.internal.schedule;

import java.util.Optional;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;

/**
 * A strand of work that goes on from round to round. Each has its own state, incumbent and budget.
 */
interface Lane {
  /** What the lane will do in its next turn. */
  Phase phase();

  /** Works for about so many steps, on any thread. */
  void advance(Incumbent incumbent, long steps, Budget budget);

  /** A set worth searching from that has come up since the last call, if any. */
  default Optional<int[]> takeSuggestion() {
    return Optional.empty();
  }
}
