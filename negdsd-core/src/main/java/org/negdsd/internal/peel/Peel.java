package org.negdsd.internal.peel;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.math.Selection;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * Removes the free vertex with the least C · deg⁺ − deg⁻ until none is left. A forbidden pair
 * outweighs every finite weight.
 *
 * <p>Invariant: the heap holds exactly the live vertices whose key is at most the ceiling. The
 * ceiling rises when the heap runs dry, so most updates never touch the heap.
 */
public final class Peel {
  /** The key of a required vertex, which is present but never queued. */
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Each rise of the ceiling admits about one in so many of the vertices that are left. */
  private static final int ADMITTED_SHARE = 16;

  private static final int SAMPLE = 1024;
  private static final int MAX_RISES = 600;

  /** Beyond this ratio between weights, a plain running total would lose the small ones. */
  private static final double WIDE = 0x1p30;

  private final Problem problem;
  private final Rows rows;
  private final Budget budget;
  private final double positiveFactor;
  private final double negativeFactor;
  private final double[] key;
  private final VertexHeap heap;
  private final Trace trace;
  private final int[] waiting;
  private int waitingCount;
  private int rises;
  private int left;
  private double ceiling = Double.NEGATIVE_INFINITY;

  /** One bit for each vertex that is still in the graph. */
  private final long[] present;

  /** The live neighbours in a part of a row, as places in the rows. */
  private int[] found = new int[64];

  private @Nullable CarefulScores careful;

  /** Keeps the compiler from dropping the loads that only warm the cache. */
  @SuppressWarnings("UnusedVariable")
  private long touched;

  /** Scores the vertices. Only one thread at a time may use the peel and its budget. */
  public Peel(Problem problem, double c, Budget budget) {
    budget.spend(problem.rows.size);
    this.problem = problem;
    this.rows = problem.rows;
    this.budget = budget;
    // A common power of two keeps the order, and keeps an extreme C from overflowing.
    double shrink = Math.scalb(1.0, -Math.max(0, Math.getExponent(Math.max(c, problem.scale))));
    this.positiveFactor = c * shrink;
    this.negativeFactor = problem.scale * shrink;
    this.key = new double[rows.size];
    this.heap = new VertexHeap(rows.size);
    this.trace = new Trace(problem);
    this.waiting = problem.free();
    this.waitingCount = waiting.length;
    this.present = new long[rows.size / Long.SIZE + 1];
    this.left = waiting.length;
    score();
  }

  public static Trace run(Problem problem, double c, Budget budget) {
    return new Peel(problem, c, budget).advance(Integer.MAX_VALUE).orElseThrow();
  }

  /** Removes up to so many vertices, and returns the trace once that was the last. */
  public Optional<Trace> advance(int count) {
    for (int end = Math.max(0, left - count); left > end; left--) {
      if (heap.isEmpty()) {
        raiseCeiling();
      }
      remove(heap.pop());
    }
    if (left > 0) {
      return Optional.empty();
    }
    trace.finish(problem.required(), budget::spend);
    return Optional.of(trace);
  }

  private void score() {
    for (int v : problem.withRequired(waiting)) {
      present[v >>> 6] |= 1L << v;
    }
    boolean whole = trace.order.length == rows.size;
    Arrays.fill(key, NEVER);
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int v : waiting) {
      double gained = rows.positiveLoop(v);
      double lost = -rows.negativeLoop(v);
      for (int i = rows.start[v]; i < rows.split[v]; i++) {
        gained += whole || isPresent(rows.target[i]) ? rows.weight[i] : 0;
      }
      for (int i = rows.split[v]; i < rows.start[v + 1]; i++) {
        lost -= whole || isPresent(rows.target[i]) ? rows.weight[i] : 0;
      }
      key[v] = positiveFactor * gained - negativeFactor * lost;
      most =
          Math.max(
              most,
              lost == Double.POSITIVE_INFINITY
                  ? lost
                  : Math.max(positiveFactor * gained, negativeFactor * lost));
      if (gained > 0) {
        least = Math.min(least, positiveFactor * gained / (rows.split[v] - rows.start[v] + 1));
      }
      budget.spend(rows.length(v) + 1L);
    }
    if (most >= WIDE * least) {
      careful = new CarefulScores(rows, positiveFactor, negativeFactor);
      careful.start(waiting, this::isPresent, key, budget);
    }
  }

  private boolean isPresent(int v) {
    return (present[v >>> 6] >>> v & 1) != 0;
  }

  private void raiseCeiling() {
    int live = 0;
    for (int i = 0; i < waitingCount; i++) {
      int v = waiting[i];
      waiting[live] = v;
      live += (int) (present[v >>> 6] >>> v) & 1;
    }
    waitingCount = live;
    ceiling = Double.MAX_VALUE;
    if (live > SAMPLE / 4) {
      double[] sample = new double[Math.min(SAMPLE, live / 4)];
      Arrays.setAll(
          sample, i -> key[waiting[Math.floorMod(HashCommon.mix(i + waitingCount), waitingCount)]]);
      ceiling = Selection.partition(sample, sample.length, sample.length / ADMITTED_SHARE);
    }
    // Rises that admit too few would make the peel quadratic, so then all are admitted.
    rises++;
    if (rises > MAX_RISES) {
      ceiling = Double.MAX_VALUE;
    }
    for (int i = 0; i < live; i++) {
      if (key[waiting[i]] <= ceiling) {
        heap.insert(waiting[i], key[waiting[i]]);
      }
    }
    budget.spend(live);
  }

  private void remove(int v) {
    present[v >>> 6] &= ~(1L << v);
    int from = rows.start[v];
    int to = rows.start[v + 1];
    if (to - from >= found.length) {
      found = new int[2 * (to - from)];
    }
    touched += touchRow(v);
    int positives = sift(from, rows.split[v], 0);
    int count = sift(rows.split[v], to, positives);
    touchKeys(count);
    trace.record(
        v, release(0, positives, positiveFactor), -release(positives, count, negativeFactor));
    budget.spend(2L * (to - from) + 24);
  }

  /** Lists the live neighbours. Half are gone, at random, so there is no branch to mispredict. */
  private int sift(int from, int to, int first) {
    int count = first;
    for (int i = from; i < to; i++) {
      int u = rows.target[i];
      found[count] = i;
      count += (int) (present[u >>> 6] >>> u) & 1;
    }
    return count;
  }

  /** Java has no prefetch, but loads that nothing waits for do the same: their misses overlap. */
  private void touchKeys(int count) {
    long sum = 0;
    for (int k = 0; k < count; k++) {
      sum += Double.doubleToRawLongBits(key[rows.target[found[k]]]);
    }
    touched += sum;
  }

  private long touchRow(int v) {
    int first = rows.start[v];
    int last = rows.start[v + 1] - 1;
    return last < first
        ? 0
        : rows.target[first]
            + rows.target[last]
            + Double.doubleToRawLongBits(
                rows.weight[first] + rows.weight[(first + last) >>> 1] + rows.weight[last]);
  }

  /** Takes some of the listed edges off their neighbours' keys, and returns their weight. */
  private double release(int from, int to, double factor) {
    double total = 0;
    for (int k = from; k < to; k++) {
      int u = rows.target[found[k]];
      double weight = rows.weight[found[k]];
      total += weight;
      double before = key[u];
      if (before == NEVER) {
        continue;
      }
      double after = careful == null ? before - factor * weight : careful.remove(u, weight);
      key[u] = after;
      if (after <= ceiling) {
        if (before <= ceiling) {
          heap.update(u, after);
        } else {
          heap.insert(u, after);
        }
      } else if (before <= ceiling) {
        heap.remove(u);
      }
    }
    return total;
  }
}
