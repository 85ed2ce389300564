package org.negdsd.spark.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.negdsd.spark.Round;
import org.negdsd.spark.SparkQuery;
import org.negdsd.spark.SparkResult;
import picocli.CommandLine.Option;

/** The options that all three queries share, as the command line for one JVM has them. */
final class SearchOptions {
  enum Method {
    AUTO,
    CHARIKAR,
    HEURISTIC,
    EXACT
  }

  @Option(
      names = "--kernel-edges",
      paramLabel = "M",
      description = "The most edges that the driver takes (default: 2000000).")
  @Nullable Integer kernelEdges;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "How the driver solves: auto (default), exact, charikar or heuristic.")
  @Nullable Method method;

  @Option(
      names = "--c",
      split = ",",
      paramLabel = "C",
      description = "The heuristic's values of C (default: 0.1,1,10).")
  double @Nullable [] factors;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Cancel the jobs this long after the reading, with the best answer so far.")
  double seconds = Double.POSITIVE_INFINITY;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "On the driver (default: all cores).")
  @Nullable Integer threads;

  @Option(names = "--min-size", paramLabel = "K", description = "No smaller group.")
  int minSize = 1;

  @Option(names = "--max-size", paramLabel = "K", description = "No larger group.")
  int maxSize = Integer.MAX_VALUE;

  @Option(names = "--containing", paramLabel = "A,B", description = "Members of the (first) group.")
  List<String> containing = new ArrayList<>();

  @Option(
      names = "--around",
      paramLabel = "A,B",
      description = "Members of the (first) group, near which all groups lie.")
  List<String> around = new ArrayList<>();

  @Option(names = "--hops", paramLabel = "H", description = "How near that is (default: 1 tie).")
  @Nullable Integer hops;

  @Option(names = "--without", paramLabel = "A,B", description = "Members of no group.")
  List<String> without = new ArrayList<>();

  @Option(names = "--connected", description = "Only groups that their ties join.")
  boolean connected;

  @Option(names = "--top", paramLabel = "K", description = "Up to K disjoint groups.")
  int top = 1;

  /** Sets the options that do not depend on the graph, or refuses them. */
  <R extends SparkResult, Q extends SparkQuery<R, Q>> Q apply(Q plain) {
    checkArgument(seconds >= 0, "--time-limit must be zero or more seconds, but is %s", seconds);
    checkArgument(top > 0, "--top must be at least 1, but is %s", top);
    checkArgument(
        factors == null || method == null || method == Method.HEURISTIC,
        "--c goes with --method heuristic");
    Q query =
        plain.timeLimit(Duration.ofNanos((long) (seconds * 1e9))).minSize(minSize).maxSize(maxSize);
    query = kernelEdges == null ? query : query.kernelEdges(kernelEdges);
    query = threads == null ? query : query.threads(threads);
    // One query runs, and Spark needs the rest of the heap.
    query = query.memoryLimit(Runtime.getRuntime().maxMemory() / 3);
    query = hops == null ? query : query.hops(hops);
    query = connected ? query.connected() : query;
    if (factors != null) {
      return query.heuristic(factors);
    }
    return switch (method == null ? Method.AUTO : method) {
      case AUTO -> query;
      case EXACT -> query.exact();
      case CHARIKAR -> query.charikar();
      case HEURISTIC -> query.heuristic(0.1, 1, 10);
    };
  }

  <R extends SparkResult, Q extends SparkQuery<R, Q>> List<R> run(
      Q query, EdgeList graph, Consumer<Round> progress) {
    return apply(query)
        .containingAll(graph.names(containing, "src", "dst"))
        .aroundAll(graph.names(around, "src", "dst"))
        .withoutAll(graph.names(without, "src", "dst"))
        .onRound(progress)
        .top(top);
  }
}
