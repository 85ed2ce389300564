package org.negdsd.internal.method;

import java.util.Optional;
import org.negdsd.internal.connect.Connector;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.start.InitialSets;

/** Runs a method on a problem whose sets must be connected. */
final class ConnectedMethod implements Method {
  private final Method method;

  ConnectedMethod(Method method) {
    this.method = method;
  }

  @Override
  public boolean isHeuristic() {
    return method.isHeuristic();
  }

  @Override
  public void improve(Incumbent incumbent, Budget budget) {
    Problem problem = incumbent.problem();
    InitialSets.offerSmallest(incumbent);
    if (problem.withAnyShape().plan.allowsSplitting()) {
      // No set is better than the best of its parts, and each part is allowed.
      method.run(incumbent.forAnyShape(problem.withAnyShape(), true), budget);
      return;
    }
    Optional<Connector> connector = Connector.start(incumbent, budget);
    if (connector.isEmpty()) {
      return;
    }
    if (method.isHeuristic()) {
      connector.get().peel(method::run);
      return;
    }
    try {
      connector.get().solve(method::run, problem.plan.usualSteps(budget) / 2);
    } catch (Halt halt) {
      if (halt.limit() != Halt.Limit.WORK) {
        throw halt;
      }
      // The solver promises to be no worse than Charikar's peel.
      new ConnectedMethod(PeelMethod.CHARIKAR.suitedTo(problem.withAnyShape()))
          .improve(incumbent, budget);
    }
  }
}
