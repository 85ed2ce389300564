package org.negdsd.internal.burst;

import org.negdsd.graph.IndexedEdges;
import org.negdsd.internal.shared.Solution;

/**
 * A group and an interval.
 *
 * @param solution the group, in the numbers of the log's vertices
 * @param width that of a bin
 * @param inside the group's net weights in the interval, with their ends numbered by place in it
 * @param usual what the members pay for their usual activity in that much time
 */
public record Burst(
    Solution solution, double from, double until, double width, IndexedEdges inside, double usual) {
  public static final IndexedEdges NO_EDGES = IndexedEdges.of(0, i -> i, i -> i, i -> 0, i -> 0);

  /** No burst was found. */
  public static Burst none(Solution solution, double width) {
    return new Burst(solution, Double.NaN, Double.NaN, width, NO_EDGES, 0);
  }
}
