package org.negdsd.internal.start;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.math.Selection;
import org.negdsd.internal.peel.Peel;
import org.negdsd.internal.peel.Trace;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/** Sets that cost little to find, and that give the reductions a density to beat. */
public final class InitialSets {
  private static final int HUB_SHARE = 32;
  private static final int HUBS_PER_ROOT = 8;

  private InitialSets() {}

  /** Offers the required vertices alone or, if there are none, the best single vertex. */
  public static void offerSmallest(Incumbent incumbent) {
    Problem problem = incumbent.problem();
    if (problem.constraints.requiredCount() > 0) {
      incumbent.offer(problem.constraints.required());
      return;
    }
    Rows rows = problem.rows;
    int best = -1;
    double most = Double.NEGATIVE_INFINITY;
    // Without loops all are alike.
    for (int v = 0; v < rows.size && (best < 0 || rows.mayHaveLoops()); v++) {
      double value =
          Math.max(
              -Double.MAX_VALUE, problem.value(rows.positiveLoop(v), -rows.negativeLoop(v), 1));
      if (value > most && problem.constraints.isFree(v)) {
        most = value;
        best = v;
      }
    }
    if (best >= 0) {
      incumbent.offer(new int[] {best});
    }
  }

  /**
   * Offers the required vertices and the given ones, filled up to the least size with the first
   * free vertices that no member forbids. It is the answer of last resort under a least size.
   */
  public static void offerFilled(Incumbent incumbent, int[] wanted) {
    Problem problem = incumbent.problem();
    Rows rows = problem.rows;
    IntArrayList set = IntArrayList.of(problem.constraints.required());
    BitSet blocked = new BitSet();
    for (int i = 0; i < wanted.length + rows.size && set.size() < problem.sizes().min(); i++) {
      int v = i < wanted.length ? wanted[i] : i - wanted.length;
      if (problem.constraints.isFree(v) && !blocked.get(v)) {
        set.add(v);
        blocked.set(v);
        for (int k = rows.split[v]; k < rows.start[v + 1]; k++) {
          if (rows.weight(k) == Double.NEGATIVE_INFINITY) {
            blocked.set(rows.target[k]);
          }
        }
      }
    }
    incumbent.offer(set.toIntArray());
  }

  /** The free vertices of highest positive degree, among which a good set is usually found. */
  public static Kernel hubs(Problem problem, Budget budget) {
    int free = problem.constraints.freeCount();
    int wanted =
        Math.max(
            problem.plan.thresholds().leastHubs(),
            Math.min(free / HUB_SHARE, HUBS_PER_ROOT * (int) Math.sqrt(free)));
    if (wanted >= free) {
      return Kernel.of(problem, problem.constraints.free(), budget);
    }
    Rows rows = problem.rows;
    // Whenever the list is full, its lower half goes and the bar rises, so most vertices fail at
    // once.
    int[] listed = new int[2 * wanted];
    int count = 0;
    double bar = -1;
    for (int v = next(rows, 0, bar); v < rows.size; v = next(rows, v + 1, bar)) {
      listed[count] = v;
      count += problem.constraints.isFree(v) ? 1 : 0;
      if (count == listed.length) {
        bar = degreeAt(rows, listed, count, wanted);
        count = keepAbove(rows, listed, count, bar);
      }
    }
    if (count >= wanted) {
      count = keepAbove(rows, listed, count, degreeAt(rows, listed, count, wanted));
    }
    budget.spend(2L * free);
    return Kernel.of(problem, Arrays.copyOf(listed, count), budget);
  }

  private static int next(Rows rows, int from, double bar) {
    int v = from;
    while (v < rows.size && rows.positiveDegree(v) <= bar) {
      v++;
    }
    return v;
  }

  /** The degree at this rank from the top, counted from 1. */
  private static double degreeAt(Rows rows, int[] listed, int count, int rank) {
    double[] degrees = new double[count];
    Arrays.setAll(degrees, i -> rows.positiveDegree(listed[i]));
    return Selection.partition(degrees, count, count - rank);
  }

  private static int keepAbove(Rows rows, int[] listed, int count, double bar) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      listed[kept] = listed[i];
      kept += rows.positiveDegree(listed[i]) > bar ? 1 : 0;
    }
    return kept;
  }

  /** The best suffix of a peel of the kernel, as kernel ids. */
  public static int[] peel(Kernel kernel, double c, Budget budget) {
    Problem own = kernel.unconstrained();
    return Peel.run(own, c, budget).best(own);
  }

  /** As above at C = 1, for a kernel of survivors, which the peel also bounds. */
  public static int[] peelAndBound(Kernel kernel, Incumbent incumbent, Budget budget) {
    Problem own = kernel.unconstrained();
    Trace trace = Peel.run(own, 1, budget);
    // The required vertices alone are worth no more than the threshold, so they raise no average.
    incumbent.limitSurvivors(trace.bound());
    return trace.best(own);
  }

  /** The ends of the kernel's best edge, as kernel ids; empty if it has no positive edge. */
  public static int[] bestEdge(Kernel kernel, Budget budget) {
    Rows rows = kernel.rows;
    int[] best = new int[0];
    double most = Double.NEGATIVE_INFINITY;
    for (int v = 0; v < rows.size; v++) {
      double loop = kernel.loop(v);
      for (int i = rows.start[v]; i < rows.split[v]; i++) {
        double weight = rows.weight(i) + loop + kernel.loop(rows.target[i]);
        if (weight > most) {
          most = weight;
          best = new int[] {v, rows.target[i]};
        }
      }
      budget.spend(rows.length(v) / 2 + 1L);
    }
    return best;
  }
}
