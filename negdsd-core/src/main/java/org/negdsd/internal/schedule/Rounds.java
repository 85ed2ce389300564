package org.negdsd.internal.schedule;

import java.util.List;
import java.util.Optional;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.branch.SpectralTree;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Plan;
import org.negdsd.internal.problem.SideBySide;
import org.negdsd.internal.reduce.Reducer;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Logs;
import org.negdsd.internal.run.Thresholds;
import org.slf4j.Logger;

/**
 * Works on a kernel that reduction could not finish. In each round the lanes start from the same
 * incumbent and do a fixed amount of work, and their results are merged in a fixed order. So the
 * answer is the same on any number of threads.
 */
public final class Rounds {

  private static final Logger LOG = Logs.of(Rounds.class);
  private static final long MAX_STEPS = 120_000_000;

  /** A smaller rise of the threshold would leave the kernel much as it is. */
  private static final double WORTH_REDUCING = 0.003;

  /** Tightening gets one round in so many where the eigenvalue bound is far ahead. */
  private static final int ROUNDS_PER_RETRY = 6;

  /** In so many first rounds of a thrifty run, a search that has just gained nothing sits out. */
  private static final int RESTING_ROUNDS = 4;

  private final Incumbent incumbent;
  private final Plan plan;
  private final int[] hint;
  private final Optional<SmallGroupLane> small;
  private final Budget budget;
  private Kernel kernel;
  private long steps;
  private boolean searched;

  public Rounds(
      Incumbent incumbent,
      Kernel kernel,
      int[] hint,
      Optional<SmallGroupLane> small,
      Budget budget) {
    this.small = small;
    this.incumbent = incumbent;
    this.kernel = kernel;
    this.plan = incumbent.problem().plan;
    this.hint = hint;
    this.budget = budget;
  }

  public void run() {
    steps = 20L * (kernel.rows.entries() + kernel.size()) + 2000;
    while (!isOver()) {
      workOnKernel();
    }
  }

  private boolean isOver() {
    return incumbent.isSettled()
        || (isThrifty()
            && incumbent.bound() - incumbent.value()
                <= Thresholds.THRIFTY_GAP * Math.abs(incumbent.value())
            && incumbent.value() > Double.NEGATIVE_INFINITY
            && searched);
  }

  /** Whether this is a default run that may end at a small gap. */
  private boolean isThrifty() {
    return plan.isThrifty()
        && plan.thresholds().isSlowToBranch(kernel.rows.entries())
        && kernel.hasNegativePair();
  }

  private static long pairs(Kernel some) {
    return some.rows.entries() / 2 + some.chargedPairsWithoutEdge();
  }

  /** Returns when the question is settled, or a fresh kernel and grid would serve better. */
  private void workOnKernel() {
    RootNode root = new RootNode(incumbent, kernel, budget);
    SearchLane searching = new SearchLane(root, hint);
    SpectralLane spectral =
        new SpectralLane(
            root,
            new SpectralTree(root.rounded, plan.usesFlows(), searching::suggest, budget),
            budget);
    if (!plan.usesFlows()) {
      spectral.runAlone(incumbent, budget);
      return;
    }
    List<Lane> lanes = Schedule.lanes(root, searching, small);

    double reducedAt = incumbent.threshold();
    // A short search and a few branches finish most graphs, and need no second lane.
    incumbent.enter(Phase.SEARCH);
    searching.open(incumbent, Math.min(steps, MAX_STEPS), budget);
    spectral.open(incumbent, budget);
    double valueBefore = Double.NaN;
    for (int round = 1; !isOver() && root.suits(incumbent); round++) {
      if (incumbent.threshold() - reducedAt > WORTH_REDUCING * Math.abs(reducedAt)
          && plan.allowsPruning()) {
        Kernel smaller = new Reducer(incumbent, budget).reduce(kernel);
        reducedAt = incumbent.threshold();
        if (incumbent.isSettled() || pairs(smaller) < 0.75 * pairs(kernel)) {
          kernel = smaller;
          return;
        }
      }
      steps = Math.min(MAX_STEPS, steps + steps / 2);
      boolean aside = spectral.outclassesFlows(incumbent) && round % ROUNDS_PER_RETRY != 0;
      boolean rests = isThrifty() && incumbent.value() == valueBefore && round <= RESTING_ROUNDS;
      valueBefore = incumbent.value();
      Lane.Round state = new Lane.Round(aside, rests);
      List<Lane> active = lanes.stream().filter(lane -> !lane.sitsOut(state)).toList();
      incumbent.enter(active.get(0).phase());
      long turn = aside ? Math.min(steps, budget.remaining() / 8 + 1) : steps;
      SideBySide.run(
          active.size(),
          turn,
          incumbent,
          budget,
          (i, own, share) -> active.get(i).advance(own, turn, share));
      searched = true;
      lanes.forEach(lane -> lane.takeSuggestion().ifPresent(searching::suggest));
      spectral.advance(incumbent, steps, budget);
      LOG.debug(
          "{} vertices in question after {} steps: {} <= {}",
          kernel.size(),
          budget.spent(),
          incumbent.value(),
          incumbent.bound());
    }
  }
}
