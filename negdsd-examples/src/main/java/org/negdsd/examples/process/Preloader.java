package org.negdsd.examples.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import org.negdsd.DenseSubgraph;
import org.negdsd.io.EdgeTable;

/** Loads the reader and the solver on an idle core, while the arguments are still being parsed. */
public final class Preloader {
  private static final String TABLE = "source,target,weight\na,b,2\nb,c,1.5\na,c,-1\n";

  private Preloader() {}

  public static void start(List<String> arguments) {
    boolean alone =
        arguments.contains("--threads=1")
            || Collections.indexOfSubList(arguments, List.of("--threads", "1")) >= 0;
    if (!alone && Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(Preloader::solveTinyGraph, "negdsd-preloader");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void solveTinyGraph() {
    try {
      EdgeTable table =
          EdgeTable.from(new ByteArrayInputStream(TABLE.getBytes(UTF_8)), "preloader");
      DenseSubgraph.of(table.readSigned()).run().members();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
