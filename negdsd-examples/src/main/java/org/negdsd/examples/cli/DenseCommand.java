package org.negdsd.examples.cli;

import java.util.function.Consumer;
import org.negdsd.DenseSubgraph;
import org.negdsd.Progress;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.QueryFlags;
import org.negdsd.examples.output.Choices;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.graph.SignedGraph;

/** The densest group of a signed graph. */
final class DenseCommand extends SignedCommand {
  private final Value<Double> pairPenalty = QueryFlags.pairPenalty(options);
  private final Value<Boolean> tradeOffs = SearchOptions.tradeOffs(options, "--pair-penalty");

  @Override
  Findings solve(SignedGraph<String> graph, Consumer<Progress> progress) {
    double penalty = pairPenalty.or(0.0);
    DenseSubgraph<String> query =
        search
            .apply(DenseSubgraph.of(graph).pairPenalty(penalty), graph.vertices())
            .onProgress(progress);
    Findings.Variant variant = new Findings.Variant(hubPower(), penalty, search.isOverlapping());
    if (tradeOffs.or(false)) {
      Findings.Terms terms = variant.terms("positive weight", "negative weight");
      return Findings.ofChoices(
          "Density against size" + changesInWords() + variant.inWords(),
          new Findings.Terms("value", terms.positive(), terms.negative()),
          graph.vertexCount(),
          graph.edgeCount(),
          variant,
          new Choices(
              query.tradeOffs(search.corners()),
              terms.value(),
              "pairs per member",
              "--pair-penalty"));
    }
    return new Findings(
        "The densest group" + changesInWords() + variant.inWords(),
        variant.terms("positive weight", "negative weight"),
        graph.vertexCount(),
        graph.edgeCount(),
        query.top(search.top()),
        false,
        () -> PeelCurve.ofDensity(graph).less(penalty),
        variant);
  }
}
