package org.negdsd.internal.search;

import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;

/** A local search that goes on where it left off. */
public interface Search {
  /** Of the suggestions that wait for their turn, the newest so many are kept. */
  int MAX_SUGGESTIONS = 64;

  /** Searches for about so many steps, and offers what it finds. */
  void advance(Incumbent incumbent, long steps, Budget budget);

  /** Names a set of the problem's vertices to start from soon. */
  void suggest(int[] set);

  /** A search of the same kind with other random choices, which may run beside this one. */
  Search fork();
}
