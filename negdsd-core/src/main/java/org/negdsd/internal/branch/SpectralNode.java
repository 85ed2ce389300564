package org.negdsd.internal.branch;

import java.util.Arrays;
import java.util.Optional;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.spectral.Certificate;
import org.negdsd.internal.spectral.LowRankRelaxation;

/** Works on the eigenvalue bound of one subproblem, and judges when more of that is of no use. */
final class SpectralNode {
  enum Outcome {
    /** The bound is still falling. */
    WORKING,
    /** No set here beats the price. */
    CLOSED,
    /** So many vertices are fixed that a smaller relaxation pays. */
    SHRUNK,
    /** It has to be split. */
    STALLED
  }

  /** Progress is judged each time that the turns have grown by half, from these on. */
  private static final int FIRST_REVIEW = 8;

  private static final int FIRST_ROOT_REVIEW = 40;

  /** A node whose relaxation lies below the price gets so many turns to prove that. */
  private static final int HOPEFUL_TURNS = 40;

  private static final int MAX_TURNS = 4000;

  /** Below this relative gap, fixing and branching can lead to a proof. */
  private static final double NARROW = 0.005;

  /** The share of its gap that must close between reviews, except in a root with a wide gap. */
  private static final double PROGRESS = 0.3;

  private static final double WIDE_PROGRESS = 0.02;

  /** The share of the gap that is given away, so that a certificate succeeds at the first try. */
  private static final double MARGIN = 0.01;

  private static final double WORTH_FIXING = 0.1;

  /** So many times the cost of a certificate is spent between two of them. */
  private static final int WORK_PER_PROOF = 6;

  final Quadratic rest;
  final LowRankRelaxation relaxation;

  /** Each kernel vertex's state, with what this node has fixed. */
  final byte[] state;

  private final boolean isRoot;
  private double bound;
  private double estimate = Double.POSITIVE_INFINITY;
  private int turns;
  private int nextReview;
  private double reviewedGap = Double.POSITIVE_INFINITY;
  private double gapAtFixing = Double.POSITIVE_INFINITY;
  private long steps;
  private long stepsAtProof = -1;
  private long stepsAtFixing;

  SpectralNode(
      byte[] state, Quadratic rest, LowRankRelaxation relaxation, double bound, boolean isRoot) {
    this.state = state;
    this.rest = rest;
    this.relaxation = relaxation;
    this.bound = bound;
    this.isRoot = isRoot;
    nextReview = isRoot ? Math.min(FIRST_ROOT_REVIEW, FIRST_REVIEW + rest.size / 4) : FIRST_REVIEW;
  }

  /** Proved, in the function's units. */
  double bound() {
    return bound;
  }

  /** What the bound could become; not proved. */
  double estimate() {
    return estimate;
  }

  int turns() {
    return turns;
  }

  /** The first call only looks at the matrix that the node starts from. */
  Outcome work(long price, Budget budget) {
    long before = budget.spent();
    if (steps > 0) {
      relaxation.improve(budget);
      turns++;
    }
    estimate = relaxation.estimate(budget);
    steps += budget.spent() - before;
    if (estimate < price) {
      prove(0.75 * (price - estimate), budget);
    }
    return bound <= price ? Outcome.CLOSED : review(price, budget);
  }

  /** Certifies the root's progress, if there is some and that costs little beside the work. */
  void secure(long price, boolean atAnyCost, Budget budget) {
    double margin = MARGIN * Math.max(0, estimate - price);
    long due = Math.min(WORK_PER_PROOF * relaxation.certifyCost(), steps / 2);
    if (isRoot
        && bound - estimate > 3 * margin
        && steps > stepsAtProof
        && (atAnyCost || steps - stepsAtProof > Math.max(due, relaxation.certifyCost()))) {
      prove(margin, budget);
    }
  }

  private void prove(double margin, Budget budget) {
    stepsAtProof = steps;
    relaxation
        .certify(margin, bound, budget)
        .ifPresent(proof -> bound = Math.min(bound, proof.bound()));
    estimate = relaxation.estimate(budget);
  }

  private Outcome review(long price, Budget budget) {
    double gap = Math.max(0, estimate - price);
    boolean narrow = gap < NARROW * Math.abs(price);
    boolean due = turns >= nextReview;
    boolean hopeful = relaxation.level() < price - gap / 10 && turns < HOPEFUL_TURNS;
    double progress = narrow || !isRoot ? PROGRESS : WIDE_PROGRESS;
    boolean stalled =
        (due && !hopeful && !(gap < (1 - progress) * reviewedGap)) || turns >= MAX_TURNS;
    if (due || turns == nextReview * 2 / 3) {
      reviewedGap = gap;
      nextReview += due ? nextReview / 2 : 0;
    }
    boolean promising =
        narrow
            && gap < gapAtFixing / 2
            && steps - stepsAtFixing > WORK_PER_PROOF * relaxation.certifyCost();
    if (!stalled && !promising) {
      return Outcome.WORKING;
    }
    gapAtFixing = gap;
    stepsAtFixing = steps;
    // A matrix that is only just definite fixes little, so this one keeps its distance.
    Optional<Certificate> proof = relaxation.certify(gap, Double.POSITIVE_INFINITY, budget);
    if (proof.isPresent() && !fix(proof.get(), price, budget)) {
      return Outcome.CLOSED;
    }
    long fixed = Arrays.stream(rest.vertexId).filter(v -> state[v] != Quadratic.FREE).count();
    boolean shrunk = fixed >= WORTH_FIXING * rest.size;
    if (!stalled && !shrunk) {
      return Outcome.WORKING;
    }
    prove(MARGIN * gap, budget);
    return shrunk ? Outcome.SHRUNK : Outcome.STALLED;
  }

  /** Returns false if no set beats the price. */
  private boolean fix(Certificate proof, long price, Budget budget) {
    Optional<byte[]> implied = proof.implied(price, budget);
    implied.ifPresent(
        choices -> {
          for (int v = 0; v < rest.size; v++) {
            if (choices[v] != Quadratic.FREE) {
              state[rest.vertexId[v]] = choices[v];
            }
          }
        });
    return implied.isPresent();
  }

  /**
   * The free vertex on which most hangs, among those that the relaxation is unsure of. Without an
   * anchor it is the surest, since the relaxation gains most from getting one.
   */
  int branchingVertex() {
    double[] share = relaxation.memberships();
    double[] stake = new double[rest.size];
    for (int e = 0; e < rest.edges; e++) {
      double weight = Math.max(0, rest.weight[e]);
      stake[rest.tail[e]] += weight * share[rest.head[e]];
      stake[rest.head[e]] += weight * share[rest.tail[e]];
    }
    int best = -1;
    double most = 0;
    for (int v = 0; v < rest.size; v++) {
      double doubt = rest.fixed == 0 ? share[v] : share[v] * (1.01 - share[v]);
      double score = doubt * (stake[v] + Math.max(0, rest.linear[v]) + 1);
      if (state[rest.vertexId[v]] == Quadratic.FREE && (best < 0 || score > most)) {
        most = score;
        best = rest.vertexId[v];
      }
    }
    return best;
  }
}
