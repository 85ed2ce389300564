package org.negdsd.internal.shared;

import java.util.function.DoubleUnaryOperator;
import org.negdsd.StopReason;

/**
 * Answers densest-subgraph questions about the sets that are allowed for one group, by the user's
 * method and within one budget. Each query is built from such questions. Sets are indices of the
 * vertices of the query's weighted graph. Only the thread that runs the query may ask.
 */
public interface DensityOracle {
  /** A set's positive weight, and the size of its negative weight. */
  record Totals(double positive, double negative) {}

  /**
   * The outcome of {@link #denserThan}.
   *
   * @param set the densest that was seen, which may be the known one or empty
   * @param decided false if the work ran out first, so that more of it could show more
   */
  @SuppressWarnings("ArrayRecordComponent") // Answers are never compared.
  record Answer(int[] set, boolean decided) {}

  /** The set with the greatest density. */
  Solution densest();

  /** The set with the greatest density under w⁺ − scale · w⁻. */
  Solution densestAt(double scale);

  /**
   * This oracle after it has solved about so many scales, each on one of so many parts of the work
   * limit. {@link #richestWithin} then starts from their sets and bounds.
   */
  DensityOracle knowingTradeOffs(int corners, int budgetParts);

  /**
   * The most positive weight per vertex, among sets with at most this negative weight per vertex.
   */
  Solution richestWithin(double cap);

  /**
   * Looks for a set denser than the floor under w⁺ − scale · w⁻, and stops at the first.
   *
   * @param known an allowed set, or an empty one
   * @param knownValue that set's value in the caller's objective, for reports of progress
   * @param bounds takes each new bound on the density, and returns the caller's own bound
   */
  Answer denserThan(
      double floor, double scale, int[] known, double knownValue, DoubleUnaryOperator bounds);

  /** The required vertices alone, or the best lone vertex at this scale; empty if not allowed. */
  int[] smallest(double scale);

  Totals totals(int[] set);

  /** Whether the options rule out every set on their face. */
  boolean isContradictory();

  /** Whether the method only peels, so that a "no" from it proves nothing. */
  boolean isHeuristic();

  /** Looks at the clock and the interrupt flag. Every loop over questions must ask this. */
  boolean mustStop();

  /** Why the work would end if it did now. */
  StopReason ending();

  /** Whether the graph has so many edges that each peel of it takes a noticeable time. */
  boolean isSlowToPeel();

  /** The steps that are left of the work limit. */
  long stepsLeft();

  /** The steps of a default run on this graph. */
  long defaultSteps();

  /** This oracle with at most so many of its steps for each call of {@link #denserThan}. */
  DensityOracle withinSteps(long steps);

  /** This oracle with Charikar's peel as its method. */
  DensityOracle peeling();

  /** An oracle for a further answer, on a fresh budget: one of so many parts of the work limit. */
  DensityOracle afresh(int budgetParts);
}
