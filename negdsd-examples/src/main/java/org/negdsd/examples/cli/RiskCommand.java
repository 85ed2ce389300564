package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.negdsd.Progress;
import org.negdsd.examples.cli.Options.Value;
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

/** The group of an uncertain graph with high reward and low risk. */
final class RiskCommand extends QueryCommand<UncertainGraph<String>> {
  private final Value<String> file =
      options.file(
          String.class,
          "Rows of source, target, and probability[,reward] or mean,variance; - for standard"
              + " input.");

  private final Value<Double> lambda1 = options.number("--lambda1", "X", 1, "Default: 1.");

  private final Value<Double> lambda2 = options.number("--lambda2", "X", 2, "Default: 1.");

  private final Value<Double> riskWeight =
      options.number(
          "--risk-weight", "B", 3, "The larger, the less risk is tolerated (default: 1).");

  private final Value<Double> maxRisk =
      options.number(
          "--max-risk",
          "R",
          4,
          "In place of f: the most average reward at an average risk of at most R.");

  private final Value<Boolean> frontier =
      options.flag(
          "--frontier",
          5,
          "In place of f: the undominated groups, from the least risk to the most reward.");

  RiskCommand() {
    input.column(Column.PROBABILITY, "--probability-column", 70, "Likewise.");
    input.column(Column.REWARD, "--reward-column", 71, "Likewise.");
    input.column(Column.MEAN, "--mean-column", 72, "Likewise.");
    input.column(Column.VARIANCE, "--variance-column", 73, "Likewise.");
  }

  @Override
  List<String> files() {
    return List.of(file.get());
  }

  @Override
  Loaded<UncertainGraph<String>> load(Function<String, EdgeTable> tables) throws IOException {
    checkArgument(
        !frontier.or(false) || search.top() == 1, "--frontier and --top cannot be combined");
    checkArgument(
        !frontier.or(false) || !search.isOverlapping(),
        "--overlapping is for --top; the groups of a frontier overlap anyway");
    checkArgument(
        usesRatio() || (lambda1.or(1.0) == 1 && lambda2.or(1.0) == 1 && riskWeight.or(1.0) == 1),
        "--lambda1, --lambda2 and --risk-weight play no part with --max-risk or --frontier");
    return UncertainGraph.load(tables.apply(file.get()));
  }

  private boolean usesRatio() {
    return !maxRisk.isGiven() && !frontier.or(false);
  }

  @Override
  Findings solve(UncertainGraph<String> graph, Consumer<Progress> progress) {
    RiskAverse<String> base =
        RiskAverse.of(graph)
            .lambda(lambda1.or(1.0), lambda2.or(1.0))
            .riskWeight(riskWeight.or(1.0));
    RiskAverse<String> query =
        search
            .apply(maxRisk.isGiven() ? base.maxRisk(maxRisk.get()) : base, graph.vertices())
            .onProgress(progress);
    List<RiskResult<String>> results =
        frontier.or(false) ? query.frontier() : query.top(search.top());
    Findings.Terms terms =
        new Findings.Terms(usesRatio() ? "f" : "average reward", "expected reward", "risk");
    return new Findings(
        question(),
        terms,
        graph.vertexCount(),
        graph.edgeCount(),
        results,
        frontier.or(false),
        () -> peel(query.weightedGraph(), results.get(0).value()),
        new Findings.Variant(0, 0, search.isOverlapping()));
  }

  private String question() {
    if (usesRatio()) {
      return "High reward at low risk: λ1 = "
          + Words.number(lambda1.or(1.0))
          + ", λ2 = "
          + Words.number(lambda2.or(1.0))
          + ", B = "
          + Words.number(riskWeight.or(1.0));
    }
    return (frontier.or(false) ? "The frontier of reward and risk" : "The most reward")
        + (maxRisk.isGiven()
            ? " at an average risk of at most " + Words.number(maxRisk.get())
            : "");
  }

  private PeelCurve peel(SignedGraph<String> moments, double best) {
    if (!usesRatio()) {
      double cap = maxRisk.or(Double.POSITIVE_INFINITY);
      return PeelCurve.of(
          moments, 1, (reward, risk) -> risk <= cap ? reward : Double.NEGATIVE_INFINITY);
    }
    // At the answer's f, risk counts f · B times as much as reward.
    double c = 1 / (best * riskWeight.or(1.0));
    return PeelCurve.of(
        moments,
        c > 0 && Double.isFinite(c) ? c : 1,
        (reward, risk) ->
            (reward + lambda1.or(1.0)) / (riskWeight.or(1.0) * risk + lambda2.or(1.0)));
  }
}
