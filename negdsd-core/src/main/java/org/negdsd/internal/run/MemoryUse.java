package org.negdsd.internal.run;

/**
 * What a run keeps beyond one pass over its graph, each with a fixed part of the memory limit. A
 * common account would waste less, but then the answer would depend on which thread came first. The
 * parts add up to no more than the whole, each counted as often as it can be alive at once.
 */
public enum MemoryUse {
  /** The relaxation that the eigenvalue bound works on, and its certificate. */
  EIGENVALUE_BOUND(2, Long.MAX_VALUE),

  /** The relaxations from which the open nodes of its tree start. */
  EIGENVALUE_STARTS(16, 100_000_000),

  /** Likewise in a tree on the tightened graph. There are two such trees. */
  TIGHTENED_STARTS(32, 150_000_000),

  /** The pairs of a kernel that have no edge but pay a pair penalty. */
  WRITTEN_PAIRS(6, Long.MAX_VALUE),

  /** The wedges of the root's tightening. */
  WEDGES(16, 160_000_000),

  /**
   * The nodes that one tree on the roof dual works on side by side, beyond the first. There are
   * four such trees.
   */
  EXPLORERS(64, 600_000_000),

  /** The open nodes of a tree that takes the greatest bound first. There are two such trees. */
  OPEN_NODES(64, Long.MAX_VALUE),

  /** The local searches beyond the first of each kind. */
  SEARCHES(32, Long.MAX_VALUE);

  private final int divisor;

  /** More than this does not help, however much is allowed. */
  private final long useful;

  MemoryUse(int divisor, long useful) {
    this.divisor = divisor;

    this.useful = useful;
  }

  /** The bytes that one such use may take in this run. */
  public long bytes(Budget budget) {
    return Math.min(useful, budget.control().memoryLimit() / divisor);
  }
}
