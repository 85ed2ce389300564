package org.negdsd.examples.cli;

import java.util.List;
import java.util.function.Consumer;
import org.negdsd.DenseSubgraph;
import org.negdsd.Progress;
import org.negdsd.Result;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.QueryFlags;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.graph.SignedGraph;

/** The densest group of a signed graph. */
final class DenseCommand extends SignedCommand {
  private final Value<Double> pairPenalty = QueryFlags.pairPenalty(options);

  @Override
  Findings solve(SignedGraph<String> graph, Consumer<Progress> progress) {
    double penalty = pairPenalty.or(0.0);
    List<Result<String>> results =
        search
            .apply(DenseSubgraph.of(graph).pairPenalty(penalty), graph.vertices())
            .onProgress(progress)
            .top(search.top());
    Findings.Variant variant = new Findings.Variant(hubPower(), penalty, search.isOverlapping());
    return new Findings(
        "The densest group" + changesInWords() + variant.inWords(),
        variant.terms("positive weight", "negative weight"),
        graph.vertexCount(),
        graph.edgeCount(),
        results,
        false,
        () -> PeelCurve.ofDensity(graph).less(penalty),
        variant);
  }
}
