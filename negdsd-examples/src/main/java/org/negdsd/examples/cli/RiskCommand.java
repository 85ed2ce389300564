package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.QueryFlags;
import org.negdsd.examples.output.Choices;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.examples.output.ProgressLine;
import org.negdsd.examples.output.Words;
import org.negdsd.examples.settings.ChanceOptions;
import org.negdsd.examples.settings.DensityOptions;
import org.negdsd.examples.settings.SearchOptions;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import org.negdsd.io.ReadReport;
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

  private final QueryFlags.Ratio ratio = new QueryFlags.Ratio(options);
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

  private final Value<Double> pairPenalty = QueryFlags.pairPenalty(options);
  private final Value<Boolean> tradeOffs = SearchOptions.tradeOffs(options, "--aversion");

  RiskCommand() {
    super(EdgeTable.Kind.UNCERTAIN);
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
        usesRatio() || (ratio.lambda1() == 1 && ratio.lambda2() == 1 && ratio.riskWeight() == 1),
        "--lambda1, --lambda2 and --risk-weight play no part with --max-risk or --frontier");
    boolean curve = tradeOffs.or(false);
    ratio.check(pairPenalty.or(0.0) != 0 && !curve);
    checkArgument(
        usesRatio() || !ratio.aversion().isGiven(),
        "--aversion goes with neither --max-risk nor --frontier");
    checkArgument(
        !curve || (usesRatio() && !ratio.isGiven() && !ratio.aversion().isGiven()),
        "--trade-offs tries every aversion, so leave out --aversion, --lambda1, --lambda2,"
            + " --risk-weight, --max-risk and --frontier");
    chance.refuseCurve(tradeOffs);
    chance.refuseCurve(frontier);
    return UncertainGraph.load(tables.apply(file.get()));
  }

  private boolean usesRatio() {
    return !maxRisk.isGiven() && !frontier.or(false);
  }

  @Override
  RiskAverse<String> query(UncertainGraph<String> graph) {
    RiskAverse<String> query = RiskAverse.of(graph);
    if (tradeOffs.or(false) || ratio.aversion().isGiven()) {
      query = query.pairPenalty(pairPenalty.or(0.0));
      query = ratio.aversion().isGiven() ? query.aversion(ratio.aversion().get()) : query;
    } else {
      query = query.lambda(ratio.lambda1(), ratio.lambda2()).riskWeight(ratio.riskWeight());
      query = maxRisk.isGiven() ? query.maxRisk(maxRisk.get()) : query;
    }
    return search.apply(query, graph.vertices());
  }

  @Override
  String question() {
    String asked;
    if (tradeOffs.or(false) || frontier.or(false)) {
      asked =
          "Which groups have the most expected reward per member for their risk, from the safest to"
              + " the richest?";
    } else if (ratio.aversion().isGiven()) {
      asked =
          "Which group has the most expected reward, less "
              + Words.number(ratio.aversion().get())
              + " times its risk, per member?";
    } else if (maxRisk.isGiven()) {
      asked =
          "Which group has the most expected reward per member, at a risk of at most "
              + Words.number(maxRisk.get())
              + " per member?";
    } else {
      asked =
          "Which group has the greatest f = (expected reward + λ1 · size) / (B · risk + λ2 ·"
              + " size)?";
    }
    return asked
        + " The risk is the variance of the reward."
        + DensityOptions.penaltyInWords(pairPenalty.or(0.0));
  }

  @Override
  ChanceOptions.Copying<UncertainGraph<String>> copying(
      UncertainGraph<String> graph, ReadReport reading) {
    return ChanceOptions.Copying.<UncertainGraph<String>>rewiring(
            reading, (raw, seed) -> raw.rewired(seed, reading.sourceSide()))
        .triedOn(graph, graph.vertexCount(), graph.edgeCount());
  }

  @Override
  Findings solve(UncertainGraph<String> graph, ProgressLine progress) {
    if (tradeOffs.or(false) || ratio.aversion().isGiven()) {
      return solveByAversion(graph, progress);
    }
    RiskAverse<String> query = query(graph).onProgress(progress::solving);
    List<RiskResult<String>> results =
        frontier.or(false) ? query.frontier() : query.top(search.top());
    Findings.Terms terms =
        new Findings.Terms(usesRatio() ? "f" : "average reward", "expected reward", "risk");
    return new Findings(
        title(),
        terms,
        graph.vertexCount(),
        graph.edgeCount(),
        results,
        frontier.or(false),
        () -> peel(query.weightedGraph(), results.get(0).value()),
        new Findings.Variant(0, 0, search.isOverlapping()));
  }

  private Findings solveByAversion(UncertainGraph<String> graph, ProgressLine progress) {
    double penalty = pairPenalty.or(0.0);
    RiskAverse<String> query = query(graph).onProgress(progress::solving);
    Findings.Terms terms = new Findings.Terms("value", "expected reward", "risk");
    Findings.Variant variant = new Findings.Variant(0, penalty, search.isOverlapping());
    if (tradeOffs.or(false)) {
      return Findings.ofChoices(
          "Reward against risk" + variant.inWords(),
          terms,
          graph.vertexCount(),
          graph.edgeCount(),
          variant,
          new Choices(
              query.tradeOffs(search.corners()),
              penalty > 0 ? "average reward less the pair penalty" : "average reward",
              "average risk",
              "--aversion"));
    }
    double m = ratio.aversion().get();
    return new Findings(
        "Reward less " + Words.number(m) + " times the risk" + variant.inWords(),
        terms,
        graph.vertexCount(),
        graph.edgeCount(),
        query.top(search.top()),
        false,
        () ->
            PeelCurve.of(
                    query.weightedGraph(),
                    m > 0 && Double.isFinite(1 / m) ? 1 / m : 1,
                    (reward, risk) -> reward - m * risk)
                .less(penalty),
        variant);
  }

  private String title() {
    if (usesRatio()) {
      return "High reward at low risk: λ1 = "
          + Words.number(ratio.lambda1())
          + ", λ2 = "
          + Words.number(ratio.lambda2())
          + ", B = "
          + Words.number(ratio.riskWeight());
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
    double c = 1 / (best * ratio.riskWeight());
    return PeelCurve.of(
        moments,
        c > 0 && Double.isFinite(c) ? c : 1,
        (reward, risk) ->
            (reward + ratio.lambda1()) / (ratio.riskWeight() * risk + ratio.lambda2()));
  }
}
