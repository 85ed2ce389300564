package org.negdsd.internal.schedule;

import java.util.Optional;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;

/**
 * A strand of work that goes on from round to round. Each has its own state, incumbent and budget.
 */
interface Lane {
  /**
   * How the work stands before a round.
   *
   * @param flowsAreOutclassed whether the eigenvalue bound is far ahead of the linear programs
   * @param searchIsIdle whether a thrifty run has just gained nothing by searching
   */
  record Round(boolean flowsAreOutclassed, boolean searchIsIdle) {}

  /** Whether the lane leaves this round to the others. */
  default boolean sitsOut(Round round) {
    return false;
  }

  /** What the lane will do in its next turn. */
  Phase phase();

  /** Works for about so many steps, on any thread. */
  void advance(Incumbent incumbent, long steps, Budget budget);

  /** A set worth searching from that has come up since the last call, if any. */
  default Optional<int[]> takeSuggestion() {
    return Optional.empty();
  }
}
