package org.negdsd.internal.spectral;

import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.linear.Cholesky;
import org.negdsd.internal.linear.Products;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.MemoryUse;
import org.negdsd.internal.run.Thresholds;

/** What the eigenvalue bound takes, in steps and in memory. */
public final class Costs {

  /** The columns that the factor starts with, and the most that it grows to. */
  static final int FIRST_RANK = 24;

  private static final int MAX_RANK = 128;
  private static final int BYTES_PER_PAIR = 180;

  /** The factor and the climber's copies of it, for each vertex and column. */
  private static final int BYTES_PER_FACTOR_ENTRY = 16 * Double.BYTES;

  /** In the node that is worked on, and again in the root, which a tree keeps. */
  private static final int BYTES_PER_CUT_ENTRY = 2 * 40;

  /** More cuts than this cost more time than they gain. */
  private static final int MAX_CUT_ENTRIES = 4_000_000;

  private Costs() {}

  /** Whether the least of it fits: the first rank, and no cuts. */
  public static boolean fitsInMemory(Quadratic function, Budget budget) {
    return function.size <= Thresholds.MAX_VERTICES_OF_A_CERTIFICATE
        && spareBytes(function, budget) >= 0;
  }

  /** Further columns get up to a third of the spare memory. */
  static int maxRank(Quadratic function, Budget budget) {
    long more = Math.max(0, spareBytes(function, budget)) / 3 / columnBytes(function);
    return (int) Math.min(MAX_RANK, FIRST_RANK + more / Products.LANES * Products.LANES);
  }

  /** The cuts get the rest. */
  static int maxCutEntries(Quadratic function, Budget budget) {
    long rest =
        spareBytes(function, budget)
            - (maxRank(function, budget) - FIRST_RANK) * columnBytes(function);
    return (int) Math.max(0, Math.min(MAX_CUT_ENTRIES, rest / BYTES_PER_CUT_ENTRY));
  }

  private static long spareBytes(Quadratic function, Budget budget) {
    long size = function.size;
    return MemoryUse.EIGENVALUE_BOUND.bytes(budget)
        - size * size * Double.BYTES / 2
        - FIRST_RANK * columnBytes(function)
        - (function.edges + size) * BYTES_PER_PAIR;
  }

  private static long columnBytes(Quadratic function) {
    return (function.size + 1L) * BYTES_PER_FACTOR_ENTRY;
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
