package org.negdsd.examples.process;

import java.util.Collections;
import java.util.List;
import org.negdsd.DenseSubgraph;
import org.negdsd.graph.SignedGraph;

/** Loads the solver on an idle core, while the input is still being read. */
public final class Preloader {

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
    // The negative edge takes the run as far as the tree.
    SignedGraph<String> graph =
        SignedGraph.<String>builder()
            .addEdge("a", "b", 2)
            .addEdge("b", "c", 1.5)
            .addEdge("a", "c", -1)
            .build();
    DenseSubgraph.of(graph).run().members();
  }
}
