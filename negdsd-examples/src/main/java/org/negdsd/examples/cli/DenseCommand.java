package org.negdsd.examples.cli;

import org.negdsd.DenseSubgraph;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.ProgressLine;
import org.negdsd.graph.SignedGraph;

/** The densest group of a signed graph. */
final class DenseCommand extends SignedCommand {
  private final DensityOptions density = new DensityOptions(options, search);

  @Override
  Findings solve(SignedGraph<String> graph, ProgressLine progress) {
    DenseSubgraph<String> query =
        search
            .apply(DenseSubgraph.of(graph).pairPenalty(density.penalty()), graph.vertices())
            .onProgress(progress::solving);
    return density.solve(
        query, query::tradeOffs, () -> graph, hubPower(), "The densest group", changesInWords());
  }
}
