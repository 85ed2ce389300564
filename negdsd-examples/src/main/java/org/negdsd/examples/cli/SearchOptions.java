package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.negdsd.Query;
import org.negdsd.Result;
import org.negdsd.examples.cli.Options.Value;

/** The options that all queries share. */
final class SearchOptions {
  enum Method {
    AUTO,
    CHARIKAR,
    HEURISTIC,
    EXACT
  }

  private final Value<Method> method;

  private final Value<double[]> c;

  private final Value<Double> timeLimit;
  private final Value<Integer> threads;
  private final Value<Integer> minSize;
  private final Value<Integer> maxSize;
  private final Value<List<String>> containing;
  private final Value<List<String>> around;
  private final Value<Integer> hops;
  private final Value<List<String>> without;
  private final Value<Boolean> connected;
  private final Value<Integer> top;
  private final Value<Boolean> overlapping;

  SearchOptions(Options options) {
    method =
        options.single(
            "--method",
            "NAME",
            Method.class,
            20,
            "auto (default: the solver on a fixed budget), exact, charikar or heuristic.");
    c =
        options.single(
            "--c",
            "C",
            double[].class,
            21,
            "The values of C for the heuristic (default: 0.1,1,10).",
            Options.Trait.SPLIT);
    timeLimit =
        options.number(
            "--time-limit",
            "SECONDS",
            22,
            "Stop solving after this long, with the best answer so far.");
    threads = options.count("--threads", "N", 23, "Default: all cores.");
    minSize = options.count("--min-size", "K", 24, "The least size of a group.");
    maxSize = options.count("--max-size", "K", 25, "The greatest size of a group.");
    containing =
        options.texts("--containing", "A,B", 26, "Vertices that the (first) group must hold.");
    around =
        options.texts(
            "--around", "A,B", 27, "Look only near these vertices, which the (first) group holds.");
    hops =
        options.count(
            "--hops",
            "H",
            28,
            "How many ties --around reaches (default: 1; take 2 in a bipartite graph).");
    without = options.texts("--without", "A,B", 29, "Vertices that no group may hold.");
    connected =
        options.flag(
            "--connected", 30, "Allow only groups that are joined by the ties inside them.");
    top = options.count("--top", "K", 31, "Find up to K groups, disjoint unless --overlapping.");
    overlapping =
        options.flag(
            "--overlapping",
            32,
            "Later groups may reuse vertices, but not the positive weights inside earlier ones.");
  }

  int threads() {
    return threads.or(Runtime.getRuntime().availableProcessors());
  }

  int top() {
    return top.or(1);
  }

  boolean isOverlapping() {
    return overlapping.or(false);
  }

  <R extends Result<String>, Q extends Query<String, R, Q>> Q apply(
      Q query, List<String> vertices) {

    double seconds = timeLimit.or(Double.POSITIVE_INFINITY);
    checkArgument(seconds >= 0, "--time-limit must be zero or more seconds, but is %s", seconds);
    Method chosen = method.or(c.isGiven() ? Method.HEURISTIC : Method.AUTO);
    checkArgument(!c.isGiven() || chosen == Method.HEURISTIC, "--c goes with --method heuristic");
    Q limited =
        query
            .timeLimit(Duration.ofNanos((long) (seconds * 1e9)))
            .threads(threads())
            // The command has the JVM to itself.
            .memoryLimit(Runtime.getRuntime().maxMemory() / 3 * 2)
            .minSize(minSize.or(1))
            .maxSize(maxSize.or(Integer.MAX_VALUE))
            .containingAll(names(containing, vertices))
            .aroundAll(names(around, vertices))
            .withoutAll(names(without, vertices));
    limited = hops.isGiven() ? limited.hops(hops.get()) : limited;
    limited = connected.or(false) ? limited.connected() : limited;
    limited = isOverlapping() ? limited.overlapping() : limited;
    return switch (chosen) {
      case AUTO -> limited.auto();
      case EXACT -> limited.exact();
      case CHARIKAR -> limited.charikar();
      case HEURISTIC -> limited.heuristic(c.or(new double[] {0.1, 1, 10}));
    };
  }

  /** Splits each argument at its commas, unless it is a known name as it stands. */
  static List<String> names(Value<List<String>> option, List<String> known) {
    List<String> names = new ArrayList<>();
    for (String argument : option.or(List.of())) {
      names.addAll(
          known.contains(argument)
              ? List.of(argument)
              : Splitter.on(',').trimResults().splitToList(argument));
    }
    return names;
  }
}
