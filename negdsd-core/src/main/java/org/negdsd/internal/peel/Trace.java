package org.negdsd.internal.peel;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongConsumer;
import org.negdsd.internal.problem.LoadBound;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/** A removal order, with the weight that each vertex takes with it. */
public final class Trace {
  final int[] order;
  final double[] positive;

  /** Sizes, not scaled. Infinite where a forbidden pair goes. */
  final double[] negative;

  /** The positive weight and net loop that each vertex takes with it, rounded up. */
  private final double[] loads;

  private final Problem problem;
  private int steps;

  Trace(Problem problem) {
    this(problem, problem.constraints.freeCount() + problem.constraints.requiredCount());
  }

  private Trace(Problem problem, int length) {
    this.problem = problem;
    order = new int[length];
    positive = new double[length];
    negative = new double[length];
    loads = new double[length];
  }

  /** Follows an order of the problem's free vertices; the required ones go last. */
  public static Trace along(Problem problem, int[] free, Budget budget) {
    Trace trace = new Trace(problem);
    trace.finish(problem.constraints.withRequired(free), budget::spend);
    return trace;
  }

  /** The density before each step of an order of all vertices. */
  public static double[] densities(Rows rows, int[] order) {
    Problem problem = Problem.of(rows);
    Trace trace = new Trace(problem, order.length);
    trace.finish(order, steps -> {});
    return trace.values(problem);
  }

  /** Refuses a user's order unless it holds each vertex exactly once. */
  public static void checkOrder(int[] order, int size) {
    checkArgument(order.length == size, "the peeler ordered %s vertices of %s", order.length, size);
    BitSet seen = new BitSet(size);
    for (int v : order) {
      checkArgument(
          v >= 0 && v < size, "the peeler named vertex %s, but there are %s, from 0", v, size);
      checkArgument(!seen.get(v), "the peeler named vertex %s twice", v);
      seen.set(v);
    }
  }

  /** Records the removal of all that is left, in the given order. */
  void finish(int[] rest, LongConsumer work) {
    Rows rows = problem.rows;
    BitSet left = new BitSet();
    // Clearing bits instead would rescan the set each time that its highest bit goes.
    BitSet gone = new BitSet();
    Arrays.stream(rest).forEach(left::set);
    for (int v : rest) {
      gone.set(v);
      double gained = 0;
      double lost = 0;
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        if (left.get(rows.target[i]) && !gone.get(rows.target[i])) {
          gained += Math.max(rows.weight(i), 0);
          lost -= Math.min(rows.weight(i), 0);
        }
      }
      record(v, gained, lost);
      work.accept(rows.length(v) + 1L);
    }
  }

  /** Records that v leaves with these totals over its edges to the vertices that stay. */
  void record(int v, double gained, double lost) {
    Rows rows = problem.rows;
    order[steps] = v;
    positive[steps] = gained + rows.positiveLoop(v);
    negative[steps] = lost - rows.negativeLoop(v);
    loads[steps++] =
        Up.add(
            Up.ofSum(gained, rows.split[v] - rows.start[v]),
            rows.loop(v, problem.objective.scale()));
  }

  /** As above where there is no loop and no negative edge, which saves looking them up. */
  void recordUnweighted(int v, int edges) {
    order[steps] = v;
    positive[steps] = edges;
    loads[steps++] = Up.ofSum(edges, problem.rows.length(v));
  }

  public int[] order() {
    return order.clone();
  }

  /**
   * The objective of what is left before each step. Sums run backward, so nothing is subtracted.
   */
  public double[] values(Problem judge) {
    double[] values = new double[order.length];
    walkBack(judge, values);
    return values;
  }

  /** The best allowed suffix, the smallest of equals; empty if none is allowed. */
  public int[] best(Problem judge) {
    return Arrays.copyOfRange(order, walkBack(judge, new double[0]), order.length);
  }

  /** Writes as many values as there is room for, and returns the last step with the greatest. */
  private int walkBack(Problem judge, double[] values) {
    int best = order.length;
    double most = Double.NEGATIVE_INFINITY;
    double gained = 0;
    double lost = 0;
    for (int step = order.length - 1; step >= 0; step--) {
      gained += positive[step];
      lost += negative[step];
      int size = order.length - step;
      double value =
          size < judge.constraints.requiredCount()
              ? Double.NEGATIVE_INFINITY
              : judge.value(gained, lost, size);
      if (step < values.length) {
        values[step] = value;
      }
      if (value > most) {
        most = value;
        best = step;
      }
    }
    return best;
  }

  /** A bound on every allowed set: each positive edge is charged to the end that leaves first. */
  public double bound() {
    int free = order.length - problem.constraints.requiredCount();
    double fixedLoad = 0;
    for (int step = free; step < order.length; step++) {
      fixedLoad = Up.add(fixedLoad, loads[step]);
    }
    return Up.add(
        LoadBound.of(
            free == loads.length ? loads : Arrays.copyOf(loads, free),
            fixedLoad,
            problem.constraints.requiredCount(),
            problem.sizes()),
        problem.objective.shift());
  }
}
