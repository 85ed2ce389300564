package org.negdsd.internal.spectral;

import com.google.common.primitives.Doubles;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.linear.Lbfgs;
import org.negdsd.internal.linear.Products;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;

/**
 * Looks for the multipliers with the least eigenvalue bound, by the method of multipliers on a
 * factor of low rank. Densities are in the function's units.
 */
public final class LowRankRelaxation {
  // These constants were tuned on real graphs.

  /** The rank grows while the weakest direction has more than this share of X. */
  private static final double SPARE_SHARE = 3e-5;

  private static final int TURNS_PER_RANK = 4;
  private static final int MOVES = 14;

  /** The penalty rises fast to a middle value, and then slowly to its greatest. */
  private static final double FIRST_PENALTY = 0.6;

  private static final double MIDDLE_PENALTY = 1.5;
  private static final double MAX_PENALTY = 4.5;

  /** The length of an injected eigenvector, over the root of its relative excess. */
  private static final double INJECTION = 3.5;

  private static final double NEW_WEDGES_PER_PAIR = 0.15;
  private static final int TURNS_PER_SEARCH = 2;

  /** A cut is dropped when so many searches have found it without a multiplier. */
  private static final int PATIENCE = 3;

  final MatrixForm form;
  final Lagrangian lagrangian;
  private final WedgeCuts wedges;
  private final CliqueCuts cliques;
  private final SplittableRandom random;
  private Factor factor;
  private @Nullable Lbfgs lbfgs;
  private @Nullable BestMajorant best;

  /** Counts the turns of the relaxations that this one started from, too. */
  private int turns;

  /** The share of X that lay in its weakest direction. */
  private double leastShare;

  private LowRankRelaxation(
      MatrixForm form, Factor factor, SplittableRandom random, Budget budget) {
    this.form = form;
    this.factor = factor;
    this.random = random;
    lagrangian = new Lagrangian(form, factor.rank, Costs.maxCutEntries(form.function, budget));
    wedges = new WedgeCuts(form.pattern);
    cliques = new CliqueCuts(form);
  }

  /** The function needs a free vertex. */
  public static LowRankRelaxation of(Quadratic function, Sizes sizes, Budget budget) {
    budget.spend(4L * (function.edges + function.size));
    MatrixForm form = new MatrixForm(function, sizes, MatrixForm.exponentFor(function));
    SplittableRandom random = new SplittableRandom(function.size);
    int size = form.pattern.size;
    return new LowRankRelaxation(
        form,
        Factor.random(size, Math.min(Costs.FIRST_RANK, fullRank(size)), random),
        random,
        budget);
  }

  private static int fullRank(int size) {
    return (size + Products.LANES - 1) / Products.LANES * Products.LANES;
  }

  /** The relaxation of what is left of the function in a state of the kernel, started from here. */
  public LowRankRelaxation restrictedTo(Quadratic part, byte[] state, Budget budget) {
    budget.spend(weight());
    MatrixForm smaller = new MatrixForm(part, form.sizes, form.exponent);
    Restriction restriction = new Restriction(form, smaller, state);
    SplittableRandom own = new SplittableRandom(part.size);
    int size = smaller.pattern.size;
    LowRankRelaxation child =
        new LowRankRelaxation(
            smaller,
            factor.moved(size, Math.min(factor.rank, fullRank(size)), restriction::vertex, own),
            own,
            budget);
    child.lagrangian.inherit(lagrangian, restriction);
    child.turns = turns;
    return child;
  }

  /** Climbs for a few moves, and then updates the multipliers and the list of cuts. */
  public void improve(Budget budget) {
    BestMajorant majorants = best(budget);
    if (++turns % TURNS_PER_RANK == 0
        && factor.rank < Math.min(fullRank(factor.size), Costs.maxRank(form.function, budget))
        && leastShare > SPARE_SHARE) {
      factor = factor.moved(factor.size, factor.rank + Products.LANES, v -> v, random);
      lbfgs = null;
    }
    Lbfgs climber = lbfgs == null ? new Lbfgs(factor.entries.length) : lbfgs;
    lbfgs = climber;
    double[] softness = new double[factor.entries.length];
    lagrangian.prepare(factor, penalty(), softness);
    Lbfgs.Smooth smooth =
        (point, gradient) -> {
          budget.spend(lagrangian.cost() + climber.cost());
          return lagrangian.weigh(point, gradient, budget.workers());
        };
    if (!climber.climb(smooth, factor.entries, softness, MOVES, budget.workers())) {
      smooth.at(factor.entries, softness);
    }
    lagrangian.updateMultipliers(budget.workers());
    budget.spend(weight() / 2);
    majorants.offer(lagrangian.majorant(), lagrangian.level(), budget);
    // A direction that the factor lacks has no gradient, so the top eigenvector is put in.
    double excess =
        (majorants.estimate() - lagrangian.level()) / (Math.abs(lagrangian.level()) + 1);
    double length = Math.min(1, INJECTION * Math.sqrt(Math.max(excess, 1e-5)));
    leastShare = factor.inject(v -> length * majorants.top(v), budget);
    if (turns % TURNS_PER_SEARCH == 0 && turns > 2) {
      renewCuts(budget);
    }
  }

  private double penalty() {
    return Math.min(
        MAX_PENALTY,
        Math.min(FIRST_PENALTY * (1 + turns / 3.0), MIDDLE_PENALTY * (1 + turns / 100.0)));
  }

  private void renewCuts(Budget budget) {
    Cuts cuts = lagrangian.cuts;
    cuts.dropIdle(PATIENCE);
    LongSet listed = cuts.fingerprints();
    budget.spend(cuts.entries());
    SizeCuts.add(form, cuts, lagrangian.x, listed, budget);
    cliques.add(cuts, lagrangian.x, listed, budget);
    int most = (int) (NEW_WEDGES_PER_PAIR * form.pattern.pairs) + 8;
    wedges.add(cuts, lagrangian.x, listed, most, 4 * lagrangian.cost(), budget);
  }

  private BestMajorant best(Budget budget) {
    if (best == null) {
      best = new BestMajorant(form, lagrangian.majorant(), budget);
    }
    return best;
  }

  /** Frees the memory that only {@link #improve} needs. */
  public void rest() {
    lbfgs = null;
    best = null;
  }

  /** The least eigenvalue so far, as estimated from below. It is never a bound. */
  public double estimate(Budget budget) {
    return Math.scalb(best(budget).estimate(), form.exponent);
  }

  /** About the relaxation's own value, below which no eigenvalue will come. */
  public double level() {
    return Math.scalb(lagrangian.level(), form.exponent);
  }

  /** Proves a bound at least a margin above the estimate, if there is one below about the limit. */
  public Optional<Certificate> certify(double margin, double limit, Budget budget) {
    return best(budget)
        .certify(Math.scalb(margin, -form.exponent), Math.scalb(limit, -form.exponent), budget);
  }

  /** About the steps of {@link #improve}. */
  public long turnCost() {
    return (MOVES + 10) * lagrangian.cost() + 2 * weight();
  }

  /** About the steps of {@link #certify}. */
  public long certifyCost() {
    return Costs.certificate(factor.size, form.pattern.pairs);
  }

  /** About the memory that it holds after {@link #rest}. */
  public long bytes() {
    return 110L * form.pattern.terms()
        + 40L * lagrangian.cuts.entries()
        + 24L * factor.entries.length;
  }

  /** The steps of one pass over all that it holds. */
  private long weight() {
    return 4L * form.pattern.terms() + lagrangian.cuts.entries() + factor.entries.length / 3;
  }

  /** How much of each vertex the relaxed solution takes, from 0 to about 1. */
  public double[] memberships() {
    double[] shares = new double[form.function.size];
    Arrays.setAll(shares, v -> factor.product(v, v));
    double whole =
        form.anchor >= 0 ? factor.product(form.anchor, form.anchor) : Doubles.max(shares);
    Arrays.setAll(shares, v -> shares[v] / whole);
    return shares;
  }

  /** A set of the function's vertices that the relaxed solution points to; another in each call. */
  public int[] round(Budget budget) {
    return Rounding.of(form, factor, random, budget);
  }
}
