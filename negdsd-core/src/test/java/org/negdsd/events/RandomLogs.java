package org.negdsd.events;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.negdsd.graph.SignedGraph;

/** Small logs, with ties in time, gaps, loops and weights that cancel. */
final class RandomLogs {
  record Row(int source, int target, double time, double weight) {}

  private RandomLogs() {}

  static List<Row> rows(Random random, int vertices, int count, int span, boolean signed) {
    int start = random.nextInt(3) * -span / 2;
    double[] weights =
        signed ? new double[] {1, 1, -1, 3, -3, 0.5, 0} : new double[] {1, 1, 1, 2, 7};
    int busy = random.nextInt(span);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Row(
                    random.nextInt(vertices),
                    random.nextInt(vertices),
                    start + (random.nextInt(4) == 0 ? busy : random.nextInt(2 * span) / 2.0),
                    weights[random.nextInt(weights.length)]))
        .toList();
  }

  static EventLog<Integer> log(List<Row> rows) {
    EventLog.Builder<Integer> builder = EventLog.builder();
    rows.forEach(row -> builder.add(row.source(), row.target(), row.time(), row.weight()));
    return builder.build();
  }

  static List<Row> rowsOf(EventLog<Integer> log) {
    return IntStream.range(0, log.size())
        .mapToObj(row -> new Row(log.source(row), log.target(row), log.time(row), log.weight(row)))
        .toList();
  }

  static Map<List<Integer>, Double> netWeights(SignedGraph<Integer> graph) {
    Map<List<Integer>, Double> weights = new HashMap<>();
    graph.forEachEdge(
        (u, v, weight) ->
            weights.merge(
                pair(graph.vertices().get(u), graph.vertices().get(v)), weight, Double::sum));
    return weights;
  }

  static List<Integer> pair(int u, int v) {
    return List.of(Math.min(u, v), Math.max(u, v));
  }
}
