package org.negdsd.internal.schedule;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.tighten.Relaxation;

/**
 * Tightens the whole kernel while that lowers the bound, and then branches with tightened nodes.
 */
final class TighteningLane implements Lane {
  private static final int MIN_SWEEPS = 10;

  /** Tightening has stalled when a turn closes less than this share of the gap. */
  private static final double STALL = 0.01;

  /** Above this relative gap a proof is seldom near, so most turns go to lowering the bound. */
  private static final double WIDE_GAP = 0.1;

  private final RootNode root;
  private final RoundedKernel rounded;
  private @Nullable Relaxation relaxation;
  private @Nullable Prover prover;
  private @Nullable GapCloser closer;
  private int @Nullable [] rounding;
  private double lastBound = Double.POSITIVE_INFINITY;
  private int turns;

  TighteningLane(RootNode root) {
    this.root = root;
    this.rounded = root.rounded;
  }

  @Override
  public Phase phase() {
    return prover == null ? Phase.TIGHTEN : Phase.BRANCH;
  }

  @Override
  public boolean sitsOut(Round round) {
    return round.flowsAreOutclassed();
  }

  /** The set that the relaxation has pointed to since the last call, if any. */
  @Override
  public Optional<int[]> takeSuggestion() {
    Optional<int[]> taken = Optional.ofNullable(rounding);
    rounding = null;
    return taken;
  }

  @Override
  public void advance(Incumbent incumbent, long steps, Budget budget) {
    turns++;
    if (prover == null || closer == null) {
      tighten(incumbent, steps, budget);
      return;
    }
    boolean wide = incumbent.bound() - incumbent.value() > WIDE_GAP * Math.abs(incumbent.value());
    if (turns % 5 == 0 ? wide : !wide) {
      prover.advance(incumbent, steps, budget);
    } else {
      closer.advance(incumbent, steps, budget);
    }
  }

  private void tighten(Incumbent incumbent, long steps, Budget budget) {
    if (!rounded.function().hasNegativeEdge()) {
      startBranching(null);
      return;
    }
    if (relaxation == null) {
      relaxation =
          Relaxation.ofDensity(
              rounded.function(),
              rounded.grid().price(root.cutoff(incumbent)),
              incumbent.best().length,
              rounded.sizes().min() - rounded.function().fixed,
              budget);
    }
    Relaxation relaxed = relaxation;
    int sweeps =
        (int)
            Math.max(
                MIN_SWEEPS,
                Math.min(steps, budget.remaining()) * 3 / 4 / (relaxed.sweepCost() + 1));
    double bound = root.bound(relaxed.improve(sweeps, budget), incumbent, set -> {}, budget);
    boolean stalled =
        sweeps > 4 * MIN_SWEEPS
            && Math.abs(lastBound - bound) < STALL * (bound - root.cutoff(incumbent));
    if (stalled || rounded.kernel().problem.plan.isHasty()) {
      startBranching(relaxed.hasWedges() ? relaxed : null);
    }
    lastBound = bound;
    int size = rounded.function().size;
    double cut =
        IntStream.range(0, size).mapToDouble(relaxed::value).max().orElse(0)
            * (0.2 + 0.1 * (turns % 6));
    rounding =
        rounded
            .kernel()
            .lift(IntStream.range(0, size).filter(v -> relaxed.value(v) > cut).toArray());
  }

  private void startBranching(@Nullable Relaxation relaxed) {
    prover = new Prover(root, relaxed);
    closer = new GapCloser(root, relaxed);
  }
}
