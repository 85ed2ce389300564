package org.negdsd.internal.reduce;

import com.google.common.primitives.Doubles;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.bound.PositiveCut;
import org.negdsd.internal.kernel.Grid;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Parts;
import org.negdsd.internal.storage.Rows;

/** Shrinks a problem whose sets may lose vertices. Without negative edges, this alone solves it. */
public final class Reducer {
  /**
   * A bound from above falls by this factor at a time, and to no less than this share of the first.
   */
  private static final double DESCENT = 0.8;

  private static final double LOWEST_SHARE = 1e-6;

  private final Incumbent incumbent;
  private final Budget budget;

  public Reducer(Incumbent incumbent, Budget budget) {
    this.incumbent = incumbent;
    this.budget = budget;
  }

  /**
   * What the degree rule and the cut leave at one price. They need no more if weights then fall.
   */
  public static int[] survivorsAt(Problem problem, double price, Budget budget) {
    Kernel kernel = Kernel.of(problem, DegreeRule.survivors(problem, price, budget), budget);
    RoundedKernel rounded = RoundedKernel.of(kernel, price, price, budget);
    PositiveCut cut = new PositiveCut(rounded.function(), budget);
    cut.balance(rounded.grid().price(price));
    return cut.profit() <= 0 ? new int[0] : kernel.lift(cut.maximiser());
  }

  /** The first kernel: what the rules on degrees leave of the whole graph. */
  public Kernel start() {
    return Kernel.of(incumbent.problem(), survivors(), budget);
  }

  /** The vertices of that kernel. */
  public int[] survivors() {
    incumbent.enter(Phase.REDUCE);
    return survivors(incumbent.problem(), incumbent.threshold());
  }

  private int[] survivors(Problem problem, double price) {
    int[] survivors = DegreeRule.survivors(problem, price, budget);
    return incumbent.problem().plan.countsCommonNeighbours(() -> problem.rows.length(survivors))
        ? CommonNeighbourRule.survivors(problem, survivors, price, budget)
        : survivors;
  }

  /**
   * Refutes ever lower prices, down to the greatest density of the positive edges. Their kernels
   * are small, where the one at the threshold can be most of the graph.
   */
  public void boundFromAbove() {
    Problem problem = incumbent.problem();
    double price = incumbent.bound();
    double lowest = Doubles.max(incumbent.threshold(), LOWEST_SHARE * price, Double.MIN_NORMAL);
    while (incumbent.bound() <= price && DESCENT * price > lowest) {
      price *= DESCENT;
      RoundedKernel rounded =
          RoundedKernel.of(
              Kernel.of(problem, DegreeRule.survivors(problem, price, budget), budget),
              price,
              incumbent.bound(),
              budget);
      Grid grid = rounded.grid();
      double least =
          new PositiveCut(rounded.function(), budget)
              .leastBound(grid.price(price), grid.maxPrice(), rounded.sizes(), set -> {});
      incumbent.limit(Math.max(price, grid.density(least)));
    }
  }

  /** Applies the degree rule and the cut until the threshold stops rising. */
  public Kernel reduce(Kernel start) {
    incumbent.enter(Phase.REDUCE);
    Kernel kernel = start;
    double price;
    boolean isFirst = true;
    do {
      price = incumbent.threshold();
      kernel = kernel.restrict(survivors(kernel.unconstrained(), price), budget);
      if (isFirst && kernel.problem.plan.searchesByFlows(kernel.rows.entries())) {
        Absorption.apply(kernel, incumbent, budget);
      }
      if (incumbent.isSettled()) {
        return kernel;
      }
      isFirst = false;
      kernel = cut(kernel, price);
    } while (incumbent.threshold() > price && !incumbent.isSettled());
    return kernel;
  }

  private Kernel cut(Kernel kernel, double price) {
    RoundedKernel rounded = RoundedKernel.of(kernel, price, price, budget);
    PositiveCut cut = new PositiveCut(rounded.function(), budget);
    incumbent.limitSurvivors(rounded.grid().density(cut.roughBound(rounded)));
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

  /**
   * The parts that no edge joins which outweighs the pair penalty. A union is never better than the
   * best.
   */
  public Parts parts(Kernel kernel) {
    Rows rows = kernel.rows;
    Parts parts = new Parts(rows.size);
    for (int v = 0; v < rows.size; v++) {
      for (int i = rows.start[v]; i < rows.split[v]; i++) {
        if (rows.target[i] < v && rows.weight(i) > kernel.problem.objective.pairPenalty()) {
          parts.join(v, rows.target[i]);
        }
      }
      budget.spend(rows.length(v) + 1L);
    }
    return parts;
  }

  /** Of those parts, as kernel ids. */
  private int[] densestPart(Kernel kernel) {
    Rows rows = kernel.rows;
    Parts parts = parts(kernel);
    int[] best = new int[0];
    double most = Double.NEGATIVE_INFINITY;
    for (int[] part : parts.list()) {
      double weight = 0;
      for (int v : part) {
        weight += kernel.loop(v) + rows.positiveDegree(v) / 2;
        for (int i = rows.split[v]; i < rows.start[v + 1]; i++) {
          weight += parts.leaderOf(rows.target[i]) == part[0] ? rows.weight(i) / 2 : 0;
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
