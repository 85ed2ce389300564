package org.negdsd.internal.shared;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;

/**
 * The random moves behind the shuffled copies. They depend on the seed alone, and heed an
 * interrupt.
 */
public final class Shuffles {
  /** Each pair then takes part in about ten tries, where few pairs have an edge. */
  private static final int SWEEPS = 5;

  /** Small graphs cost nothing, and often have few swaps that succeed. */
  private static final int SWEEPS_OF_A_SMALL_GRAPH = 50;

  private static final int SMALL_GRAPH = 1000;

  private static final int STEPS_PER_LOOK = 1 << 14;

  private Shuffles() {}

  /** The numbers from 0 to one less than the count, in random order. */
  public static int[] permutation(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      heedInterrupt(i);
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }

  private static void heedInterrupt(long step) {
    if (step % STEPS_PER_LOOK == 0 && Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the thread was interrupted while it shuffled");
    }
  }

  public static long key(int u, int v) {
    return (long) Math.min(u, v) << Integer.SIZE | Math.max(u, v);
  }

  public static int first(long pair) {
    return (int) (pair >> Integer.SIZE);
  }

  public static int second(long pair) {
    return (int) pair;
  }

  private static long ordered(int first, int second) {
    return (long) first << Integer.SIZE | second;
  }

  /** The number of vertices that are an end of some pair. */
  public static int countEnds(long[] pairs) {
    BitSet ends = new BitSet();
    for (long pair : pairs) {
      ends.set(first(pair));
      ends.set(second(pair));
    }
    return ends.cardinality();
  }

  /** Refuses pairs that are over half of those possible. */
  public static void checkSparse(long pairs, double possible) {
    checkArgument(
        pairs <= possible / 2,
        "too many pairs have an edge, %s of %s, for a comparison with chance: ends can hardly be"
            + " swapped, and shuffled weights would flatter any group",
        pairs,
        (long) possible);
  }

  /**
   * Swaps the ends of two pairs at a time, unless that gives a loop or a pair twice. Each swap is
   * as likely as its reverse, so in the long run all graphs with these degrees are equally likely.
   *
   * @param pairs the {@link #key}s of distinct pairs; each becomes its two new ends
   * @param side empty, or the vertices of one side, which every pair must leave
   */
  public static void rewire(long[] pairs, List<?> vertices, Collection<?> side, long seed) {
    LongOpenHashSet present = new LongOpenHashSet(pairs, Hash.FAST_LOAD_FACTOR);
    double filled =
        pairs.length
            / Math.max(1, side.isEmpty() ? possible(pairs) : possibleAcross(pairs, vertices, side));
    // Both new pairs must be free, so swaps fail more often in a full graph.
    long tries =
        (long)
            (Math.max(
                    SWEEPS_OF_A_SMALL_GRAPH * Math.min(SMALL_GRAPH, pairs.length),
                    (double) SWEEPS * pairs.length)
                / Math.pow(1 - Math.min(0.5, filled), 2));
    SplittableRandom random = new SplittableRandom(seed);
    for (long step = 0; step < tries && pairs.length > 1; step++) {
      heedInterrupt(step);
      int one = (int) (step % pairs.length);
      int other = random.nextInt(pairs.length);
      int coins = random.nextInt();
      boolean turns = side.isEmpty() && (coins & 1) == 0;
      int a = first(pairs[one]);
      int b = second(pairs[one]);
      int c = turns ? second(pairs[other]) : first(pairs[other]);
      int d = turns ? first(pairs[other]) : second(pairs[other]);
      if (a != d
          && c != b
          && one != other
          && !present.contains(key(a, d))
          && present.add(key(c, b))) {
        present.add(key(a, d));
        present.remove(key(a, b));
        present.remove(key(c, d));
        // A weight follows either of its ends.
        boolean followsFirst = (coins & 2) == 0;
        pairs[one] = followsFirst ? ordered(a, d) : ordered(c, b);
        pairs[other] = followsFirst ? ordered(c, b) : ordered(a, d);
      }
    }
  }

  private static double possible(long[] pairs) {
    double ends = countEnds(pairs);
    checkSparse(pairs.length, ends * (ends - 1) / 2);
    return ends * (ends - 1) / 2;
  }

  /** Also puts each pair's end on the side first. */
  private static double possibleAcross(long[] pairs, List<?> vertices, Collection<?> side) {
    BitSet given = new BitSet();
    for (Object vertex : side) {
      checkArgument(
          vertices.contains(checkNotNull(vertex, "a vertex of the side is null")),
          "vertex %s of the side is not in the graph",
          vertex);
      given.set(vertices.indexOf(vertex));
    }
    BitSet used = new BitSet();
    for (int i = 0; i < pairs.length; i++) {
      int u = first(pairs[i]);
      int v = second(pairs[i]);
      if (given.get(u) == given.get(v)) {
        throw new IllegalArgumentException(
            "the edge between "
                + vertices.get(u)
                + " and "
                + vertices.get(v)
                + " does not join the two sides");
      }
      pairs[i] = given.get(u) ? pairs[i] : ordered(v, u);
      used.set(first(pairs[i]));
    }
    int near = used.cardinality();
    int far = countEnds(pairs) - near;
    // Around one or two centres all pairs may be there, and the copies are then simply the same.
    if (Math.min(near, far) > 2) {
      checkSparse(pairs.length, (double) near * far);
    }
    return (double) near * far;
  }
}
