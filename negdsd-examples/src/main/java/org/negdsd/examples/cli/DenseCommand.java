package org.negdsd.examples.cli;

import java.util.List;
import java.util.function.Consumer;
import org.negdsd.DenseSubgraph;
import org.negdsd.Progress;
import org.negdsd.Result;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.graph.SignedGraph;
import picocli.CommandLine.Option;

/** The densest group of a signed graph. */
final class DenseCommand extends SignedCommand {
  @Option(
      names = "--pair-penalty",
      paramLabel = "A",
      order = 4,
      description = "Every pair of members costs A, joined or not, which favours tight groups.")
  double pairPenalty;

  @Override
  Findings solve(SignedGraph<String> graph, Consumer<Progress> progress) {
    List<Result<String>> results =
        search
            .apply(DenseSubgraph.of(graph).pairPenalty(pairPenalty), graph.vertices())
            .onProgress(progress)
            .top(search.top);
    Findings.Variant variant = new Findings.Variant(discountHubs, pairPenalty, search.overlapping);
    return new Findings(
        "The densest group" + changesInWords() + variant.inWords(),
        variant.terms("positive weight", "negative weight"),
        graph.vertexCount(),
        graph.edgeCount(),
        results,
        false,
        () -> PeelCurve.ofDensity(graph).less(pairPenalty),
        variant);
  }
}
