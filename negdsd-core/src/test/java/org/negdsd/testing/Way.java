package org.negdsd.testing;

import org.negdsd.TinyThresholds;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.method.Solver;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Tactics;
import org.negdsd.internal.run.Techniques;
import org.negdsd.internal.shared.Solution;

/** The solver under some tactics. */
public record Way(Tactics tactics) implements Method {
  /** Takes every graph for a large one. */
  public static final Way LARGE = new Way(new Tactics(Techniques.ALL, TinyThresholds.LEAST, false));

  /** With these techniques, and for half of the seeds with tiny thresholds. */
  public static Way of(Techniques techniques, long seed) {
    return new Way(new Tactics(techniques, TinyThresholds.orStandard(seed), false));
  }

  public static Way of(Techniques techniques) {
    return new Way(new Tactics(techniques, Tactics.THOROUGH.thresholds(), false));
  }

  public Problem planned(Problem problem) {
    return new Problem(problem.rows, problem.objective, problem.constraints, tactics);
  }

  @Override
  public Solution solve(Problem problem, Budget budget) {
    return Solver.FULL.solve(planned(problem), budget);
  }

  @Override
  public void improve(Incumbent incumbent, Budget budget) {
    throw new UnsupportedOperationException("an incumbent's problem has its tactics already");
  }
}
