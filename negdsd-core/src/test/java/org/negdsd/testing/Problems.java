package org.negdsd.testing;

import java.util.BitSet;
import org.negdsd.internal.problem.Constraints;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.storage.Rows;

/** Problems of plain density. */
public final class Problems {
  private Problems() {}

  public static Problem of(Rows rows) {
    return Problem.of(rows);
  }

  public static Problem of(Rows rows, Sizes sizes, int[] required, BitSet removed) {
    return of(rows).on(rows, Objective.DENSITY, Constraints.of(rows, sizes, required, removed));
  }
}
