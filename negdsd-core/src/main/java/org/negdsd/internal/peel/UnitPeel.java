package org.negdsd.internal.peel;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * The order of {@link Peel} where every weight is 1. A key is then a count, so a removal reads no
 * weight and touches one int for each neighbour.
 *
 * <p>The level is the least key at the time when the last level was used up. A cursor goes through
 * the vertices by their numbers, and takes those at the level. Those that fall below it, or to it
 * behind the cursor, go first, from a heap.
 */
final class UnitPeel implements Peeling {
  /** A vertex that is gone starts from the greatest int, and no degree takes it down to this. */
  private static final int GONE = 1 << 30;

  private static final int LOOKED_AHEAD = 2048;

  private final Rows rows;
  private final Budget budget;
  private final int[] key;

  /** A key in the high half and its vertex in the low. One that is out of date is passed over. */
  private final LongHeapPriorityQueue heap = new LongHeapPriorityQueue();

  private final Trace trace;

  /**
   * The vertices that were live when the level was set, ascending, and how far it has been read.
   */
  private final int[] listed;

  private int listedCount;
  private int cursor;
  private int level;

  /** The vertex that the cursor took last. */
  private int passed;

  private int left;
  private int loaded;

  /** Keeps the compiler from dropping the loads that only warm the cache. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  UnitPeel(Problem problem, Budget budget) {
    rows = problem.rows;
    this.budget = budget;
    budget.spend(rows.size);
    key = new int[rows.size];
    Arrays.setAll(key, rows::length);
    listed = problem.constraints.free();

    trace = new Trace(problem);
    left = rows.size;
    listedCount = rows.size;
    cursor = rows.size;
  }

  /** Any other C than a power of two rounds the keys, which can break ties in another way. */
  static boolean suits(Problem problem, double c, Budget budget) {
    Rows rows = problem.rows;
    if (problem.constraints.freeCount() < rows.size || c != Math.scalb(1.0, Math.getExponent(c))) {
      return false;
    }
    for (int v = 0; v < rows.size; v++) {
      if (rows.positiveSum(v) != rows.length(v)
          || rows.positiveLoop(v) != 0
          || rows.negativeLoop(v) != 0) {
        return false;
      }
    }
    if (rows.isUnweighted()) {
      return true;
    }
    AtomicBoolean unit = new AtomicBoolean(true);
    budget.pass(
        rows.size,
        rows.entries() + (long) rows.size,
        (from, to) -> {
          if (!areOnes(rows, rows.start[from], rows.start[to])) {
            unit.set(false);
          }
        });
    return unit.get();
  }

  private static boolean areOnes(Rows rows, int from, int to) {
    int i = from;
    while (i < to && rows.weight(i) == 1) {
      i++;
    }
    return i == to;
  }

  @Override
  public Optional<Trace> advance(int count) {
    for (int end = Math.max(0, left - count); left > end; left--) {
      remove(next());
    }
    return left > 0 ? Optional.empty() : Optional.of(trace);
  }

  private int next() {
    while (!heap.isEmpty()) {
      long entry = heap.dequeueLong();
      if (key[(int) entry] == entry >> 32) {
        return (int) entry;
      }
    }
    while (!findAtLevel()) {
      raiseLevel();
    }
    if (cursor >= loaded) {
      lookAhead();
    }
    passed = listed[cursor];
    return passed;
  }

  private boolean findAtLevel() {
    int at = cursor;
    while (at < listedCount && key[listed[at]] != level) {
      at++;
    }
    cursor = at;
    return at < listedCount;
  }

  /** Loads the rows of the next vertices at the level, so that their cache misses overlap. */
  private void lookAhead() {
    loaded = Math.min(listedCount, cursor + LOOKED_AHEAD);
    int sum = 0;
    for (int i = cursor; i < loaded && level > 0; i++) {
      int v = listed[i];
      // Others load the first entry of all, which saves a branch.
      int wanted = (key[v] - level - 1) >> 31;
      sum +=
          rows.target[Math.min(rows.start[v], rows.entries() - 1) & wanted]
              + rows.target[Math.max(0, rows.start[v + 1] - 1) & wanted];
    }
    touched += sum;
  }

  /** At most 2m / k vertices have a key of k or more, so all these passes take O(m log n). */
  private void raiseLevel() {
    int live = 0;
    int least = GONE;
    for (int i = 0; i < listedCount; i++) {
      int v = listed[i];
      listed[live] = v;
      live += (key[v] - GONE) >>> 31;
      least = Math.min(least, key[v]);
    }
    listedCount = live;
    level = least;
    cursor = 0;
    loaded = 0;
    budget.spend(live / 4);
  }

  private void remove(int v) {
    trace.recordUnweighted(v, key[v]);
    key[v] = Integer.MAX_VALUE;
    int[] target = rows.target;
    for (int i = rows.start[v], end = rows.start[v + 1]; i < end; i++) {
      int u = target[i];
      if (--key[u] <= level && (key[u] < level || u < passed)) {
        heap.enqueue((long) key[u] << 32 | u);
      }
    }
    budget.spend(2L * rows.length(v) + 24);
  }
}
