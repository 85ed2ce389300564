package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.List;
import org.negdsd.CampsResult;
import org.negdsd.TwoCamps;
import org.negdsd.examples.chance.Comparison;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.examples.output.ProgressLine;
import org.negdsd.examples.output.Words;
import org.negdsd.examples.settings.ChanceOptions;
import org.negdsd.examples.settings.SearchOptions;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.ReadReport;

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
  TwoCamps<String> query(SignedGraph<String> graph) {
    checkArgument(
        !pairPenalty.isGiven(), "--pair-penalty is not for camps; --max-size keeps them small");
    checkArgument(
        !tradeOffs.or(false), "--trade-offs is not for camps; try several values of --hostility");
    TwoCamps<String> query =
        TwoCamps.of(changes.weighed(graph))
            .opposingAll(SearchOptions.names(opposing, graph.vertices()));
    return search.apply(
        hostility.isGiven() ? query.hostility(hostility.get()) : query, graph.vertices());
  }

  @Override
  String question() {
    return "Which two camps are the friendliest within and the most hostile between? Their value is"
        + " the weight within the camps, less the hostility times the weight between them,"
        + " per member."
        + changes.inSentences();
  }

  @Override
  ChanceOptions.Copying<SignedGraph<String>> copying(
      SignedGraph<String> graph, ReadReport reading) {
    return new ChanceOptions.Copying<SignedGraph<String>>(
            SignedGraph::withWeightsShuffled,
            "Each copy keeps who is joined to whom, and the hostility, and shuffles the weights"
                + " among the pairs.")
        .triedOn(graph, graph.vertexCount(), graph.edgeCount());
  }

  @Override
  Comparison compare(
      SignedGraph<String> graph,
      ChanceOptions.Copying<SignedGraph<String>> copying,
      Findings real,
      Duration spent,
      ProgressLine progress) {
    double chosen = ((CampsResult<String>) real.results().get(0)).hostility();
    List<String> caveats =
        hostility.isGiven()
            ? List.of()
            : List.of(
                "The hostility of "
                    + Words.number(chosen)
                    + " was chosen from the real graph and kept for the copies,"
                    + " so p is approximate. Fix it beforehand with --hostility.");
    return chance.compare(
        graph, copying, copy -> query(copy).hostility(chosen), caveats, spent, progress);
  }

  @Override
  Findings solve(SignedGraph<String> graph, ProgressLine progress) {
    TwoCamps<String> query = query(graph).onProgress(progress::solving);
    List<CampsResult<String>> results = query.top(search.top());
    Findings.Variant variant = new Findings.Variant(changes.hubPower(), 0, false);
    Findings.Terms terms = variant.terms("positive weight", "negative weight");
    return new Findings(
        "Two camps" + changes.inWords() + variant.inWords(),
        new Findings.Terms("value", terms.positive(), terms.negative()),
        graph.vertexCount(),
        graph.edgeCount(),
        results,
        false,
        () -> PeelCurve.ofDensity(query.weightedGraph()),
        variant);
  }
}
