package org.negdsd.examples.cli;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.negdsd.Query;
import org.negdsd.Result;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.SearchFlags;

/** Sets the options that all queries share. */
final class SearchOptions {
  final SearchFlags flags;
  private final Value<Boolean> overlapping;

  SearchOptions(Options options) {
    flags = new SearchFlags(options);
    overlapping =
        options.flag(
            "--overlapping",
            32,
            "Later groups may reuse vertices, but not the positive weights inside earlier ones.");
  }

  int threads() {
    return flags.threads.or(Runtime.getRuntime().availableProcessors());
  }

  int top() {
    return flags.top();
  }

  /** Declares the flag for a query's trade-offs. */
  static Value<Boolean> tradeOffs(Options options, String rate) {
    return options.flag(
        "--trade-offs",
        -1,
        "List the best group for each " + rate + ", up to --top of them (default: 25).");
  }

  int corners() {
    return flags.topOr(25);
  }

  boolean isOverlapping() {
    return overlapping.or(false);
  }

  <R extends Result<String>, Q extends Query<String, R, Q>> Q apply(
      Q query, List<String> vertices) {

    Q limited =
        query
            .timeLimit(flags.timeLimit())
            .threads(threads())
            // The command has the JVM to itself.
            .memoryLimit(Runtime.getRuntime().maxMemory() / 3 * 2)
            .minSize(flags.minSize.or(1))
            .maxSize(flags.maxSize.or(Integer.MAX_VALUE))
            .containingAll(names(flags.containing, vertices))
            .aroundAll(names(flags.around, vertices))
            .withoutAll(names(flags.without, vertices));
    limited = flags.hops.isGiven() ? limited.hops(flags.hops.get()) : limited;
    limited = flags.connected.or(false) ? limited.connected() : limited;
    limited = isOverlapping() ? limited.overlapping() : limited;
    return switch (flags.method()) {
      case AUTO -> limited.auto();
      case EXACT -> limited.exact();
      case CHARIKAR -> limited.charikar();
      case HEURISTIC -> limited.heuristic(flags.factors());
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
