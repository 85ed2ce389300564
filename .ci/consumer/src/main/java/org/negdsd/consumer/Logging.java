package org.negdsd.consumer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.negdsd.DenseSubgraph;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.EdgeTable;

/** Makes the reader and the solver log, and checks what the back end has heard. */
final class Logging {
  private static final int VERTICES = 80;

  private Logging() {}

  static void check(boolean hasBackEnd) throws IOException {
    List<Level> heard = new CopyOnWriteArrayList<>();
    Logger library = Logger.getLogger("org.negdsd");
    library.setLevel(Level.FINE);
    library.setUseParentHandlers(false);
    library.addHandler(
        new StreamHandler() {
          @Override
          public void publish(LogRecord entry) {
            heard.add(entry.getLevel());
          }
        });

    byte[] doubtful = "from,to\na,NA\n".getBytes(UTF_8);
    EdgeTable.from(new ByteArrayInputStream(doubtful), "table").readSigned();
    DenseSubgraph.of(hardGraph()).workLimit(5_000_000).run();

    List<Level> expected = hasBackEnd ? List.of(Level.WARNING, Level.FINE) : List.of();
    if (!heard.stream().distinct().toList().equals(expected)) {
      throw new AssertionError(library.getName() + " logged " + heard + ", not " + expected);
    }
  }

  private static SignedGraph<Integer> hardGraph() {
    Random random = new Random(1);
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    for (int u = 0; u < VERTICES; u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(u, v, random.nextGaussian());
      }
    }
    return builder.build();
  }
}
