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

/** The options that all three queries share. */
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
      names = "--top",
      paramLabel = "K",
      order = 27,
      description = "Find up to K disjoint groups.")
  int top = 1;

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
            .minSize(minSize)
            .maxSize(maxSize)
            .containingAll(names(containing, vertices));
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
