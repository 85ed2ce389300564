package org.negdsd.internal.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Tally;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.shared.ReviewedSolution;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.shared.Tolerance;
import org.negdsd.internal.storage.Rows;

/** Says what a user may not expect of a group, and names the option that changes it. */
final class Reviewer<V> {
  private static final int MAX_NAMES = 5;
  private static final String CONNECTED =
      Cure.CONNECTED + " allows only groups that their ties join";

  private final Limits<V> limits;
  private final Ties ties;

  Reviewer(Limits<V> limits, Ties ties) {

    this.limits = limits;
    this.ties = ties;
  }

  /** Remarks on the neighbourhood go to the first group alone. */
  ReviewedSolution review(SignedGraph<V> graph, Solution solution, boolean first) {
    List<int[]> parts = ties.parts(GraphRows.of(graph), solution.set());
    List<String> remarks = new ArrayList<>();
    if (parts.size() > 1) {
      remarks.add(onParts(graph, parts));
    }
    // A risk query has advice of its own for a lone vertex.
    boolean chosenAlone = solution.set().length == 1 && (!first || limits.required().isEmpty());
    if (chosenAlone && solution.value() == 0 && ties == Ties.NET) {
      remarks.add(
          "This is a lone vertex of value 0: nothing better was found"
              + (first ? "" : " in what the earlier groups leave")
              + ". "
              + Cure.MIN_SIZE.is(2)
              + " rules out lone vertices.");
    }
    if (first && !limits.centres().isEmpty()) {
      onNeighbourhood(graph).ifPresent(remarks::add);
    }
    return new ReviewedSolution(
        solution, parts.size() == 1, ties == Ties.NET, List.copyOf(remarks));
  }

  /** Under a cap on the average risk, a group can gain by members that bring it next to nothing. */
  ReviewedSolution reviewUnderCap(SignedGraph<V> graph, Solution solution, boolean first) {
    ReviewedSolution reviewed = review(graph, solution, first);
    int[] set = solution.set();
    SignedGraph<V> inside = QueryGraph.inside(graph, set);
    Rows rows = GraphRows.of(inside);
    Tally all = Tally.of(rows, IntStream.range(0, set.length).toArray());
    // Without such a member, the others would have more reward each, and more risk too.
    List<V> padding =
        IntStream.range(0, set.length)
            .filter(
                v ->
                    (rows.positiveSum(v) + rows.positiveLoop(v)) * set.length
                        < all.positive() * (1 - Tolerance.PROOF))
            .filter(
                v ->
                    -(rows.negativeSum(v) + rows.negativeLoop(v)) * set.length
                        < all.negative() * (1 - Tolerance.PROOF))
            .mapToObj(inside.vertices()::get)
            .filter(vertex -> !first || !limits.required().contains(vertex))
            .toList();
    return padding.isEmpty() || set.length <= limits.sizes().min()
        ? reviewed
        : withRemark(
            reviewed,
            "Some members lower the average reward, and serve only to dilute the risk: "
                + names(padding)
                + ". The groups of "
                + Cure.TRADE_OFFS
                + " never gain by that.");
  }

  private static ReviewedSolution withRemark(ReviewedSolution reviewed, String remark) {
    List<String> remarks = new ArrayList<>(reviewed.remarks());
    remarks.add(remark);
    return new ReviewedSolution(
        reviewed.solution(), reviewed.connected(), reviewed.netsTies(), List.copyOf(remarks));
  }

  /** For a run that was stopped before it had a graph to work on. */
  static ReviewedSolution unweighed(Solution none) {
    return new ReviewedSolution(
        none,
        false,
        true,
        List.of(
            "The run was stopped while it was still weighing the graph or collecting the"
                + " neighbourhood."));
  }

  /** For the first of several answers, which may all be proved and yet not be all. */
  static ReviewedSolution ofUnfinishedSweep(ReviewedSolution reviewed) {
    return withRemark(
        reviewed, "The run was stopped, so the list may lack groups that come before this one.");
  }

  private String onParts(SignedGraph<V> graph, List<int[]> parts) {
    String apart = "The group falls into " + parts.size() + " parts with no tie between them";
    List<V> loose =
        parts.stream()
            .filter(part -> part.length == 1)
            .map(part -> graph.vertices().get(part[0]))
            .filter(limits.required()::contains)
            .toList();
    if (loose.isEmpty()) {
      return apart + ". " + CONNECTED + ".";
    }
    return apart
        + ", and the required "
        + (loose.size() == 1
            ? "vertex " + names(loose) + " lies"
            : "vertices " + names(loose) + " lie")
        + " loose. "
        + CONNECTED
        + (limits.centres().isEmpty()
            ? ", and " + Cure.AROUND + " finds whom a vertex is tied up with."
            : ".");
  }

  private Optional<String> onNeighbourhood(SignedGraph<V> graph) {
    if (graph.vertexCount() == limits.centres().size()) {
      return Optional.of("No other vertex has a tie to " + names(limits.centres()) + ".");
    }
    if (limits.hops().orElse(1) > 1) {
      return Optional.empty();
    }
    int[] neighbours =
        IntStream.range(0, graph.vertexCount())
            .filter(v -> !limits.required().contains(graph.vertices().get(v)))
            .toArray();
    return neighbours.length > 0
            && ties.parts(GraphRows.of(graph), neighbours).size() == neighbours.length
        ? Optional.of(
            "No two neighbours have a tie, so one hop gives only a star, as it does in a bipartite"
                + " graph. Try "
                + Cure.HOPS.is(2)
                + ".")
        : Optional.empty();
  }

  private String names(Collection<V> vertices) {
    return vertices.stream().limit(MAX_NAMES).map(String::valueOf).collect(Collectors.joining(", "))
        + (vertices.size() > MAX_NAMES ? " and " + (vertices.size() - MAX_NAMES) + " more" : "");
  }
}
