package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.negdsd.Query;
import org.negdsd.Result;
import picocli.CommandLine.Option;

/** The options that all queries share. */
final class SearchOptions {
  enum Method {
    AUTO,
    CHARIKAR,
    HEURISTIC,
    EXACT
  }

  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = 20,
      description = "auto (default: the solver on a fixed budget), exact, charikar or heuristic.")
  @Nullable Method method;

  @Option(
      names = "--c",
      split = ",",
      paramLabel = "C",
      order = 21,
      description = "The values of C for the heuristic (default: 0.1,1,10).")
  double @Nullable [] c;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 22,
      description = "Stop solving after this long, with the best answer so far.")
  double timeLimit = Double.POSITIVE_INFINITY;

  @Option(names = "--threads", paramLabel = "N", order = 23, description = "Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--min-size",
      paramLabel = "K",
      order = 24,
      description = "The least size of a group.")
  int minSize = 1;

  @Option(
      names = "--max-size",
      paramLabel = "K",
      order = 25,
      description = "The greatest size of a group.")
  int maxSize = Integer.MAX_VALUE;

  @Option(
      names = "--containing",
      paramLabel = "A,B",
      order = 26,
      description = "Vertices that the (first) group must hold.")
  List<String> containing = new ArrayList<>();

  @Option(
      names = "--around",
      paramLabel = "A,B",
      order = 27,
      description = "Look only near these vertices, which the (first) group holds.")
  List<String> around = new ArrayList<>();

  @Option(
      names = "--hops",
      paramLabel = "H",
      order = 28,
      description = "How many ties --around reaches (default: 1; take 2 in a bipartite graph).")
  @Nullable Integer hops;

  @Option(
      names = "--without",
      paramLabel = "A,B",
      order = 29,
      description = "Vertices that no group may hold.")
  List<String> without = new ArrayList<>();

  @Option(
      names = "--connected",
      order = 30,
      description = "Allow only groups that are joined by the ties inside them.")
  boolean connected;

  @Option(
      names = "--top",
      paramLabel = "K",
      order = 31,
      description = "Find up to K groups, disjoint unless --overlapping.")
  int top = 1;

  @Option(
      names = "--overlapping",
      order = 32,
      description =
          "Later groups may reuse vertices, but not the positive weights inside earlier ones.")
  boolean overlapping;

  <R extends Result<String>, Q extends Query<String, R, Q>> Q apply(
      Q query, List<String> vertices) {
    checkArgument(
        timeLimit >= 0, "--time-limit must be zero or more seconds, but is %s", timeLimit);
    Method chosen = method != null ? method : c != null ? Method.HEURISTIC : Method.AUTO;
    checkArgument(c == null || chosen == Method.HEURISTIC, "--c goes with --method heuristic");
    Q limited =
        query
            .timeLimit(Duration.ofNanos((long) (timeLimit * 1e9)))
            .threads(threads)
            // The command has the JVM to itself.
            .memoryLimit(Runtime.getRuntime().maxMemory() / 3 * 2)
            .minSize(minSize)
            .maxSize(maxSize)
            .containingAll(names(containing, vertices))
            .aroundAll(names(around, vertices))
            .withoutAll(names(without, vertices));
    limited = hops == null ? limited : limited.hops(hops);
    limited = connected ? limited.connected() : limited;
    limited = overlapping ? limited.overlapping() : limited;
    return switch (chosen) {
      case AUTO -> limited.auto();
      case EXACT -> limited.exact();
      case CHARIKAR -> limited.charikar();
      case HEURISTIC -> limited.heuristic(c == null ? new double[] {0.1, 1, 10} : c);
    };
  }

  /** Splits each argument at its commas, unless it is a known name as it stands. */
  static List<String> names(List<String> arguments, List<String> known) {
    List<String> names = new ArrayList<>();
    for (String argument : arguments) {
      names.addAll(
          known.contains(argument)
              ? List.of(argument)
              : Splitter.on(',').trimResults().splitToList(argument));
    }
    return names;
  }
}
