package org.negdsd.examples.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.negdsd.examples.generate.PowerLawGraph;
import org.negdsd.examples.output.AtomicFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a random graph for benchmarks. */
final class GenerateCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "Where to write (default: standard output).")
  @Nullable Path file;

  @Option(
      names = "--edges",
      required = true,
      paramLabel = "M",
      description = "The number of edges; there is a vertex for every ten.")
  int edges;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  long seed = 1;

  @Spec @Nullable CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    if (file == null) {
      write(requireNonNull(spec).commandLine().getOut());
    } else {
      AtomicFile.checkTarget(file);
      AtomicFile.write(file, this::write);
    }
    return 0;
  }

  private void write(Writer out) throws IOException {
    PowerLawGraph graph = new PowerLawGraph(edges, seed);
    StringBuilder rows =
        new StringBuilder().append(graph.vertexCount()).append(' ').append(edges).append('\n');
    for (int edge = 0; edge < edges; edge++) {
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
