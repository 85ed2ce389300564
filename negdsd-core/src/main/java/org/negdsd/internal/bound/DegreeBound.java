package org.negdsd.internal.bound;

import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.shared.Up;

/** The bound that every run starts from, in one pass over the vertices. */
public final class DegreeBound {
  private DegreeBound() {}

  /** No set is denser than the greatest positive degree. */
  public static void apply(Incumbent incumbent) {
    Problem problem = incumbent.problem();
    incumbent.limit(Up.add(greatest(problem), problem.objective.shift()));
  }

  private static double greatest(Problem problem) {
    if (!problem.rows.mayHaveLoops() && problem.constraints.freeCount() == problem.rows.size) {
      return problem.rows.greatestDegree;
    }
    double most = Double.NEGATIVE_INFINITY;
    for (int v = 0; v < problem.rows.size; v++) {
      double degree = problem.rows.positiveDegree(v);
      double loop = problem.rows.loop(v, problem.objective.scale());
      if (degree + loop >= most
          && (problem.constraints.isFree(v) || problem.constraints.isRequired(v))) {
        most = Math.max(most, Up.add(degree, loop));
      }
    }
    return most;
  }
}
