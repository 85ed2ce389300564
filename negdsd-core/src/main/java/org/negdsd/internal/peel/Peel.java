package org.negdsd.internal.peel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.jspecify.annotations.Nullable;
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
public final class Peel implements Peeling {
  /** The key of a required vertex, which is present but never queued. */
  private static final double NEVER = Double.POSITIVE_INFINITY;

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
  private final KeyBuckets buckets;
  private final @Nullable Lookahead lookahead;
  private int left;
  private double ceiling = Double.NEGATIVE_INFINITY;

  /** One bit for each vertex that is still in the graph. */
  private final long[] present;

  /** The live neighbours in a part of a row, as places in the rows. */
  private int[] found = new int[64];

  private @Nullable CarefulScores careful;

  Peel(Problem problem, double c, Budget budget) {
    budget.spend(problem.rows.size);
    this.problem = problem;
    this.rows = problem.rows;
    this.budget = budget;
    // A common power of two keeps the order, and keeps an extreme C from overflowing.
    double shrink =
        Math.scalb(1.0, -Math.max(0, Math.getExponent(Math.max(c, problem.objective.scale()))));
    this.positiveFactor = c * shrink;
    this.negativeFactor = problem.objective.scale() * shrink;
    this.key = new double[rows.size];
    this.heap = new VertexHeap(rows.size);
    this.trace = new Trace(problem);
    this.present = new long[rows.size / Long.SIZE + 1];
    int[] free = problem.constraints.free();
    left = free.length;
    score(free);
    buckets = new KeyBuckets(free, key, present);
    lookahead =
        rows.entries() <= problem.plan.thresholds().entriesBeyondTheCache()
            ? null
            : new Lookahead(rows, key, present, positiveFactor);
  }

  /** About the steps of one peel. */
  public static long cost(Rows rows) {
    return 3L * rows.entries() + 26L * rows.size;
  }

  public static Trace run(Problem problem, double c, Budget budget) {
    return Peeling.start(problem, c, budget).advance(Integer.MAX_VALUE).orElseThrow();
  }

  @Override
  public Optional<Trace> advance(int count) {
    for (int end = Math.max(0, left - count); left > end; left--) {
      while (heap.isEmpty()) {
        raiseCeiling();
      }
      remove(heap.pop());
    }
    if (left > 0) {
      return Optional.empty();
    }
    trace.finish(problem.constraints.required(), budget::spend);
    return Optional.of(trace);
  }

  private void score(int[] free) {
    for (int v : problem.constraints.withRequired(free)) {
      present[v >>> 6] |= 1L << v;
    }
    Arrays.fill(key, NEVER);
    DoubleAccumulator least = new DoubleAccumulator(Math::min, Double.POSITIVE_INFINITY);
    DoubleAccumulator most = new DoubleAccumulator(Math::max, 0);
    budget.pass(
        free.length,
        rows.length(free) + free.length,
        (from, to) -> score(free, from, to, least, most));
    if (most.get() >= WIDE * least.get()) {
      careful = new CarefulScores(rows, positiveFactor, negativeFactor);
      careful.start(free, this::isPresent, key, budget);
    }
  }

  /** Also notes the least mean weight and the greatest total among these vertices. */
  private void score(
      int[] free, int from, int to, DoubleAccumulator leastOfAll, DoubleAccumulator mostOfAll) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int k = from; k < to; k++) {
      int v = free[k];
      double gained = sum(rows.positiveLoop(v), rows.positiveSum(v), rows.start[v], rows.split[v]);
      double lost =
          -sum(rows.negativeLoop(v), rows.negativeSum(v), rows.split[v], rows.start[v + 1]);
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
    }
    leastOfAll.accumulate(least);
    mostOfAll.accumulate(most);
  }

  /** The loop and the live entries of a part of a row, whose entries add up to {@code all}. */
  private double sum(double loop, double all, int from, int to) {
    if (loop == 0 && trace.order.length == rows.size) {
      return all;
    }
    double sum = loop;
    for (int i = from; i < to; i++) {
      sum += isPresent(rows.target[i]) ? rows.weight(i) : 0;
    }
    return sum;
  }

  private boolean isPresent(int v) {
    return (present[v >>> 6] >>> v & 1) != 0;
  }

  private void raiseCeiling() {
    IntArrayList bucket = buckets.openNextBucket(budget);
    ceiling = buckets.ceiling();
    for (int k = 0; k < bucket.size(); k++) {
      int v = bucket.getInt(k);
      if (isPresent(v) && key[v] <= ceiling && !heap.contains(v)) {
        heap.insert(v, key[v]);
        if (lookahead != null) {
          lookahead.expect(v);
        }
      }
    }
    if (lookahead != null) {
      lookahead.load(ceiling);
    }
  }

  private void remove(int v) {
    present[v >>> 6] &= ~(1L << v);
    int from = rows.start[v];
    int to = rows.start[v + 1];
    if (to - from >= found.length) {
      found = new int[2 * (to - from)];
    }

    int positives = sift(from, rows.split[v], 0);
    int count = sift(rows.split[v], to, positives);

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

  /** Takes some of the listed edges off their neighbours' keys, and returns their weight. */
  private double release(int from, int to, double factor) {
    double total = 0;
    for (int k = from; k < to; k++) {
      int u = rows.target[found[k]];
      double weight = rows.weight(found[k]);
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
      } else {
        if (before <= ceiling) {
          heap.remove(u);
        }
        buckets.file(u, after);
      }
    }
    return total;
  }
}
