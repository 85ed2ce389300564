package org.negdsd.internal.camps;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.storage.Rows;

/**
 * Improves two camps one vertex at a time, on the graph itself: a vertex joins, leaves or changes
 * sides. It needs a byte a vertex, so it serves where camps are too large to double.
 */
final class Moves {
  private static final int MAX_PASSES = 12;
  private static final byte OUT = 0;
  private static final byte FIRST = 1;
  private static final byte SECOND = 2;

  private final Problem problem;
  private final double hostility;
  private final byte[] side;
  private int size;
  private double total;

  /** The camps are allowed ones, and not both empty. */
  Moves(Problem problem, double hostility, Camps start) {
    this.problem = problem;
    this.hostility = hostility;
    side = new byte[problem.rows.size];
    Arrays.stream(start.first()).forEach(v -> side[v] = FIRST);
    Arrays.stream(start.second()).forEach(v -> side[v] = SECOND);
    size = start.size();
    total = start.value(problem.rows, hostility) * size;
  }

  /**
   * Takes in these free vertices, each on the side that suits it, whether or not that gains. Large
   * camps of a sparse graph are reached by shedding members, and never by adding one at a time.
   */
  Moves fill(int[] free, LongConsumer checkpoint) {
    for (int v : free) {
      move(v, true);
      checkpoint.accept(problem.rows.length(v) / 4 + 1L);
    }
    return this;
  }

  /** Goes over these free vertices until none gains by a move. */
  Camps settle(int[] free, LongConsumer checkpoint) {
    boolean moved = true;
    for (int pass = 0; moved && pass < MAX_PASSES; pass++) {
      moved = false;
      for (int v : free) {
        moved |= move(v, false);
        checkpoint.accept(problem.rows.length(v) / 4 + 1L);
      }
    }
    return new Camps(on(FIRST), on(SECOND));
  }

  private boolean move(int v, boolean wanted) {
    Rows rows = problem.rows;
    double first = 0;
    double second = 0;
    for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
      byte other = side[rows.target[i]];
      first += other == FIRST ? rows.weight(i) : 0;
      second += other == SECOND ? rows.weight(i) : 0;
    }
    double loop = rows.loop(v, 1);
    if (first + second + loop == Double.NEGATIVE_INFINITY) {
      return false;
    }
    double asFirst = loop + first - hostility * second;
    double asSecond = loop + second - hostility * first;
    int others = side[v] == OUT ? size : size - 1;
    double rest = total - (side[v] == OUT ? 0 : side[v] == FIRST ? asFirst : asSecond);
    double joined = rest + Math.max(asFirst, asSecond);
    boolean inside =
        !problem.sizes().allows(others)
            || (problem.sizes().allows(others + 1)
                && (wanted || joined / (others + 1) > rest / others));
    byte before = side[v];
    side[v] = !inside ? OUT : asFirst >= asSecond ? FIRST : SECOND;
    size = inside ? others + 1 : others;
    total = inside ? joined : rest;
    return side[v] != before;
  }

  private int[] on(byte camp) {
    return IntStream.range(0, side.length).filter(v -> side[v] == camp).toArray();
  }
}
