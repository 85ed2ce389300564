package org.negdsd.examples.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.negdsd.Query;
import org.negdsd.examples.chance.Comparison;
import org.negdsd.examples.input.Rereadable;
import org.negdsd.examples.input.Sources;
import org.negdsd.examples.options.Command;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.JsonOutput;
import org.negdsd.examples.output.ProgressLine;
import org.negdsd.examples.output.Terminal;
import org.negdsd.examples.output.TextOutput;
import org.negdsd.examples.process.CtrlC;
import org.negdsd.examples.report.Evidence;
import org.negdsd.examples.report.Handover;
import org.negdsd.examples.settings.ChanceOptions;
import org.negdsd.examples.settings.InputOptions;
import org.negdsd.examples.settings.OutputOptions;
import org.negdsd.examples.settings.SearchOptions;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import org.negdsd.io.ReadReport;

/**
 * What the query commands do alike: read, solve, compare with chance, and write the answer in each
 * form.
 */
abstract class QueryCommand<G> implements Command {
  final Options options = new Options();
  final SearchOptions search = new SearchOptions(options);
  final ChanceOptions chance = new ChanceOptions(options, search);
  final InputOptions input;
  private final OutputOptions output = new OutputOptions(options);
  private List<String> typed = List.of();

  QueryCommand(EdgeTable.Kind kind) {
    input = new InputOptions(options, kind);
  }

  /** The files that are read. */
  abstract List<String> files();

  /** Those whose rows make the groups, without one that is only subtracted. */
  List<String> ownFiles() {
    return files().subList(0, 1);
  }

  /** The data as they are, before any weighting, so that a shuffled copy can be weighed anew. */
  abstract Loaded<G> load(Function<String, EdgeTable> tables) throws IOException;

  /** The query with all its options. */
  abstract Query<String, ?, ?> query(G data);

  abstract Findings solve(G data, ProgressLine progress);

  /** What is asked, in a sentence or two for someone who has never seen the program. */
  abstract String question();

  abstract ChanceOptions.Copying<G> copying(G data, ReadReport reading);

  Comparison compare(
      G data,
      ChanceOptions.Copying<G> copying,
      Findings real,
      Duration spent,
      ProgressLine progress) {
    return chance.compare(data, copying, this::query, List.of(), spent, progress);
  }

  Handover.Layers layers(G data) {
    return Handover.Layers.ALL;
  }

  @Override
  public Options options() {
    return options;
  }

  /** Takes the command line as it was typed, for the page. */
  void typedAs(List<String> words) {
    typed = words;
  }

  @Override
  public void run(PrintWriter out, PrintWriter err) throws IOException {
    search.flags.check();
    chance.check();
    output.checkTargets(files());
    Rereadable reread = new Rereadable(output.wantsEvidence() ? ownFiles() : List.of());
    long start = System.nanoTime();
    Loaded<G> loaded = read(err);
    long read = System.nanoTime();
    ReadReport reading = loaded.report();
    reread.checkTables(reading.parts());

    Findings findings = answer(loaded, err);
    // A Ctrl-C has done its work, and must not stop the files from being written.
    Thread.interrupted();
    if (output.isJson()) {
      JsonOutput.write(
          findings, reading, (read - start) / 1e9, (System.nanoTime() - read) / 1e9, out);
    } else {
      TextOutput.write(findings, reading, out);
    }
    out.flush();
    output.writeFiles(findings, () -> handover(loaded, findings));
    if (output.wantsEvidence()) {
      writeEvidence(findings, reading, reread);
    }
  }

  private Loaded<G> read(PrintWriter err) throws IOException {
    Loaded<G> loaded;
    try (ProgressLine progress = new ProgressLine(err);
        Sources sources = input.sources()) {
      loaded =
          sources.withNotes(
              load(
                  file ->
                      sources.table(file).threads(search.threads()).onProgress(progress::reading)));
    }
    ReadReport reading = loaded.report();
    err.println(Terminal.lines("Read " + reading.summary()));
    if (!reading.firstEdges().isEmpty()) {
      err.println(Terminal.line("First edges: " + reading.firstEdgesInWords()));
    }
    // The text has the warnings beside its answer; JSON may go where no person looks.
    if (output.isJson()) {
      TextOutput.writeDoubts(reading, err);
    }
    return loaded;
  }

  private Findings answer(Loaded<G> loaded, PrintWriter err) {
    G data = loaded.graph();
    Optional<ChanceOptions.Copying<G>> copying =
        chance.isGiven() ? Optional.of(copying(data, loaded.report())) : Optional.empty();
    CtrlC.solvingStarts();
    long start = System.nanoTime();
    try (ProgressLine progress = new ProgressLine(err)) {
      Findings real = solve(data, progress);
      return copying.isEmpty() || real.groups().isEmpty()
          ? real
          : real.withChance(
              compare(
                  data,
                  copying.get(),
                  real,
                  Duration.ofNanos(System.nanoTime() - start),
                  progress));
    }
  }

  private Handover handover(Loaded<G> loaded, Findings findings) {
    boolean inTurn =
        findings.groups().size() > 1 && findings.choices().isEmpty() && !findings.frontier();
    return new Handover(
        files().stream().map(file -> new File(file).getName()).collect(Collectors.joining(", ")),
        question()
            + search.limitsInWords()
            + input.windowInWords()
            + (inTurn ? " Each later group is the best in what the earlier ones leave." : ""),
        Handover.command(typed),
        search.peels(),
        Handover.Reading.of(loaded.report()),
        layers(loaded.graph()));
  }

  private void writeEvidence(Findings findings, ReadReport reading, Rereadable reread)
      throws IOException {
    reread.checkUnchanged();
    try (Sources sources = input.sources()) {
      List<Evidence.Input> inputs = new ArrayList<>();
      for (String file : ownFiles()) {
        inputs.add(
            new Evidence.Input(file, reading.parts().get(inputs.size()), sources.table(file)));
      }
      output.writeEvidence(
          writer -> {
            Evidence.write(findings.groups(), inputs, writer);
            reread.checkUnchanged();
          });
    }
  }
}
