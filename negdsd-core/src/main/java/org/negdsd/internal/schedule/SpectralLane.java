package org.negdsd.internal.schedule;

import org.negdsd.Progress.Phase;
import org.negdsd.internal.branch.SpectralTree;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.linear.Products;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.spectral.Costs;

/**
 * Gives the eigenvalue bound as much of each round as it earns. It runs after the other lanes and
 * not beside them, since it has work for all threads.
 */
final class SpectralLane {
  /** Linear programs prove most graphs within so many steps, or come within this relative gap. */
  private static final long HEAD_START = 60_000_000;

  private static final double WIDE_GAP = 0.04;

  /** After so many steps without a proof, it is tried at any gap. */
  private static final long LONG_RUN = 500_000_000;

  /** On a dense kernel with such a gap, it goes first. */
  private static final double HOPELESS_GAP = 1;

  /** It takes about so many turns to overtake the linear program. */
  private static final int TRIAL_TURNS = 40;

  /** Its steps for each step of another lane, while it leads or is on trial, and else. */
  private static final double LEADING_SHARE = 8;

  private static final double TRAILING_SHARE = 0.25;

  private final RootNode root;
  private final Quadratic function;
  private final SpectralTree tree;
  private final boolean fits;
  private final long startedAt;
  private double lastGap = Double.POSITIVE_INFINITY;
  private int turns;
  private long credit;

  /** The relative gap that the other bounds left when it went first; zero if it did not. */
  private double firstGap;

  SpectralLane(RootNode root, SpectralTree tree, Budget budget) {
    this.root = root;
    this.tree = tree;
    function = root.rounded.function();
    fits =
        !root.rounded.kernel().problem.plan.isHasty()
            && function.hasNegativeEdge()
            && Costs.fitsInMemory(function, budget);
    startedAt = budget.spent();
  }

  /** On a dense kernel, the plain matrix often gives a far better bound than any flow. */
  void open(Incumbent incumbent, Budget budget) {
    double gap = gap(incumbent.bound(), incumbent);
    if (fits
        && !incumbent.isSettled()
        && function.size >= incumbent.problem().plan.thresholds().verticesBeyondFlows()
        && Products.isDense(function.size, function.edges)
        && gap > HOPELESS_GAP
        && budget.remaining() > 2 * Costs.certificate(function.size, function.edges)) {
      firstGap = gap;
      step(incumbent, budget);
      step(incumbent, budget);
      secure(incumbent, true, budget);
    }
  }

  /** Whether it is so far ahead that tightening the linear program is seldom worth a turn. */
  boolean outclassesFlows(Incumbent incumbent) {
    return gap(tree.outlook(), incumbent) < firstGap / 2 && leads(incumbent);
  }

  /** Takes its part of a round in which each other lane had so many steps. */
  void advance(Incumbent incumbent, long steps, Budget budget) {

    if (incumbent.isSettled() || (turns == 0 && !isDue(incumbent, budget))) {
      return;
    }
    boolean favoured = isFavoured(incumbent);
    credit += (long) (steps * (favoured ? LEADING_SHARE : TRAILING_SHARE));
    // Another round would leave too little to prove what this one reaches.
    if (favoured && budget.remaining() < credit + 4 * steps + 2 * tree.nextCost()) {
      credit = budget.remaining();
    }
    while (credit > 0 && !incumbent.isSettled() && !tree.isDone()) {
      long before = budget.spent();
      step(incumbent, budget);
      secure(incumbent, budget.remaining() < tree.nextCost() * 3 / 2, budget);
      credit = favoured && !isFavoured(incumbent) ? 0 : credit - (budget.spent() - before);
    }
  }

  /** Works until the question is settled, without the other lanes. */
  void runAlone(Incumbent incumbent, Budget budget) {
    while (!incumbent.isSettled() && !tree.isDone() && root.suits(incumbent)) {
      step(incumbent, budget);
      secure(incumbent, true, budget);
    }
  }

  private boolean isDue(Incumbent incumbent, Budget budget) {
    long spent = budget.spent() - startedAt;
    double before = lastGap;
    lastGap = gap(incumbent.bound(), incumbent);
    long headStart =
        function.edges < Thresholds.EDGES_OF_A_QUICK_TREE ? 4 * HEAD_START : HEAD_START;
    boolean stalled = lastGap > WIDE_GAP && lastGap > before / 2;
    return fits
        && budget.remaining() > Costs.trial(function.size, function.edges)
        && (spent > LONG_RUN || (spent > headStart && stalled));
  }

  private boolean isFavoured(Incumbent incumbent) {
    return turns < TRIAL_TURNS || leads(incumbent);
  }

  private boolean leads(Incumbent incumbent) {
    return tree.outlook() <= incumbent.bound();
  }

  private double gap(double bound, Incumbent incumbent) {
    double cutoff = root.cutoff(incumbent);
    return (bound - cutoff) / Math.abs(cutoff);
  }

  private void step(Incumbent incumbent, Budget budget) {
    if (!incumbent.isSettled() && !tree.isDone()) {
      turns++;
      incumbent.enter(Phase.TIGHTEN);
      double cutoff = root.cutoff(incumbent);
      tree.step(incumbent, cutoff, budget);
      root.refuted(Math.max(cutoff, tree.bound()), incumbent);
    }
  }

  private void secure(Incumbent incumbent, boolean atAnyCost, Budget budget) {
    if (!incumbent.isSettled() && tree.outlook() < incumbent.bound()) {
      double cutoff = root.cutoff(incumbent);
      tree.secure(cutoff, atAnyCost, budget);
      root.refuted(Math.max(cutoff, tree.bound()), incumbent);
    }
  }
}
