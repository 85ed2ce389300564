package org.negdsd.internal.camps;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.negdsd.StopReason;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Relay;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.shared.Solution;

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
  private @Nullable Strengths strengths;
  private boolean triedEigenvalue;

  /** Holds the camps as {@link Camps#marked} sets. */
  private Incumbent incumbent;

  /** The problem is on the graph itself, and requires the vertices that are placed. */
  public CampSearch(Problem problem, Camps placed, double hostility, Method method) {
    this(new Incumbent(problem), placed, hostility, method);
  }

  private CampSearch(Incumbent fresh, Camps placed, double hostility, Method method) {
    problem = fresh.problem();
    this.placed = placed;
    this.hostility = hostility;
    this.method = method;
    incumbent = judging(fresh);
  }

  private Incumbent judging(Incumbent fresh) {
    return fresh.judgedBy(marked -> Camps.ofMarked(marked).value(problem.rows, hostility));
  }

  public double hostility() {
    return hostility;
  }

  public Camps best() {
    return placed.size() == 0 ? found().largerFirst() : found();
  }

  private Camps found() {
    return Camps.ofMarked(incumbent.best());
  }

  public boolean isInfeasible() {
    return incumbent.bound() == Double.NEGATIVE_INFINITY;
  }

  public Solution solution(StopReason ending) {
    return best().toSolution(incumbent.value(), incumbent.bound(), ending);
  }

  /** Looks only among the hubs, which shows at little cost what sort of camps there are. */
  public void glance(Budget budget) {
    attempt(() -> searchHubs(budget));
  }

  /** Works until there is a proof, or the budget is spent. Unlike a glance, it shows progress. */
  public void run(Budget budget) {
    Incumbent glanced = incumbent;
    incumbent = judging(new Incumbent(problem, budget.control()::report));
    incumbent.merge(glanced);
    attempt(() -> solve(budget));
  }

  private void solve(Budget budget) {
    if (found().size() == 0) {
      searchHubs(budget);
    }
    if (incumbent.isSettled()) {
      return;
    }
    if (problem.plan.allowsPruning()) {
      reduceAndSolve(budget);
    } else {
      solveUnderLeastSize(budget);
    }
  }

  private void attempt(Runnable work) {
    try {
      if (!incumbent.isSettled()) {
        work.run();
      }
    } catch (Halt halt) {
      // What has been found so far stands.
      incumbent.offer(placed.marked());
    }
  }

  private Strengths strengths(Budget budget) {
    if (strengths == null) {
      strengths = new Strengths(problem, hostility, budget.control().checkpointWithGrace());
      incumbent.limit(strengths.greatest());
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
    for (boolean more = true; more && !incumbent.isSettled(); wanted *= 2) {
      int[] kept = withMembers(strengths(budget).hubs((int) Math.min(wanted, free)));
      if (found().size() > 0 && isTooLarge(kept, budget)) {
        Moves moves = new Moves(problem, hostility, found());
        incumbent.offer(
            moves.settle(problem.constraints.free(), budget.control().checkpoint()).marked());
        return;
      }
      DoubledGraph doubled = doubled(kept, budget.control().checkpointWithGrace());
      Budget share =
          budget.share(
              Math.min(
                  budget.remaining() / 4, HUB_STEPS_PER_ENTRY * (doubled.entries() + 10_000L)));
      solveDoubled(
          doubled,
          kept,
          wanted >= free ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY,
          share);
      budget.absorb(share);
      more = wanted < free && 2L * found().size() > wanted && !budget.control().mustStop();
    }
  }

  private void reduceAndSolve(Budget budget) {
    LongConsumer checkpoint = budget.control().checkpoint();
    Strengths degrees = strengths(budget);
    double price = incumbent.value();
    int[] survivors = degrees.survivors(problem.constraints.free(), price, checkpoint);
    if (found().size() > 0 && isTooLarge(withMembers(survivors), budget)) {
      Moves moves = new Moves(problem, hostility, found()).fill(survivors, checkpoint);
      incumbent.offer(moves.settle(survivors, checkpoint).marked());
      price = incumbent.value();
      survivors = degrees.survivors(survivors, price, checkpoint);
    }
    while (survivors.length > 0
        && price < incumbent.bound()
        && isTooLarge(withMembers(survivors), budget)) {
      // This bound needs no doubling, and a higher price would only weaken it.
      boundByEigenvalue(withMembers(survivors), price, problem.plan.usualSteps(budget), budget);
      price = Math.max(RISE * price, incumbent.bound() / 1024);
      survivors = degrees.survivors(survivors, price, checkpoint);
    }
    if (survivors.length == 0 && placed.size() == 0) {
      incumbent.limit(price);
    } else if (!isTooLarge(withMembers(survivors), budget)) {
      solveAmong(withMembers(survivors), price, budget);
    }
  }

  /** Doubling takes four times the entries, which a default run on a huge graph does not spend. */
  private boolean isTooLarge(int[] vertices, Budget budget) {
    return !problem.plan.mayDouble(
        vertices.length,
        () -> strengths(budget).entriesAmong(vertices, budget.control().checkpoint()));
  }

  /** No vertex can be ruled out, but the answer for any size bounds this one, and often is one. */
  private void solveUnderLeastSize(Budget budget) {
    Problem relaxed = problem.withSizes(new Sizes(1, problem.sizes().max()));
    CampSearch anySize =
        new CampSearch(incumbent.forRelaxed(relaxed, 0), placed, hostility, method);
    Budget share = budget.share(problem.plan.usualSteps(budget) / 2);
    anySize.attempt(() -> anySize.solve(share));
    budget.absorb(share);
    incumbent.offer(anySize.incumbent.best());
    int[] free = problem.constraints.free();
    if (!incumbent.isSettled() && !isTooLarge(free, budget)) {
      solveAmong(withMembers(free), Double.NEGATIVE_INFINITY, budget);
    }
  }

  /** All camps that are worth more than the price can do without the other vertices. */
  private void solveAmong(int[] kept, double price, Budget budget) {
    long steps = problem.plan.usualSteps(budget);
    boundByEigenvalue(kept, price, steps / CHEAP, budget);
    if (!incumbent.isSettled()) {
      solveDoubled(doubled(kept, budget.control().checkpoint()), kept, price, budget);
    }
    boundByEigenvalue(kept, price, steps / 4, budget);
  }

  private void boundByEigenvalue(int[] kept, double price, long steps, Budget budget) {
    if (hostility == 1
        && !triedEigenvalue
        && !method.isHeuristic()
        && !incumbent.isSettled()
        && GreatestEigenvalue.isAffordable(kept.length, steps, budget)) {
      triedEigenvalue = true;
      GreatestEigenvalue eigenvalue =
          new GreatestEigenvalue(problem.rows, kept, budget.control().checkpoint());
      incumbent.limit(
          Math.max(price, eigenvalue.bound(incumbent.bound(), budget.withoutWorkLimit())));
    }
  }

  private int[] withMembers(int[] vertices) {
    return Arrays.stream(Ints.concat(vertices, placed.members(), found().members()))
        .sorted()
        .distinct()
        .toArray();
  }

  private DoubledGraph doubled(int[] kept, LongConsumer checkpoint) {
    return new DoubledGraph(problem.rows, kept, hostility, checkpoint);
  }

  /** The bound on the camps that need other vertices is infinite if none is known. */
  private void solveDoubled(DoubledGraph doubled, int[] kept, double elsewhere, Budget budget) {
    Camps best = found();
    int anchor = strengths(budget).strongest(best.size() > 0 ? best.members() : kept);
    Relay toCamps =
        new Relay(
            set -> incumbent.offer(doubled.camps(set).marked()),
            upper -> incumbent.limit(Math.max(elsewhere, upper)));
    Incumbent copies = incumbent.forRelated(doubled.problem(problem, placed, anchor), toCamps);
    copies.offer(
        doubled.copies(placed.size() == 0 && best.isSecond(anchor) ? best.mirrored() : best));
    copies.limit(incumbent.bound());
    method.run(copies, budget);
  }
}
