package org.negdsd.internal.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Tally;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Halt;

/**
 * Finds the corners of the curve. Between two corners it solves at the slope of their chord, which
 * gives a new corner or proves that none is there. The stretch whose bound stands highest above its
 * chord goes first.
 */
public final class CurveSearch {
  /** Where every set has a cost, two costs can be this many times closer than a cost is to zero. */
  private static final double FINER = 1e9;

  /** A hasty try gets one in so many of a solve's steps. */
  private static final int HASTY_PART = 2;

  private final Problem problem;
  private final Rate meaning;
  private final Method method;
  private final Supplier<Budget> budgets;
  private final Control control;
  private final Lines lines = new Lines();
  private final List<Point> found = new ArrayList<>();
  private boolean knowsLeastCost;

  /** The rates of one graph are about equally hard, so one failure ends the hasty tries. */
  private boolean hasteHasPaid;

  /** Each solve takes a fresh budget. */
  public CurveSearch(Problem problem, Rate meaning, Method method, Supplier<Budget> budgets) {
    this.problem = problem;
    this.meaning = meaning;
    this.method = method;
    this.budgets = budgets;
    control = budgets.get().control();
    hasteHasPaid = !method.isHeuristic() && !problem.plan.isThrifty();
  }

  /** Goes on until the curve is complete, has more than so many groups, or the run must stop. */
  public Curve trace(int count) {
    solve(0, Optional.empty());
    if (lines.valueBound(0) > Double.NEGATIVE_INFINITY) {
      findCheapest();
    }
    while (!control.mustStop()) {
      List<Point> hull = Point.hull(found);
      boolean hasRoom = hull.stream().filter(Point::isListed).count() <= count;
      boolean solvedAnother = (hasRoom && splitOnce(hull)) || confirmRichest(hull);
      if (!solvedAnother) {
        break;
      }
    }
    return new Curve(problem, meaning, Point.hull(found), count, lines, knowsLeastCost);
  }

  private void findCheapest() {
    double richest = lines.valueBound(0);
    for (double factor : new double[] {1, FINER}) {
      double rate;
      try {
        rate = meaning.steep(problem, richest, factor, budgets.get().withoutWorkLimit());
      } catch (Halt halt) {
        return;
      }
      boolean settled = rate == 0 || solve(rate, Optional.empty());
      boolean free = found.stream().anyMatch(point -> point.cost() == 0);
      knowsLeastCost = free || settled;
      if (free || meaning == Rate.PAIRS || !settled) {
        return;
      }
    }
  }

  /** Returns false if every stretch is proved or has been tried. */
  private boolean splitOnce(List<Point> hull) {
    int best = -1;
    double most = 0;
    for (int i = 0; i + 1 < hull.size(); i++) {
      double slope = hull.get(i).slopeTo(hull.get(i + 1));
      double excess = lines.valueBound(slope) - hull.get(i + 1).thresholdAt(slope);
      if (excess > most && !lines.has(slope)) {
        most = excess;
        best = i;
      }
    }
    if (best >= 0) {
      solve(hull.get(best).slopeTo(hull.get(best + 1)), Optional.of(hull.get(best + 1)));
    }
    return best >= 0;
  }

  /**
   * At the rate 0 a cost counts for nothing, so no query at that rate would find this end again.
   */
  private boolean confirmRichest(List<Point> hull) {
    if (hull.size() < 2 || lines.ratesIn(0, lastSlope(hull)).anyMatch(rate -> rate > 0)) {
      return false;
    }
    double rate = Curve.shortest(0, lastSlope(hull) / 50);
    if (lines.has(rate)) {
      return false;
    }
    solve(rate, Optional.empty());
    return true;
  }

  private static double lastSlope(List<Point> hull) {
    return hull.get(hull.size() - 2).slopeTo(hull.get(hull.size() - 1));
  }

  /**
   * Returns whether the rate is settled.
   *
   * @param toBeat the dearer end of a chord. Its value may be zero, where no relative gap can be
   *     proved.
   */
  private boolean solve(double rate, Optional<Point> toBeat) {
    control.startGroup();
    Problem rated = problem.with(meaning.at(rate, problem.objective));
    double floor = toBeat.map(point -> point.thresholdAt(rate)).orElse(Double.NEGATIVE_INFINITY);
    Incumbent incumbent = Incumbent.forBestAbove(rated, floor, control::report);
    found.stream()
        .max(Comparator.comparingDouble(point -> point.valueAt(rate)))
        .ifPresent(point -> incumbent.offer(point.set()));
    incumbent.limit(lines.valueBound(rate));
    double known = incumbent.value();
    Budget budget = budgets.get();
    if (hasteHasPaid) {
      Budget share = budget.share(rated.plan.usualSteps(budget) / HASTY_PART);
      method.suitedTo(rated).run(incumbent.forSameObjective(rated.hasty()), share);
      budget.absorb(share);
      hasteHasPaid = incumbent.isSettled();
    }
    if (!hasteHasPaid) {
      method.suitedTo(rated).run(incumbent, budget);
    }
    lines.add(rate, incumbent.bound());
    if (incumbent.value() > known) {
      int[] set = incumbent.best();
      Tally tally = Tally.of(problem.rows, set);
      double gain = meaning.at(0, problem.objective).value(tally, set.length);
      found.add(new Point(set, gain + 0.0, meaning.cost(tally, set.length) + 0.0));
    }
    return incumbent.isSettled();
  }
}
