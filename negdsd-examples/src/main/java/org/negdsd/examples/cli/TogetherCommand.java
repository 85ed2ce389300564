package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.negdsd.events.EventLog;
import org.negdsd.events.Together;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.QueryFlags;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.ProgressLine;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.time.Lengths;
import org.negdsd.internal.time.Window;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import org.negdsd.io.ReadReport;

/** The actors of a log that act on the same objects at nearly the same time. */
final class TogetherCommand extends QueryCommand<List<EventLog<String>>> {
  private final Value<String> file =
      options.file(String.class, "Rows of actor, object and time; - for standard input.");
  private final Value<String> within =
      options.text(
          "--within",
          "D",
          -3,
          "Count two actions only if they are at most this far apart, such as 30s, 10m, 1h or 7d"
              + " (default: any time).");
  private final Value<Integer> coincidences =
      options.count(
          "--coincidences",
          "K",
          -2,
          "So many shared objects of a pair count for nothing (default: 1).");
  private final QueryFlags.Weights weights = new QueryFlags.Weights(options);
  private final Value<String> against =
      options.text(
          "--against",
          "FILE",
          2,
          "Subtract the graph of this log, which is read with the same options.");
  private final DensityOptions density = new DensityOptions(options, search);

  TogetherCommand() {
    super(EdgeTable.Kind.SIGNED);
  }

  @Override
  List<String> files() {
    return Stream.concat(Stream.of(file.get()), against.given().stream()).toList();
  }

  private double length() {
    return within.given().map(Lengths::parse).orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  Loaded<List<EventLog<String>>> load(Function<String, EdgeTable> tables) throws IOException {
    checkArgument(
        !files().equals(List.of("-", "-")), "only one of the two logs can be standard input");
    boolean timed = Double.isFinite(length());
    List<EventLog<String>> logs = new ArrayList<>();
    Map<String, ReadReport> reports = new LinkedHashMap<>();
    for (String name : files()) {
      EdgeTable table = tables.apply(name).actions().bipartite(false);
      // A window, however wide, makes the reader insist on times.
      Loaded<EventLog<String>> loaded =
          EventLog.load(
              timed && !input.hasWindow()
                  ? table.between(Window.ALL.from(), Window.ALL.until())
                  : table);
      logs.add(loaded.graph());
      reports.put(name, loaded.report());
    }
    return new Loaded<>(
        logs,
        against.isGiven()
            ? ReadReport.combining(reports)
            : Iterables.getOnlyElement(reports.values()));
  }

  @Override
  Findings solve(List<EventLog<String>> logs, ProgressLine progress) {
    Together<String> plain =
        Together.of(logs.get(0)).within(length()).coincidences(coincidences.or(1));
    Together<String> net = against.isGiven() ? plain.against(logs.get(1)) : plain;
    // A run that is stopped while it counts has no edges to show.
    AtomicReference<SignedGraph<String>> weighted =
        new AtomicReference<>(
            SignedGraph.fromEdges(
                net.actors(), IndexedEdges.of(0, i -> 0, i -> 0, i -> 0, i -> 0)));
    Together<String> query =
        search
            .apply(
                net.reweighed(
                        graph -> {
                          SignedGraph<String> changed =
                              (weights.isNegated() ? graph.negated() : graph)
                                  .discountHubs(weights.hubPower());
                          weighted.set(changed);
                          return changed;
                        })
                    .pairPenalty(density.penalty()),
                net.actors())
            .onCounting(progress::counting)
            .onProgress(progress::solving);
    return density.solve(
        query,
        query::tradeOffs,
        () -> requireNonNull(weighted.get()),
        weights.hubPower(),
        "Who acts together",
        within.given().map(unused -> " within " + Lengths.show(length())).orElse("")
            + SignedCommand.changesInWords(against, weights));
  }
}
