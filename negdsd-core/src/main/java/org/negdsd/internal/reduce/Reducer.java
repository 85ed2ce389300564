package org.negdsd.internal.reduce;

import org.negdsd.Progress.Phase;
import org.negdsd.internal.bound.PositiveCut;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Parts;
import org.negdsd.internal.storage.Rows;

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
    incumbent.enter(Phase.REDUCE);
    Problem problem = incumbent.problem();
    return Kernel.of(problem, DegreeRule.survivors(problem, incumbent.threshold(), budget), budget);
  }

  /** Applies the degree rule and the cut until the threshold stops rising. */
  public Kernel reduce(Kernel start) {
    incumbent.enter(Phase.REDUCE);
    Kernel kernel = start;
    double price;
    do {
      price = incumbent.threshold();
      kernel = kernel.restrict(DegreeRule.survivors(kernel.unconstrained(), price, budget), budget);
      kernel = cut(kernel, price);
    } while (incumbent.threshold() > price && !incumbent.isSettled());
    return kernel;
  }

  private Kernel cut(Kernel kernel, double price) {
    RoundedKernel rounded = RoundedKernel.of(kernel, price, price, budget);
    PositiveCut cut = new PositiveCut(rounded.function(), budget);
    incumbent.limitSurvivors(rounded.grid().density(cut.roughBound(rounded.sizes())));
    cut.balance(rounded.grid().price(price));
    if (cut.profit() <= 0) {
      incumbent.limitSurvivors(price);
      return kernel;
    }
    incumbent.limitSurvivors(rounded.grid().density(cut.bound(rounded.sizes())));
    int[] maximiser = cut.maximiser();
    Kernel smaller = kernel.restrict(maximiser, budget);
    // Required vertices tie the parts together.
    incumbent.offer(
        kernel.fixed > 0 ? kernel.lift(maximiser) : smaller.lift(densestPart(smaller)), budget);
    return smaller;
  }

  /** Of the parts that no positive edge joins, as kernel ids. A union is never denser than that. */
  private int[] densestPart(Kernel kernel) {
    Rows rows = kernel.rows;
    Parts parts = new Parts(rows.size);
    for (int v = 0; v < rows.size; v++) {
      for (int i = rows.start[v]; i < rows.split[v]; i++) {
        if (rows.target[i] < v) {
          parts.join(v, rows.target[i]);
        }
      }
      budget.spend(rows.length(v) + 1L);
    }
    int[] best = new int[0];
    double most = Double.NEGATIVE_INFINITY;
    for (int[] part : parts.list()) {
      double weight = 0;
      for (int v : part) {
        weight += kernel.loop(v) + rows.positiveDegree(v) / 2;
        for (int i = rows.split[v]; i < rows.start[v + 1]; i++) {
          weight += parts.leaderOf(rows.target[i]) == part[0] ? rows.weight[i] / 2 : 0;
        }
      }
      double value = kernel.problem.objective.ofNet(weight, part.length);
      if (value > most) {
        most = value;
        best = part;
      }
    }
    return best;
  }
}
