package org.negdsd.internal.query;

import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.shared.ReviewedSolution;
import org.negdsd.internal.shared.Solution;

/** What one kind of query does for each group of a list. {@link Execution} does all the rest. */
interface Finder<V> {
  /** The best group of a problem, which is on all or a part of the query's graph. */
  Solution find(SignedGraph<V> graph, Problem problem);

  /** Says what a user may not expect of a group. */
  ReviewedSolution review(SignedGraph<V> graph, Solution solution, boolean first);
}
