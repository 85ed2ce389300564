package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.negdsd.CampsResult;
import org.negdsd.Progress;
import org.negdsd.TwoCamps;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.graph.SignedGraph;
import picocli.CommandLine.Option;

/** Two camps of a signed graph. */
final class CampsCommand extends SignedCommand {
  @Option(
      names = "--hostility",
      paramLabel = "H",
      order = 0,
      description =
          "What weight between the camps counts for (default: the least of 1, 2, 4, ... 64 that"
              + " gives the smaller camp a fifth of the members).")
  @Nullable Double hostility;

  @Option(
      names = "--opposing",
      paramLabel = "C,D",
      order = 26,
      description = "Vertices of the second camp; those of --containing are in the first.")
  List<String> opposing = new ArrayList<>();

  @Option(names = "--pair-penalty", hidden = true)
  @Nullable String pairPenalty;

  @Override
  Findings solve(SignedGraph<String> graph, Consumer<Progress> progress) {
    checkArgument(
        pairPenalty == null, "--pair-penalty is not for camps; --max-size keeps them small");
    TwoCamps<String> query =
        TwoCamps.of(graph).opposingAll(SearchOptions.names(opposing, graph.vertices()));
    List<CampsResult<String>> results =
        search
            .apply(hostility == null ? query : query.hostility(hostility), graph.vertices())
            .onProgress(progress)
            .top(search.top);
    Findings.Variant variant = new Findings.Variant(discountHubs, 0, false);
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
