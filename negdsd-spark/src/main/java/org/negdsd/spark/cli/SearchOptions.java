package org.negdsd.spark.cli;

import java.util.List;
import java.util.function.Consumer;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.SearchFlags;
import org.negdsd.spark.Round;
import org.negdsd.spark.SparkQuery;
import org.negdsd.spark.SparkResult;
import org.negdsd.spark.internal.survey.EdgeList;

/** Sets the options that all three queries share. */
final class SearchOptions {
  final SearchFlags flags;
  private final Value<Integer> kernelEdges;

  SearchOptions(Options options) {
    flags = new SearchFlags(options);
    kernelEdges =
        options.count(
            "--kernel-edges", "M", 19, "The most edges that the driver takes (default: 2000000).");
  }

  /** Sets the options that do not depend on the graph, or refuses them. */
  <R extends SparkResult, Q extends SparkQuery<R, Q>> Q apply(Q plain) {
    Q query =
        plain
            .timeLimit(flags.timeLimit())
            .minSize(flags.minSize.or(1))
            .maxSize(flags.maxSize.or(Integer.MAX_VALUE));
    query = kernelEdges.isGiven() ? query.kernelEdges(kernelEdges.get()) : query;
    query = flags.threads.isGiven() ? query.threads(flags.threads.get()) : query;
    // One query runs, and Spark needs the rest of the heap.
    query = query.memoryLimit(Runtime.getRuntime().maxMemory() / 3);
    query = flags.hops.isGiven() ? query.hops(flags.hops.get()) : query;
    query = flags.connected.or(false) ? query.connected() : query;
    return switch (flags.method()) {
      case AUTO -> query;
      case EXACT -> query.exact();
      case CHARIKAR -> query.charikar();
      case HEURISTIC -> query.heuristic(flags.factors());
    };
  }

  <R extends SparkResult, Q extends SparkQuery<R, Q>> List<R> run(
      Q query, EdgeList graph, Consumer<Round> progress) {
    return apply(query)
        .containingAll(graph.names(flags.containing.or(List.of()), "src", "dst"))
        .aroundAll(graph.names(flags.around.or(List.of()), "src", "dst"))
        .withoutAll(graph.names(flags.without.or(List.of()), "src", "dst"))
        .onRound(progress)
        .top(flags.top());
  }
}
