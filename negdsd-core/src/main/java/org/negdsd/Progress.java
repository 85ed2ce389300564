package org.negdsd;

/**
 * How a run stands. Immutable.
 *
 * @param phase what the run is doing
 * @param value the value of the best set so far; negative infinity before the first
 * @param upperBound a true bound on every allowed set; positive infinity before the first
 */
public record Progress(Phase phase, double value, double upperBound) {
  /** The kinds of work. A run can come back to each many times. */
  public enum Phase {
    /** Peeling. */
    PEEL,
    /** Removing vertices that a better set does not need, by degrees and by flows. */
    REDUCE,
    /** Local search. */
    SEARCH,
    /** Cancelling negative edges against positive ones to lower the bound. */
    TIGHTEN,
    /** Branch and bound. */
    BRANCH
  }
}
