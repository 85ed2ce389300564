package org.negdsd.internal.query;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.method.OrderMethod;
import org.negdsd.internal.peel.Trace;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.storage.Rows;
import org.negdsd.peel.Peeler;

/** Shows a user's peeler the graph as the present step of a query sees it. */
public final class CustomPeel {
  private CustomPeel() {}

  public static <V> Method of(Peeler peeler, SignedGraph<V> graph) {
    return new OrderMethod(
        (problem, control) -> {
          int[] inPlay = problem.constraints.withRequired(problem.constraints.free());
          Arrays.sort(inPlay);
          boolean whole = problem.objective.scale() == 1 && inPlay.length == graph.vertexCount();
          SignedGraph<V> shown = whole ? graph : view(graph, inPlay, problem, control.checkpoint());
          return Arrays.stream(order(peeler, shown, control)).map(v -> inPlay[v]).toArray();
        });
  }

  /** A peeler that notices an interrupt may give up by throwing, or with any order. */
  private static int[] order(Peeler peeler, SignedGraph<?> graph, Control control) {
    int[] order;
    try {
      order = peeler.removalOrder(graph);
    } catch (CancellationException cancelled) {
      control.poll();
      throw cancelled;
    }
    control.poll();
    order = order.clone();
    Trace.checkOrder(order, graph.vertexCount());
    return order;
  }

  /** The vertices that are in play, with the negative weights scaled. */
  private static <V> SignedGraph<V> view(
      SignedGraph<V> graph, int[] inPlay, Problem problem, LongConsumer checkpoint) {
    IndexedEdges edges = GraphRows.edgesAmong(graph, inPlay, checkpoint);
    return GraphRows.build(
        Vertices.select(graph.vertices(), inPlay),
        IndexedEdges.of(
            edges.size(),
            edges::source,
            edges::target,
            edges::positive,
            edge -> Math.max(0, -Rows.scaled(-edges.negative(edge), problem.objective.scale()))),
        checkpoint);
  }
}
