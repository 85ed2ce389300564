package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.negdsd.CampsResult;
import org.negdsd.TwoCamps;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.examples.output.ProgressLine;
import org.negdsd.graph.SignedGraph;

/** Two camps of a signed graph. */
final class CampsCommand extends SignedCommand {
  private final Value<Double> hostility =
      options.number(
          "--hostility",
          "H",
          0,
          "What weight between the camps counts for (default: the least of 1, 2, 4, ... 64 that"
              + " gives the smaller camp a fifth of the members).");

  private final Value<List<String>> opposing =
      options.texts(
          "--opposing",
          "C,D",
          26,
          "Vertices of the second camp; those of --containing are in the first.");

  private final Value<String> pairPenalty =
      options.single("--pair-penalty", "<pairPenalty>", String.class, 0, "", Options.Trait.HIDDEN);

  private final Value<Boolean> tradeOffs =
      options.single("--trade-offs", "", boolean.class, 0, "", Options.Trait.HIDDEN);

  @Override
  Findings solve(SignedGraph<String> graph, ProgressLine progress) {
    checkArgument(
        !pairPenalty.isGiven(), "--pair-penalty is not for camps; --max-size keeps them small");
    checkArgument(
        !tradeOffs.or(false), "--trade-offs is not for camps; try several values of --hostility");
    TwoCamps<String> query =
        TwoCamps.of(graph).opposingAll(SearchOptions.names(opposing, graph.vertices()));
    List<CampsResult<String>> results =
        search
            .apply(hostility.isGiven() ? query.hostility(hostility.get()) : query, graph.vertices())
            .onProgress(progress::solving)
            .top(search.top());
    Findings.Variant variant = new Findings.Variant(hubPower(), 0, false);
    Findings.Terms terms = variant.terms("positive weight", "negative weight");
    return new Findings(
        "Two camps" + changesInWords() + variant.inWords(),
        new Findings.Terms("value", terms.positive(), terms.negative()),
        graph.vertexCount(),
        graph.edgeCount(),
        results,
        false,
        () -> PeelCurve.ofDensity(graph),
        variant);
  }
}
