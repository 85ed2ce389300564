package org.negdsd.internal.spectral;

import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.linear.Cholesky;

/** What the eigenvalue bound takes, in steps and in memory. */
public final class Costs {
  /** A certificate for more vertices would take minutes. */
  private static final int MAX_VERTICES = 12_000;

  /** The rest of the heap is left to the graph, the other bounds and the caller. */
  private static final int HEAP_SHARE = 3;

  private static final int BYTES_PER_PAIR = 180;

  /** The factor and the climber's copies of it, at the highest rank. */
  private static final int BYTES_PER_VERTEX = 16 * Double.BYTES * LowRankRelaxation.MAX_RANK;

  private static final int BYTES_PER_CUT_ENTRY = 40;

  private Costs() {}

  public static boolean fitsInMemory(Quadratic function, long heap) {
    long size = function.size;
    long cutEntries = Math.min(Cuts.MAX_ENTRIES, 12L * function.edges);
    long bytes =
        size * size * Double.BYTES / 2
            + size * BYTES_PER_VERTEX
            + (function.edges + size) * BYTES_PER_PAIR
            + cutEntries * BYTES_PER_CUT_ENTRY;
    return size <= MAX_VERTICES && bytes <= heap / HEAP_SHARE;
  }

  /** About the steps of one certificate. */
  public static long certificate(int size, int pairs) {
    return Cholesky.cost(size) + 20L * (pairs + size);
  }

  /** About the fewest steps in which a bound on a sparse graph comes near the linear program's. */
  public static long trial(int size, int pairs) {
    return 2 * certificate(size, pairs) + 1200L * (pairs + size);
  }
}
