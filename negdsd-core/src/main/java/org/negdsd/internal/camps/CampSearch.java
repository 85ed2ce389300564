package org.negdsd.internal.camps;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.shared.Tolerance;

/**
 * The best two camps so far at one hostility, and a bound on all. Both are true after every step,
 * so a limit may end the search at any point, and a further call goes on from them.
 */
public final class CampSearch {
  private static final int HUBS_PER_ROOT = 4;
  private static final long HUB_STEPS_PER_ENTRY = 20;

  /** The eigenvalue bound goes first if it takes no more than one in so many of the steps. */
  private static final int CHEAP = 50;

  /** A price that leaves too many edges rises by this factor at a time. */
  private static final double RISE = 1.1;

  private final Problem problem;
  private final Camps placed;
  private final double hostility;
  private final Method method;
  private Control.Listener listener = Control.Listener.SILENT;
  private @Nullable Strengths strengths;
  private boolean triedEigenvalue;
  private Camps best = Camps.NONE;
  private double value = Double.NEGATIVE_INFINITY;
  private double bound;

  /** The problem is on the graph itself, and requires the vertices that are placed. */
  public CampSearch(Problem problem, Camps placed, double hostility, Method method) {
    this.problem = problem;
    this.placed = placed;
    this.hostility = hostility;
    this.method = method;
    bound =
        problem.constraints.isContradictory() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  public double hostility() {
    return hostility;
  }

  public Camps best() {
    return placed.size() == 0 ? best.largerFirst() : best;
  }

  public double value() {
    return value;
  }

  public double bound() {
    return Math.max(value, bound);
  }

  public boolean isSettled() {
    return bound == Double.NEGATIVE_INFINITY || Tolerance.proves(bound, value);
  }

  /** Looks only among the hubs, which shows at little cost what sort of camps there are. */
  public void glance(Budget budget) {
    attempt(() -> searchHubs(budget));
  }

  /** Works until there is a proof, or the budget is spent. */
  public void run(Budget budget, Control.Listener progress) {
    listener = progress;
    attempt(
        () -> {
          if (best.size() == 0) {
            searchHubs(budget);
          }
          if (isSettled()) {
            return;
          }
          if (problem.plan.allowsPruning()) {
            reduceAndSolve(budget);
          } else {
            solveUnderLeastSize(budget);
          }
        });
  }

  private void attempt(Runnable work) {
    try {
      if (!isSettled()) {
        work.run();
      }
    } catch (Halt halt) {
      // What has been found so far stands.
      offer(placed);
    }
  }

  private Strengths strengths(Budget budget) {
    if (strengths == null) {
      strengths = new Strengths(problem, hostility, budget.control().checkpointWithGrace());
      limit(strengths.greatest());
    }
    return strengths;
  }

  /** Looks again with twice the hubs while the camps take up most of them. */
  private void searchHubs(Budget budget) {
    int free = problem.constraints.freeCount();
    long wanted =
        Longs.max(
            problem.plan.thresholds().leastHubs(),
            HUBS_PER_ROOT * (long) Math.sqrt(free),
            2L * problem.sizes().min());
    for (boolean more = true; more && !isSettled(); wanted *= 2) {
      int[] kept = withMembers(strengths(budget).hubs((int) Math.min(wanted, free)));
      if (best.size() > 0 && isTooLarge(kept, budget)) {
        offer(new Moves(problem, hostility, best).settle(budget.control().checkpoint()));
        return;
      }
      DoubledGraph doubled = doubled(kept, budget.control().checkpointWithGrace());
      Budget share =
          budget.share(
              Math.min(
                  budget.remaining() / 4, HUB_STEPS_PER_ENTRY * (doubled.entries() + 10_000L)));
      solve(
          doubled,
          kept,
          wanted >= free ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY,
          share);
      budget.absorb(share);
      more = wanted < free && 2L * best.size() > wanted && !budget.control().mustStop();
    }
  }

  private void reduceAndSolve(Budget budget) {
    LongConsumer checkpoint = budget.control().checkpoint();
    Strengths degrees = strengths(budget);
    double price = value;
    int[] survivors = degrees.survivors(problem.constraints.free(), price, checkpoint);
    while (survivors.length > 0 && price < bound && isTooLarge(withMembers(survivors), budget)) {
      price = Math.max(RISE * price, bound / 1024);
      survivors = degrees.survivors(survivors, price, checkpoint);
    }
    if (survivors.length == 0 && placed.size() == 0) {
      limit(price);
    } else if (!isTooLarge(withMembers(survivors), budget)) {
      solveAmong(withMembers(survivors), price, budget);
    }
  }

  /** Doubling takes four times the entries, which a default run on a huge graph does not spend. */
  private boolean isTooLarge(int[] vertices, Budget budget) {
    return problem.rows.entries() > problem.plan.entriesToDouble()
        && strengths(budget).entriesAmong(vertices, budget.control().checkpoint())
            > problem.plan.entriesToDouble();
  }

  /** No vertex can be ruled out, but the answer for any size bounds this one, and often is one. */
  private void solveUnderLeastSize(Budget budget) {
    CampSearch anySize =
        new CampSearch(
            problem.withSizes(new Sizes(1, problem.sizes().max())), placed, hostility, method);
    Budget share = budget.share(problem.plan.usualSteps(budget) / 2);
    anySize.run(
        share, (phase, unused, upper) -> listener.report(phase, value, Math.min(bound(), upper)));
    budget.absorb(share);
    offer(anySize.best);
    limit(anySize.bound());
    int[] free = problem.constraints.free();
    if (!isSettled() && !isTooLarge(free, budget)) {
      solveAmong(withMembers(free), Double.NEGATIVE_INFINITY, budget);
    }
  }

  /** All camps that are worth more than the price can do without the other vertices. */
  private void solveAmong(int[] kept, double price, Budget budget) {
    long steps = problem.plan.usualSteps(budget);
    boundByEigenvalue(kept, price, steps / CHEAP, budget);
    if (!isSettled()) {
      solve(doubled(kept, budget.control().checkpoint()), kept, price, budget);
    }
    boundByEigenvalue(kept, price, steps / 4, budget);
  }

  private void boundByEigenvalue(int[] kept, double price, long steps, Budget budget) {
    if (hostility == 1
        && !triedEigenvalue
        && !method.isHeuristic()
        && !isSettled()
        && GreatestEigenvalue.isAffordable(kept.length, steps, budget)) {
      triedEigenvalue = true;
      GreatestEigenvalue eigenvalue =
          new GreatestEigenvalue(problem.rows, kept, budget.control().checkpoint());
      limit(Math.max(price, eigenvalue.bound(bound(), budget.withoutWorkLimit())));
    }
  }

  private int[] withMembers(int[] vertices) {
    return Arrays.stream(Ints.concat(vertices, placed.members(), best.members()))
        .sorted()
        .distinct()
        .toArray();
  }

  private DoubledGraph doubled(int[] kept, LongConsumer checkpoint) {
    return new DoubledGraph(problem.rows, kept, hostility, checkpoint);
  }

  /** The bound on the camps that need other vertices is infinite if none is known. */
  private void solve(DoubledGraph doubled, int[] kept, double elsewhere, Budget budget) {
    int anchor = strengths(budget).strongest(best.size() > 0 ? best.members() : kept);
    Incumbent copies =
        new Incumbent(
            doubled.problem(problem, placed, anchor),
            (phase, found, upper) ->
                listener.report(
                    phase, Math.max(value, found), Math.min(bound(), Math.max(elsewhere, upper))));
    copies.offer(
        doubled.copies(placed.size() == 0 && best.isSecond(anchor) ? best.mirrored() : best));
    copies.limit(bound());
    method.run(copies, budget);
    offer(doubled.camps(copies.best()));
    limit(Math.max(elsewhere, copies.bound()));
  }

  private void offer(Camps camps) {
    double worth =
        problem.sizes().allows(camps.size())
            ? camps.value(problem.rows, hostility)
            : Double.NEGATIVE_INFINITY;
    if (worth > value) {
      best = camps;
      value = worth;
    }
  }

  private void limit(double upper) {
    bound = Math.min(bound, upper);
  }
}
