package org.negdsd.examples.settings;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.negdsd.Query;
import org.negdsd.Result;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.SearchFlags;
import org.negdsd.examples.output.Words;

/** Sets the options that all queries share. */
public final class SearchOptions {
  public final SearchFlags flags;
  private final Value<Boolean> overlapping;

  public SearchOptions(Options options) {
    flags = new SearchFlags(options);
    overlapping =
        options.flag(
            "--overlapping",
            32,
            "Later groups may reuse vertices, but not the positive weights inside earlier ones.");
  }

  public int threads() {
    return flags.threads.or(Runtime.getRuntime().availableProcessors());
  }

  public int top() {
    return flags.top();
  }

  /** Declares the flag for a query's trade-offs. */
  public static Value<Boolean> tradeOffs(Options options, String rate) {
    return options.flag(
        "--trade-offs",
        -1,
        "List the best group for each " + rate + ", up to --top of them (default: 25).");
  }

  public int corners() {
    return flags.topOr(25);
  }

  public boolean isOverlapping() {
    return overlapping.or(false);
  }

  public <R extends Result<String>, Q extends Query<String, R, Q>> Q apply(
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

  public boolean peels() {
    return flags.method() == SearchFlags.Method.CHARIKAR
        || flags.method() == SearchFlags.Method.HEURISTIC;
  }

  /** The sentences on which groups are allowed, each after a blank. */
  public String limitsInWords() {
    List<String> musts = new ArrayList<>();
    flags
        .minSize
        .given()
        .ifPresent(size -> musts.add("have at least " + Words.count(size, "member", "members")));
    flags
        .maxSize
        .given()
        .ifPresent(size -> musts.add("have at most " + Words.count(size, "member", "members")));
    flags.connected.given().ifPresent(given -> musts.add("be connected"));
    flags
        .around
        .given()
        .ifPresent(
            names ->
                musts.add(
                    "lie within "
                        + Words.count(flags.hops.or(1), "step", "steps")
                        + " of "
                        + listed(names)));
    flags.without.given().ifPresent(names -> musts.add("leave out " + listed(names)));
    return (musts.isEmpty() ? "" : " A group must " + String.join(" and ", musts) + ".")
        + flags
            .containing
            .given()
            .map(names -> " The first group must hold " + listed(names) + ".")
            .orElse("");
  }

  private static String listed(List<String> arguments) {
    return String.join(", ", arguments);
  }

  /** Splits each argument at its commas, unless it is a known name as it stands. */
  public static List<String> names(Value<List<String>> option, List<String> known) {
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
