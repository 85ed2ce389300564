package org.negdsd.examples.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.negdsd.events.EventLog;
import org.negdsd.events.Together;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.ProgressLine;
import org.negdsd.examples.settings.ChanceOptions;
import org.negdsd.examples.settings.ChangeOptions;
import org.negdsd.examples.settings.DensityOptions;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.time.Lengths;
import org.negdsd.internal.time.Window;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import org.negdsd.io.ReadReport;

/** The actors of a log that act on the same objects at nearly the same time. */
final class TogetherCommand extends QueryCommand<EventLog<String>> {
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
  private final ChangeOptions changes =
      new ChangeOptions(
          options, "Subtract the graph of this log, which is read with the same options.");
  private final DensityOptions density = new DensityOptions(options, search);

  private Optional<EventLog<String>> subtracted = Optional.empty();

  TogetherCommand() {
    super(EdgeTable.Kind.SIGNED);
  }

  @Override
  List<String> files() {
    return changes.files(file.get());
  }

  private double length() {
    return within.given().map(Lengths::parse).orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  Loaded<EventLog<String>> load(Function<String, EdgeTable> tables) throws IOException {
    changes.check(file.get(), "logs", chance);
    density.check(chance);
    boolean timed = Double.isFinite(length());
    List<EventLog<String>> both = new ArrayList<>();
    Map<String, ReadReport> reports = new LinkedHashMap<>();
    for (String name : files()) {
      EdgeTable table = tables.apply(name).actions().bipartite(false);
      // A window, however wide, makes the reader insist on times.
      Loaded<EventLog<String>> loaded =
          EventLog.load(
              timed && !input.hasWindow()
                  ? table.between(Window.ALL.from(), Window.ALL.until())
                  : table);
      both.add(loaded.graph());
      reports.put(name, loaded.report());
    }
    subtracted = both.stream().skip(1).findFirst();
    return new Loaded<>(
        both.get(0),
        subtracted.isPresent()
            ? ReadReport.combining(reports)
            : List.copyOf(reports.values()).get(0));
  }

  @Override
  Together<String> query(EventLog<String> log) {
    Together<String> plain = Together.of(log).within(length()).coincidences(coincidences.or(1));
    Together<String> net = subtracted.map(plain::against).orElse(plain);
    return search.apply(
        net.reweighed(changes::weighed).pairPenalty(density.penalty()), net.actors());
  }

  @Override
  String question() {
    return "Two actors are joined by the number of objects on which both acted"
        + (within.isGiven() ? " at most " + Lengths.show(length()) + " apart" : "")
        + (coincidences.or(1) > 0 ? ", less " + coincidences.or(1) + " for coincidence. " : ". ")
        + density.question()
        + changes.inSentences();
  }

  @Override
  ChanceOptions.Copying<EventLog<String>> copying(EventLog<String> log, ReadReport reading) {
    return new ChanceOptions.Copying<>(
        EventLog::withSourcesShuffled,
        "Each copy keeps every object's times and every actor's number of rows, and shuffles the"
            + " actors among the rows.");
  }

  @Override
  Findings solve(EventLog<String> log, ProgressLine progress) {
    Together<String> plain = query(log);
    // A run that is stopped while it counts has no edges to show.
    AtomicReference<SignedGraph<String>> weighted =
        new AtomicReference<>(
            SignedGraph.fromEdges(
                plain.actors(), IndexedEdges.of(0, i -> 0, i -> 0, i -> 0, i -> 0)));
    Together<String> query =
        plain
            .reweighed(graph -> weighted.updateAndGet(none -> changes.weighed(graph)))
            .onCounting(progress::counting)
            .onProgress(progress::solving);
    return density.solve(
        query,
        query::tradeOffs,
        () -> requireNonNull(weighted.get()),
        changes.hubPower(),
        "Who acts together",
        within.given().map(unused -> " within " + Lengths.show(length())).orElse("")
            + changes.inWords());
  }
}
