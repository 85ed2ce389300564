package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.negdsd.examples.input.Sources;
import org.negdsd.examples.options.Command;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.output.AtomicFile;
import org.negdsd.examples.output.CsvOutput;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.GraphmlOutput;
import org.negdsd.examples.output.JsonOutput;
import org.negdsd.examples.output.ProgressLine;
import org.negdsd.examples.output.Terminal;
import org.negdsd.examples.output.TextOutput;
import org.negdsd.examples.process.CtrlC;
import org.negdsd.examples.report.HtmlReport;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import org.negdsd.io.ReadReport;

/** What the query commands do alike: read, solve, and write the answer in each form. */
abstract class QueryCommand<G> implements Command {
  final Options options = new Options();
  final SearchOptions search = new SearchOptions(options);
  final InputOptions input;

  private final Value<Boolean> json = options.flag("--json", 40, "Print the answer as JSON.");

  private final Value<Path> output =
      options.single(
          "--output",
          "FILE",
          Path.class,
          41,
          "Write the members as CSV, or to FILE.graphml the groups with their edges.");

  private final Value<Path> report =
      options.single(
          "--report", "FILE.html", Path.class, 42, "Write a self-contained page with pictures.");

  QueryCommand(EdgeTable.Kind kind) {
    input = new InputOptions(options, kind);
  }

  /** The files that are read. */
  abstract List<String> files();

  abstract Loaded<G> load(Function<String, EdgeTable> tables) throws IOException;

  abstract Findings solve(G data, ProgressLine progress);

  @Override
  public Options options() {
    return options;
  }

  @Override
  public void run(PrintWriter out, PrintWriter err) throws IOException {
    search.flags.check();
    checkTargets();
    long start = System.nanoTime();
    Loaded<G> loaded;
    try (ProgressLine progress = new ProgressLine(err);
        Sources sources = input.sources()) {
      loaded =
          sources.withNotes(
              load(
                  file ->
                      sources.table(file).threads(search.threads()).onProgress(progress::reading)));
    }
    long read = System.nanoTime();
    ReadReport reading = loaded.report();
    err.println(Terminal.lines("Read " + reading.summary()));
    if (!reading.firstEdges().isEmpty()) {
      err.println(Terminal.line("First edges: " + reading.firstEdgesInWords()));
    }
    // The text has the warnings beside its answer; JSON may go where no person looks.
    if (json.or(false)) {
      TextOutput.writeDoubts(reading, err);
    }
    CtrlC.solvingStarts();
    Findings findings;
    try (ProgressLine progress = new ProgressLine(err)) {
      findings = solve(loaded.graph(), progress);
    }
    // A Ctrl-C has done its work, and must not stop the files from being written.
    Thread.interrupted();
    if (json.or(false)) {
      JsonOutput.write(
          findings, loaded.report(), (read - start) / 1e9, (System.nanoTime() - read) / 1e9, out);
    } else {
      TextOutput.write(findings, reading, out);
    }
    out.flush();
    if (output.isGiven() && Ascii.toLowerCase(output.get().toString()).endsWith(".graphml")) {
      AtomicFile.write(output.get(), writer -> GraphmlOutput.write(findings, writer));
    } else if (output.isGiven()) {
      AtomicFile.write(output.get(), writer -> CsvOutput.write(findings, writer));
    }
    if (report.isGiven()) {
      List<String> names = files().stream().map(file -> new File(file).getName()).toList();
      AtomicFile.write(
          report.get(),
          writer -> writer.write(HtmlReport.of(findings, String.join(", ", names), reading)));
    }
  }

  /** Before the work, so that a typing error does not cost its result. */
  private void checkTargets() throws IOException {
    List<Path> targets = new ArrayList<>();
    if (output.isGiven()) {
      targets.add(output.get());
    }
    if (report.isGiven()) {
      targets.add(report.get());
    }
    for (Path target : targets) {
      AtomicFile.checkTarget(target);
      for (String file : files()) {
        // Where the shell has redirected a file to standard input, this path leads to it.
        Path source = Path.of(file.equals("-") ? "/dev/stdin" : file);
        checkArgument(
            !Files.exists(target) || !Files.exists(source) || !Files.isSameFile(target, source),
            "%s is the input, and would be overwritten",
            target);
        checkArgument(
            !Files.isDirectory(source)
                || !target
                    .toAbsolutePath()
                    .resolveSibling(".")
                    .toRealPath()
                    .startsWith(source.toRealPath()),
            "%s is inside the folder that is the input",
            target);
      }
    }
    checkArgument(
        targets.size() < 2
            || !output
                .get()
                .toAbsolutePath()
                .normalize()
                .equals(report.get().toAbsolutePath().normalize()),
        "--output and --report name the same file");
  }
}
