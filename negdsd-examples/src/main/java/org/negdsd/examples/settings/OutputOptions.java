package org.negdsd.examples.settings;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.output.AtomicFile;
import org.negdsd.examples.output.CsvOutput;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.GraphmlOutput;
import org.negdsd.examples.report.Handover;
import org.negdsd.examples.report.HtmlReport;

/** The options that say where an answer goes. */
public final class OutputOptions {
  private final Value<Boolean> json;
  private final Value<Path> output;
  private final Value<Path> report;
  private final Value<Path> evidence;

  public OutputOptions(Options options) {
    json = options.flag("--json", 40, "Print the answer as JSON.");
    output =
        options.single(
            "--output",
            "FILE",
            Path.class,
            41,
            "Write the members as CSV, or to FILE.graphml the groups with their edges.");
    report =
        options.single(
            "--report", "FILE.html", Path.class, 42, "Write a self-contained page with pictures.");
    evidence =
        options.single(
            "--evidence",
            "FILE.csv",
            Path.class,
            43,
            "Write the input's own rows behind each group.");
  }

  public boolean isJson() {
    return json.or(false);
  }

  public boolean wantsEvidence() {
    return evidence.isGiven();
  }

  /** Before the work, so that a typing error does not cost its result. */
  public void checkTargets(List<String> inputs) throws IOException {
    Map<Path, String> flags = new HashMap<>();
    for (Value<Path> option : Stream.of(output, report, evidence).filter(Value::isGiven).toList()) {
      Path target = option.get();
      AtomicFile.checkTarget(target);
      Path folder = target.toAbsolutePath().resolveSibling(".").toRealPath();
      for (String file : inputs) {
        // Where the shell has redirected a file to standard input, this path leads to it.
        Path source = Path.of(file.equals("-") ? "/dev/stdin" : file);
        checkArgument(
            !Files.exists(target) || !Files.exists(source) || !Files.isSameFile(target, source),
            "%s is the input, and would be overwritten",
            target);
        checkArgument(
            !Files.isDirectory(source) || !folder.startsWith(source.toRealPath()),
            "%s is inside the folder that is the input",
            target);
      }
      String other =
          flags.put(
              Files.exists(target) ? target.toRealPath() : folder.resolve(target.getFileName()),
              option.name);
      checkArgument(other == null, "%s and %s name the same file", other, option.name);
    }
  }

  /** Writes the members and the page, where they are asked for. */
  public void writeFiles(Findings findings, Supplier<Handover> handover) throws IOException {
    if (output.isGiven() && Ascii.toLowerCase(output.get().toString()).endsWith(".graphml")) {
      AtomicFile.write(output.get(), writer -> GraphmlOutput.write(findings, writer));
    } else if (output.isGiven()) {
      AtomicFile.write(output.get(), writer -> CsvOutput.write(findings, writer));
    }
    if (report.isGiven()) {
      AtomicFile.write(
          report.get(), writer -> writer.write(HtmlReport.of(findings, handover.get())));
    }
  }

  public void writeEvidence(AtomicFile.Content rows) throws IOException {
    AtomicFile.write(evidence.get(), rows);
  }
}
