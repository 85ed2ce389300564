package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.negdsd.Progress;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.examples.output.Words;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import org.negdsd.uncertain.RiskAverse;
import org.negdsd.uncertain.RiskResult;
import org.negdsd.uncertain.UncertainGraph;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The group of an uncertain graph with high reward and low risk. */
final class RiskCommand extends QueryCommand<UncertainGraph<String>> {
  @Parameters(
      paramLabel = "FILE",
      description =
          "Rows of source, target, and probability[,reward] or mean,variance; - for standard"
              + " input.")
  String file = "";

  @Option(names = "--lambda1", paramLabel = "X", order = 1, description = "Default: 1.")
  double lambda1 = 1;

  @Option(names = "--lambda2", paramLabel = "X", order = 2, description = "Default: 1.")
  double lambda2 = 1;

  @Option(
      names = "--risk-weight",
      paramLabel = "B",
      order = 3,
      description = "The larger, the less risk is tolerated (default: 1).")
  double riskWeight = 1;

  @Option(
      names = "--max-risk",
      paramLabel = "R",
      order = 4,
      description = "In place of f: the most average reward at an average risk of at most R.")
  @Nullable Double maxRisk;

  @Option(
      names = "--frontier",
      order = 5,
      description =
          "In place of f: the undominated groups, from the least risk to the most reward.")
  boolean frontier;

  @Option(names = "--probability-column", paramLabel = "COL", order = 70, description = "Likewise.")
  void probabilityColumn(String choice) {
    input.choose(Column.PROBABILITY, choice);
  }

  @Option(names = "--reward-column", paramLabel = "COL", order = 71, description = "Likewise.")
  void rewardColumn(String choice) {
    input.choose(Column.REWARD, choice);
  }

  @Option(names = "--mean-column", paramLabel = "COL", order = 72, description = "Likewise.")
  void meanColumn(String choice) {
    input.choose(Column.MEAN, choice);
  }

  @Option(names = "--variance-column", paramLabel = "COL", order = 73, description = "Likewise.")
  void varianceColumn(String choice) {
    input.choose(Column.VARIANCE, choice);
  }

  @Override
  List<String> files() {
    return List.of(file);
  }

  @Override
  Loaded<UncertainGraph<String>> load(Function<String, EdgeTable> tables) throws IOException {
    checkArgument(!frontier || search.top == 1, "--frontier and --top cannot be combined");
    checkArgument(
        !frontier || !search.overlapping,
        "--overlapping is for --top; the groups of a frontier overlap anyway");
    checkArgument(
        usesRatio() || (lambda1 == 1 && lambda2 == 1 && riskWeight == 1),
        "--lambda1, --lambda2 and --risk-weight play no part with --max-risk or --frontier");
    return UncertainGraph.load(tables.apply(file));
  }

  private boolean usesRatio() {
    return maxRisk == null && !frontier;
  }

  @Override
  Findings solve(UncertainGraph<String> graph, Consumer<Progress> progress) {
    RiskAverse<String> base = RiskAverse.of(graph).lambda(lambda1, lambda2).riskWeight(riskWeight);
    RiskAverse<String> query =
        search
            .apply(maxRisk == null ? base : base.maxRisk(maxRisk), graph.vertices())
            .onProgress(progress);
    List<RiskResult<String>> results = frontier ? query.frontier() : query.top(search.top);
    Findings.Terms terms =
        new Findings.Terms(usesRatio() ? "f" : "average reward", "expected reward", "risk");
    return new Findings(
        question(),
        terms,
        graph.vertexCount(),
        graph.edgeCount(),
        results,
        frontier,
        () -> peel(query.weightedGraph(), results.get(0).value()),
        new Findings.Variant(0, 0, search.overlapping));
  }

  private String question() {
    if (usesRatio()) {
      return "High reward at low risk: λ1 = "
          + Words.number(lambda1)
          + ", λ2 = "
          + Words.number(lambda2)
          + ", B = "
          + Words.number(riskWeight);
    }
    return (frontier ? "The frontier of reward and risk" : "The most reward")
        + (maxRisk == null ? "" : " at an average risk of at most " + Words.number(maxRisk));
  }

  private PeelCurve peel(SignedGraph<String> moments, double best) {
    if (!usesRatio()) {
      double cap = maxRisk == null ? Double.POSITIVE_INFINITY : maxRisk;
      return PeelCurve.of(
          moments, 1, (reward, risk) -> risk <= cap ? reward : Double.NEGATIVE_INFINITY);
    }
    // At the answer's f, risk counts f · B times as much as reward.
    double c = 1 / (best * riskWeight);
    return PeelCurve.of(
        moments,
        c > 0 && Double.isFinite(c) ? c : 1,
        (reward, risk) -> (reward + lambda1) / (riskWeight * risk + lambda2));
  }
}
