package org.negdsd.internal.small;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.TieGraph;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.sorted.SortedGraph;
import org.negdsd.internal.sorted.Units;

/**
 * The exact method for a small greatest size: it finds the heaviest set of each size in turn, and
 * each answer prunes the trees of the sizes above. See docs/algorithms.md, "Small groups".
 */
public final class SmallGroups {

  /** The search gets one step for so many of the trees'. */
  private static final int SEARCH_SHARE = 8;

  /** The share of the gap that a loose pass leaves. */
  private static final double LEFT_OPEN = 0.75;

  /**
   * From this many steps on, a proof may be far, and half of the work goes to lowering the bound.
   */
  private static final long PATIENCE = 25_000_000;

  private static final long SHORTEST_TURN = 100_000;
  private static final int FIRST_STARTS = 8;

  private final Kernel kernel;
  private final SizeBounds bounds;
  private final PairRule pairs;
  private final Survivors survivors;
  private final @Nullable HeavySetSearch heavySets;
  private final SizePass exact;
  private final SizePass allowed;
  private final SizeTree looseTree;
  private @Nullable SizePass loose;
  private long exactSteps;
  private long looseSteps;

  /**
   * The kernel must keep some best set, if that beats the threshold.
   *
   * @param search false leaves it to the trees to find sets, as tests want it
   */
  public SmallGroups(Kernel kernel, boolean search, Budget budget) {
    this(Knowledge.of(kernel, search, budget), null);
  }

  /** What stays true when vertices leave the kernel. */
  private record Knowledge(
      Kernel kernel,
      SizeBounds bounds,
      PairRule pairs,
      Survivors survivors,
      @Nullable HeavySetSearch heavySets) {
    static Knowledge of(Kernel kernel, boolean search, Budget budget) {
      Units units = new Units(kernel);
      SortedGraph graph = SortedGraph.of(kernel, units, budget);
      SizeBounds bounds = new SizeBounds(kernel, units, graph);
      return new Knowledge(
          kernel,
          bounds,
          new PairRule(graph, bounds.heaviest, kernel.problem.plan.thresholds()),
          new Survivors(graph),
          search && bounds.room > 0 ? new HeavySetSearch(kernel, graph, bounds, budget) : null);
    }
  }

  private SmallGroups(Knowledge known, @Nullable Reach reach) {
    kernel = known.kernel();
    bounds = known.bounds();
    pairs = known.pairs();
    survivors = known.survivors();
    heavySets = known.heavySets();
    exact =
        new SizePass(
            bounds, new SizeTree(pairs, survivors, bounds.heaviest, null), new AnySet(0, 0));
    allowed =
        new SizePass(
            bounds, new SizeTree(pairs, survivors, bounds.heaviest, reach), new AllowedSet());
    looseTree = new SizeTree(pairs, survivors, bounds.heaviest, null);
  }

  /**
   * Starts again on those vertices of the kernel that are still free, with the bound for each size
   * and the survivors. This one must not be used afterwards.
   */
  public SmallGroups among(Incumbent incumbent, Budget budget) {
    IntPredicate gone = id -> !incumbent.problem().constraints.isFree(kernel.original(id));
    survivors.leaveOut(gone);
    bounds.leaveOut(gone, incumbent, budget);
    return new SmallGroups(
        new Knowledge(
            kernel, bounds, pairs, survivors, heavySets == null ? null : heavySets.again()),
        null);
  }

  /** For a problem whose sets these ties must join. */
  public static SmallGroups connected(Problem problem, TieGraph ties, Budget budget) {
    Kernel kernel = Kernel.of(problem, problem.constraints.free(), budget);
    return new SmallGroups(Knowledge.of(kernel, true, budget), new Reach(kernel, ties));
  }

  /** Grows sets from a few starts, which gives the first trees something to beat. */
  public void searchBriefly(Incumbent incumbent, Budget budget) {
    for (int i = 0; i < FIRST_STARTS && heavySets != null && !incumbent.isSettled(); i++) {
      heavySets.advance(incumbent, budget);
    }
  }

  /** Whether more work would show nothing more. Only extreme weights leave a question open then. */
  public boolean isDone() {
    return allowed.isDone();
  }

  /**
   * Works toward a proof for about so many steps. After a {@link Halt} only {@link #among} may be
   * called.
   */
  public void prove(Incumbent incumbent, long steps, Budget budget) {
    long until = budget.spent() + steps;
    bounds.report(incumbent);
    while (!incumbent.isSettled() && !isDone() && budget.spent() < until) {
      long before = budget.spent();
      long turn = Math.min(until - before, SHORTEST_TURN + exactSteps / 32);
      if (heavySets != null
          && (heavySets.hasSuggestion()
              || SEARCH_SHARE * heavySets.steps() <= exactSteps + looseSteps)) {
        heavySets.advance(incumbent, budget);
      } else if (!exact.isDone()
          && !survivors.areWanted()
          && looseSteps + PATIENCE < exactSteps
          && bounds.room - exact.size() > 1) {
        loosePass(incumbent).advance(incumbent, turn, budget);
        budget.spend(bounds.room);
        looseSteps += budget.spent() - before;
      } else {
        (exact.isDone() ? allowed : exact).advance(incumbent, turn, budget);
        exactSteps += budget.spent() - before;
      }
    }
  }

  /**
   * A pass that aims at a part of the gap, since an unfinished exact pass lowers no bound. A later
   * group needs none, as it has the bounds of the one before.
   */
  private SizePass loosePass(Incumbent incumbent) {
    if (loose == null || loose.isDone() || loose.size() < exact.size()) {
      double least = bounds.aim(bounds.room, incumbent);
      double gap = (bounds.heaviest[bounds.room] - least) / Math.max(1, Math.abs(least));
      loose = new SizePass(bounds, looseTree, new AnySet(exact.size(), LEFT_OPEN * gap));
    }
    return loose;
  }

  /**
   * Bounds all sets, with a slack that grows from nothing below some size to a share at the top.
   */
  private final class AnySet implements SizePass.Goal {
    private final int firstSize;
    private final double slack;

    AnySet(int firstSize, double slack) {
      this.firstSize = firstSize;
      this.slack = slack;
    }

    @Override
    public long target(int size, Incumbent incumbent) {
      if (size < firstSize) {
        return bounds.heaviest[size];
      }
      long aim = bounds.aim(size, incumbent);
      double share = slack * (size - firstSize + 1) / (bounds.room - firstSize + 1);
      return bounds.whole(aim + (long) Math.min(share * Math.abs(aim), -2.0 * Units.FLOOR));
    }

    @Override
    public void found(int[] set, long weight, Incumbent incumbent, Budget budget) {
      if (bounds.record(set, weight, incumbent, budget) && heavySets != null) {
        heavySets.suggest(set);
      }
    }

    @Override
    public void refuted(int size, long weight) {
      bounds.limit(size, weight);
    }

    @Override
    public boolean boundsAllSets() {
      return true;
    }
  }

  /**
   * Weighs every set that could beat the threshold. That is needed where the heaviest ones are not
   * allowed, since they fall into parts or pass a cap.
   */
  private final class AllowedSet implements SizePass.Goal {
    @Override
    public long target(int size, Incumbent incumbent) {
      return bounds.isAllowed(size) ? bounds.line(size, incumbent) : bounds.heaviest[size];
    }

    @Override
    public void found(int[] set, long weight, Incumbent incumbent, Budget budget) {
      incumbent.offer(kernel.lift(set), budget);
    }

    @Override
    public void refuted(int size, long weight) {
      bounds.limitAllowed(size, weight);
    }
  }
}
