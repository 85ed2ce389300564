package org.negdsd.internal.query;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.method.OrderMethod;
import org.negdsd.internal.peel.Trace;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.storage.Rows;
import org.negdsd.peel.Peeler;

/** Shows a user's peeler the graph as the present step of a query sees it. */
public final class CustomPeel {
  private CustomPeel() {}

  public static <V> Method of(Peeler peeler, SignedGraph<V> graph) {
    return new OrderMethod(
        problem -> {
          boolean whole =
              problem.scale == 1
                  && problem.freeCount() + problem.requiredCount() == graph.vertexCount();
          SignedGraph<V> shown = whole ? graph : view(graph, problem);
          int[] order = peeler.removalOrder(shown).clone();
          Trace.checkOrder(order, shown.vertexCount());
          return whole
              ? order
              : Arrays.stream(order)
                  .map(v -> graph.vertices().indexOf(shown.vertices().get(v)))
                  .toArray();
        });
  }

  /** The vertices that are in play, with the negative weights scaled. */
  private static <V> SignedGraph<V> view(SignedGraph<V> graph, Problem problem) {
    List<V> vertices = graph.vertices();
    IntPredicate inPlay = v -> problem.isFree(v) || problem.isRequired(v);
    SignedGraph.Builder<V> builder = SignedGraph.builder();
    IntStream.range(0, vertices.size())
        .filter(inPlay)
        .forEach(v -> builder.addVertex(vertices.get(v)));
    graph.forEachEdge(
        (u, v, weight) -> {
          if (inPlay.test(u) && inPlay.test(v)) {
            builder.addEdge(
                vertices.get(u),
                vertices.get(v),
                weight > 0 ? weight : Math.min(0, Rows.scaled(weight, problem.scale)));
          }
        });
    return builder.build();
  }
}
