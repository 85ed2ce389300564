package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.negdsd.events.Bursts;
import org.negdsd.events.EventLog;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.QueryFlags;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.examples.output.ProgressLine;
import org.negdsd.examples.settings.ChanceOptions;
import org.negdsd.internal.time.Lengths;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import org.negdsd.io.ReadReport;

/** The groups and intervals that stand out in a log. */
final class BurstsCommand extends QueryCommand<EventLog<String>> {
  private static final double HUB_POWER = 0.5;

  private final Value<String> file =
      options.file(
          String.class,
          "Rows of source, target, time and an optional weight; - for standard input.");
  private final Value<String> bin =
      options.text(
          "--bin",
          "D",
          -3,
          "The width of a bin, such as 1m, 6h or 7d (default: a round one that gives at most 3,000"
              + " bins).");
  private final Value<Boolean> undamped =
      options.flag(
          "--no-damping", -2, "Count a pair's weight x in a bin in full, and not as log2(1 + x).");
  private final QueryFlags.Weights weights =
      new QueryFlags.Weights(options, "0.5 by default, and 0 for none");

  /** The flags of dense that have no meaning here, with what to do instead. */
  private final Map<Value<?>, String> refused =
      ImmutableMap.of(
          options.single(
                  "--pair-penalty", "<pairPenalty>", String.class, 0, "", Options.Trait.HIDDEN),
              "--max-size keeps them small",
          options.single("--trade-offs", "", boolean.class, 0, "", Options.Trait.HIDDEN),
              "try several values of --bin",
          options.single("--against", "<against>", String.class, 0, "", Options.Trait.HIDDEN),
              "each group is set against its own usual activity");

  BurstsCommand() {
    super(EdgeTable.Kind.SIGNED);
  }

  @Override
  List<String> files() {
    return List.of(file.get());
  }

  @Override
  Loaded<EventLog<String>> load(Function<String, EdgeTable> tables) throws IOException {
    refused.forEach(
        (flag, instead) ->
            checkArgument(!flag.isGiven(), "%s is not for bursts; %s", flag.name, instead));
    bin.given().ifPresent(Lengths::parse);
    EdgeTable table = tables.apply(file.get());
    return EventLog.load(input.keepsLoops() ? table : table.dropLoops());
  }

  @Override
  Bursts<String> query(EventLog<String> log) {
    Bursts<String> plain =
        Bursts.of(weights.isNegated() ? log.negated() : log)
            .damping(!undamped.or(false))
            .discountHubs(power());
    return search.apply(
        bin.isGiven() ? plain.bin(Lengths.parse(bin.get())) : plain, log.vertices());
  }

  private double power() {
    return weights.discountHubs().or(HUB_POWER);
  }

  @Override
  String question() {
    return "Which group, in which interval, has the most weight inside it beyond what its members"
        + " usually bring in that much time? The value is that excess per member, divided by"
        + " the fourth root of the interval's number of bins."
        + (weights.isNegated()
            ? " Every sign is flipped, so hostile weight counts as positive."
            : "")
        + (undamped.or(false) ? "" : " A pair's weight x in one bin counts as log2(1 + x).")
        + (power() > 0 ? " The rows of busy vertices count for less." : "");
  }

  @Override
  ChanceOptions.Copying<EventLog<String>> copying(EventLog<String> log, ReadReport reading) {
    return new ChanceOptions.Copying<>(
        EventLog::withTimesShuffled,
        "Each copy keeps every row's ends and weight, and shuffles the times among the rows.");
  }

  @Override
  Findings solve(EventLog<String> log, ProgressLine progress) {
    double power = power();
    Bursts<String> query = query(log).onProgress(progress::solving);
    Findings.Variant variant = new Findings.Variant(power, 0, true);
    return new Findings(
        "Who burst when"
            + (weights.isNegated() ? ", with every sign flipped" : "")
            + (undamped.or(false) ? ", without damping" : "")
            + (power == HUB_POWER ? "" : variant.inWords()),
        new Findings.Terms("value", "positive weight", "negative weight"),
        log.vertices().size(),
        log.size(),
        query.top(search.top()),
        false,
        () -> PeelCurve.ofDensity(query.weightedGraph()),
        variant);
  }
}
