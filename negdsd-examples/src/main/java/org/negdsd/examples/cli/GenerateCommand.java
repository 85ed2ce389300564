package org.negdsd.examples.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.negdsd.examples.generate.PowerLawGraph;
import org.negdsd.examples.options.Command;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.output.AtomicFile;

/** Writes a random graph for benchmarks. */
final class GenerateCommand implements Command {
  private final Options options = new Options();

  private final Value<Path> file =
      options.single(
          "",
          "FILE",
          Path.class,
          -1,
          "Where to write (default: standard output).",
          Options.Trait.PARAMETER);

  private final Value<Integer> edges =
      options.single(
          "--edges",
          "M",
          int.class,
          0,
          "The number of edges; there is a vertex for every ten.",
          Options.Trait.REQUIRED);

  private final Value<Long> seed = options.single("--seed", "N", long.class, 0, "Default: 1.");

  @Override
  public Options options() {
    return options;
  }

  @Override
  public void run(PrintWriter out, PrintWriter err) throws IOException {
    if (!file.isGiven()) {
      write(out);
    } else {
      AtomicFile.checkTarget(file.get());
      AtomicFile.write(file.get(), this::write);
    }
  }

  private void write(Writer out) throws IOException {
    int count = edges.get();
    PowerLawGraph graph = new PowerLawGraph(count, seed.or(1L));
    StringBuilder rows =
        new StringBuilder().append(graph.vertexCount()).append(' ').append(count).append('\n');
    for (int edge = 0; edge < count; edge++) {
      rows.append(graph.source(edge)).append(' ').append(graph.target(edge)).append(' ');
      rows.append(BigDecimal.valueOf(graph.millionths(edge), 6)).append('\n');
      if (rows.length() > 1 << 16) {
        out.append(rows);
        rows.setLength(0);
      }
    }
    out.append(rows).flush();
  }
}
