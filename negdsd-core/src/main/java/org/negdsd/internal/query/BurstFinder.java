package org.negdsd.internal.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.negdsd.StopReason;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.burst.Burst;
import org.negdsd.internal.burst.BurstSearch;
import org.negdsd.internal.burst.Cells;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.shared.ReviewedSolution;
import org.negdsd.internal.shared.Solution;

/** Lists bursts. The weights depend on the interval, so the query's own graph has no edges. */
public final class BurstFinder {
  /** Makes a result of a burst, which is reviewed on the graph of its members in its interval. */
  public interface Explainer<V, R> {
    R explain(SignedGraph<V> inside, ReviewedSolution reviewed, Burst burst);
  }

  private BurstFinder() {}

  /**
   * Up to so many bursts.
   *
   * @param cells makes the cells, within the run's limits
   * @param remarks what a user may not expect of the log as a whole
   */
  public static <V, R> List<R> top(
      Settings<V> settings,
      List<V> vertices,
      Function<Control, Cells> cells,
      Function<Cells, List<String>> remarks,
      int count,
      Explainer<V, R> explainer) {
    SignedGraph<V> bare = SignedGraph.fromEdges(vertices, Burst.NO_EDGES);
    AtomicReference<Cells> made = new AtomicReference<>();
    Weighing<V> weighing =
        new Weighing<>(
            vertices,
            control -> made.set(cells.apply(control)),
            Optional.empty(),
            () -> bare,
            (visitor, vertex) -> {},
            (indices, checkpoint) -> Burst.NO_EDGES,
            Ties.NET);
    return Execution.run(
        settings,
        weighing,
        (graph, none) -> explainer.explain(graph, none, Burst.none(none.solution(), Double.NaN)),
        execution -> {
          Cells ready = requireNonNull(made.get());
          return list(execution, vertices, ready, remarks.apply(ready), count, explainer);
        });
  }

  private static <V, R> List<R> list(
      Execution<V, R> execution,
      List<V> vertices,
      Cells cells,
      List<String> remarks,
      int count,
      Explainer<V, R> explainer) {
    Problem problem = execution.firstProblem();
    if (problem.constraints.isContradictory() || cells.bins.count() == 1) {
      Burst none =
          Burst.none(
              Solution.none(
                  problem.constraints.isContradictory() ? Double.NEGATIVE_INFINITY : 0,
                  StopReason.INFEASIBLE),
              cells.bins.width());
      return List.of(explain(execution, vertices, none, remarks, true, explainer));
    }
    BurstSearch search = new BurstSearch(cells, problem, count > 1);
    List<R> bursts = new ArrayList<>();
    while (bursts.size() < count) {
      execution.control().startGroup();
      Burst burst = search.next(execution.budgetOr(Thresholds.defaultStepsOfBurst(cells.size())));
      Solution found = burst.solution();
      boolean first = bursts.isEmpty();
      if (first || found.ending() != StopReason.INFEASIBLE) {
        bursts.add(
            explain(execution, vertices, burst, first ? remarks : List.of(), first, explainer));
      }
      if (found.set().length == 0 || Execution.showsStop(found)) {
        break;
      }
    }
    return bursts;
  }

  private static <V, R> R explain(
      Execution<V, R> execution,
      List<V> vertices,
      Burst burst,
      List<String> onLog,
      boolean first,
      Explainer<V, R> explainer) {
    Solution found = burst.solution();
    SignedGraph<V> inside =
        SignedGraph.fromEdges(
            Arrays.stream(found.set()).mapToObj(vertices::get).toList(), burst.inside());
    // A lone vertex has the remark below, and not that of a densest group.
    ReviewedSolution reviewed = execution.review(inside, found.inPlaces(), first);
    List<String> remarks = new ArrayList<>(found.set().length > 1 ? reviewed.remarks() : List.of());
    if (found.set().length > 0 && found.value() <= 0) {
      remarks.add(
          "This group has no more weight than usual: it is only the best that was found within the"
              + " limits.");
    }
    remarks.addAll(onLog);
    return explainer.explain(
        inside,
        new ReviewedSolution(reviewed.solution(), reviewed.connected(), true, List.copyOf(remarks)),
        burst);
  }
}
