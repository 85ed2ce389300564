package org.negdsd.internal.reduce;

import org.negdsd.internal.bound.PositiveCut;
import org.negdsd.internal.kernel.Instance;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Standing;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Stage;

/** Shrinks a problem whose sets may lose vertices. Without negative edges, this alone solves it. */
public final class Reducer {
  private final Standing standing;
  private final Budget budget;

  public Reducer(Standing standing, Budget budget) {
    this.standing = standing;
    this.budget = budget;
  }

  /** The first kernel: what the degree rule leaves of the whole graph. */
  public Kernel start() {
    standing.enter(Stage.REDUCE);
    Problem problem = standing.problem();
    return Kernel.of(problem, DegreeRule.survivors(problem, standing.threshold(), budget), budget);
  }

  /** Applies the degree rule and the cut until the threshold stops rising. */
  public Kernel reduce(Kernel start) {
    standing.enter(Stage.REDUCE);
    Kernel kernel = start;
    double price;
    do {
      price = standing.threshold();
      kernel =
          kernel.restrict(DegreeRule.survivors(Problem.of(kernel.rows), price, budget), budget);
      kernel = cut(kernel, price);
    } while (standing.threshold() > price && !standing.isSettled());
    return kernel;
  }

  private Kernel cut(Kernel kernel, double price) {
    Instance instance = Instance.of(kernel, price, price, budget);
    PositiveCut cut = new PositiveCut(instance.function(), budget);
    standing.limitSurvivors(instance.grid().density(cut.roughBound(instance.sizes())));
    cut.balance(instance.grid().price(price));
    if (cut.profit() <= 0) {
      standing.limitSurvivors(price);
      return kernel;
    }
    standing.limitSurvivors(instance.grid().density(cut.bound(instance.sizes())));
    int[] maximiser = cut.maximiser();
    Kernel smaller = kernel.restrict(maximiser, budget);
    // Required vertices tie the parts together.
    standing.offer(
        kernel.fixed > 0 ? kernel.lift(maximiser) : smaller.lift(Parts.densest(smaller, budget)),
        budget);
    return smaller;
  }
}
