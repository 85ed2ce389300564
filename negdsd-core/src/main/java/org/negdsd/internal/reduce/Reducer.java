package org.negdsd.internal.reduce;

import org.negdsd.internal.bound.PositiveCut;
import org.negdsd.internal.kernel.Instance;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Stage;

/** Shrinks a problem whose sets may lose vertices. Without negative edges, this alone solves it. */
public final class Reducer {
  private final Incumbent incumbent;
  private final Budget budget;

  public Reducer(Incumbent incumbent, Budget budget) {
    this.incumbent = incumbent;
    this.budget = budget;
  }

  /** The first kernel: what the degree rule leaves of the whole graph. */
  public Kernel start() {
    incumbent.enter(Stage.REDUCE);
    Problem problem = incumbent.problem();
    return Kernel.of(problem, DegreeRule.survivors(problem, incumbent.threshold(), budget), budget);
  }

  /** Applies the degree rule and the cut until the threshold stops rising. */
  public Kernel reduce(Kernel start) {
    incumbent.enter(Stage.REDUCE);
    Kernel kernel = start;
    double price;
    do {
      price = incumbent.threshold();
      kernel =
          kernel.restrict(DegreeRule.survivors(Problem.of(kernel.rows), price, budget), budget);
      kernel = cut(kernel, price);
    } while (incumbent.threshold() > price && !incumbent.isSettled());
    return kernel;
  }

  private Kernel cut(Kernel kernel, double price) {
    Instance instance = Instance.of(kernel, price, price, budget);
    PositiveCut cut = new PositiveCut(instance.function(), budget);
    incumbent.limitSurvivors(instance.grid().density(cut.roughBound(instance.sizes())));
    cut.balance(instance.grid().price(price));
    if (cut.profit() <= 0) {
      incumbent.limitSurvivors(price);
      return kernel;
    }
    incumbent.limitSurvivors(instance.grid().density(cut.bound(instance.sizes())));
    int[] maximiser = cut.maximiser();
    Kernel smaller = kernel.restrict(maximiser, budget);
    // Required vertices tie the parts together.
    incumbent.offer(
        kernel.fixed > 0 ? kernel.lift(maximiser) : smaller.lift(Parts.densest(smaller, budget)),
        budget);
    return smaller;
  }
}
