package org.negdsd.examples.cli;

import java.io.IOException;
import java.util.function.Function;
import org.negdsd.DenseSubgraph;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.ProgressLine;
import org.negdsd.examples.settings.ChanceOptions;
import org.negdsd.examples.settings.DensityOptions;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import org.negdsd.io.ReadReport;

/** The densest group of a signed graph. */
final class DenseCommand extends SignedCommand {
  private final DensityOptions density = new DensityOptions(options, search);

  @Override
  Loaded<SignedGraph<String>> load(Function<String, EdgeTable> tables) throws IOException {
    density.check(chance);
    return super.load(tables);
  }

  @Override
  DenseSubgraph<String> query(SignedGraph<String> graph) {
    return search.apply(
        DenseSubgraph.of(changes.weighed(graph)).pairPenalty(density.penalty()), graph.vertices());
  }

  @Override
  Findings solve(SignedGraph<String> graph, ProgressLine progress) {
    DenseSubgraph<String> query = query(graph).onProgress(progress::solving);
    return density.solve(
        query,
        query::tradeOffs,
        query::weightedGraph,
        changes.hubPower(),
        "The densest group",
        changes.inWords());
  }

  @Override
  String question() {
    return density.question() + " Negative weights count against a group." + changes.inSentences();
  }

  @Override
  ChanceOptions.Copying<SignedGraph<String>> copying(
      SignedGraph<String> graph, ReadReport reading) {
    return ChanceOptions.Copying.<SignedGraph<String>>rewiring(
            reading, (raw, seed) -> raw.rewired(seed, reading.sourceSide()))
        .triedOn(graph, graph.vertexCount(), graph.edgeCount());
  }
}
