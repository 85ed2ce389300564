package org.negdsd.examples.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.negdsd.examples.cli.Options.Value;
import org.negdsd.examples.generate.PowerLawGraph;
import org.negdsd.examples.output.AtomicFile;

/** Writes a random graph for benchmarks. */
final class GenerateCommand implements Callable<Integer> {
  final Options options = new Options(this);

  private final Value<Path> file =
      options.file(Path.class, "0..1", "Where to write (default: standard output).");

  private final Value<Integer> edges =
      options.add(
          Options.option("--edges", 0, "The number of edges; there is a vertex for every ten.")
              .paramLabel("M")
              .type(int.class)
              .required(true));

  private final Value<Long> seed = options.single("--seed", "N", long.class, 0, "Default: 1.");

  @Override
  public Integer call() throws IOException {
    if (!file.isGiven()) {
      write(options.spec().commandLine().getOut());
    } else {
      AtomicFile.checkTarget(file.get());
      AtomicFile.write(file.get(), this::write);
    }
    return 0;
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
