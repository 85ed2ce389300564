package org.negdsd.internal.small;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.sorted.SortedGraph;
import org.negdsd.internal.sorted.Units;

/** What is known about the heaviest set of each size in a kernel, in whole units. */
final class SizeBounds {
  /** The greatest number of free vertices in a set. */
  final int room;

  /** All weights are multiples of this, so a better set is better by as much. */
  final long step;

  /** At least the weight of any so many vertices, allowed or not. Never below the floor. */
  final long[] heaviest;

  private final long[] heaviestAllowed;
  private final long[] found;
  private final int[][] foundSets;
  private final Kernel kernel;
  private final Units units;
  private final long leastLoop;

  SizeBounds(Kernel kernel, Units units, SortedGraph graph) {
    this.kernel = kernel;
    this.units = units;
    room = Math.min(kernel.problem.sizes().max() - kernel.fixed, graph.size);
    long bits = Units.FLOOR;
    for (long weight : graph.weight) {
      bits |= weight;
    }
    step = Long.lowestOneBit(Arrays.stream(graph.loop).reduce(bits, (a, b) -> a | b));
    leastLoop = Arrays.stream(graph.loop).min().orElse(0);
    found = new long[room + 1];
    foundSets = new int[room + 1][0];
    Arrays.fill(found, Units.FLOOR);
    heaviest = new long[room + 1];
    Arrays.fill(heaviest, 1, room + 1, -Units.FLOOR);
    heaviestAllowed = heaviest.clone();
  }

  /**
   * Goes on without some vertices. The bounds on all sets still hold, and the heaviest sets that
   * are left whole go to the new incumbent.
   */
  void leaveOut(IntPredicate gone, Incumbent incumbent, Budget budget) {
    System.arraycopy(heaviest, 0, heaviestAllowed, 0, room + 1);
    for (int size = 1; size <= room; size++) {
      long weight = found[size];
      int[] set = foundSets[size];
      found[size] = Units.FLOOR;
      foundSets[size] = new int[0];
      if (set.length > 0 && Arrays.stream(set).noneMatch(gone)) {
        record(set, weight, incumbent, budget);
      }
    }
  }

  boolean isAllowed(int size) {
    return kernel.problem.sizes().allows(size + kernel.fixed);
  }

  /** Takes a set, and returns whether it is the heaviest of its size so far. */
  boolean record(int[] set, long weight, Incumbent incumbent, Budget budget) {
    boolean record = weight > found[set.length];
    if (record) {
      found[set.length] = weight;
      foundSets[set.length] = set;
    }
    if (isAllowed(set.length) && weight > line(set.length, incumbent)) {
      incumbent.offer(kernel.lift(set), budget);
    }
    return record;
  }

  /** A weight up to which so many vertices do not beat the threshold, or else the floor. */
  long line(int size, Incumbent incumbent) {
    return whole(units.allowance(incumbent.threshold(), size));
  }

  /**
   * The weight above which this size is worth refuting. Below the best set's size that is all the
   * way down to the heaviest set known, since the sizes above gain from it.
   */
  long aim(int size, Incumbent incumbent) {
    boolean beyond = isAllowed(size) && size + kernel.fixed >= incumbent.best().length;
    return beyond ? Math.max(found[size], line(size, incumbent)) : found[size];
  }

  /** Rounds down to a weight that a set can have, but not below the floor. */
  long whole(long weight) {
    return Math.max(Units.FLOOR, Math.floorDiv(weight, step) * step);
  }

  /** Takes a bound on all sets of a size, and carries it on to the sizes above. */
  void limit(int size, long weight) {
    heaviest[size] = Math.min(heaviest[size], weight);
    for (int k = Math.max(3, size + 1); k <= room; k++) {
      // The k sets that lack one member hold each edge k − 2 times, and each loop once more.
      long carried = whole(Math.floorDiv(k * (heaviest[k - 1] - leastLoop), k - 2));
      heaviest[k] = Math.min(heaviest[k], carried);
    }
  }

  void limitAllowed(int size, long weight) {
    heaviestAllowed[size] = Math.min(heaviestAllowed[size], weight);
  }

  /** Passes the bound on. The required vertices alone, if they are allowed, were offered before. */
  void report(Incumbent incumbent) {
    double bound = Double.NEGATIVE_INFINITY;
    for (int size = 1; size <= room; size++) {
      long weight = Math.min(heaviest[size], heaviestAllowed[size]);
      if (isAllowed(size) && weight > units.allowance(incumbent.threshold(), size)) {
        bound = Math.max(bound, units.density(weight, size));
      }
    }
    incumbent.limitSurvivors(bound);
  }
}
