package org.negdsd.spark.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.QueryFlags;
import org.negdsd.examples.output.Findings;
import org.negdsd.io.EdgeTable;
import org.negdsd.spark.Round;
import org.negdsd.spark.SparkRiskAverse;
import org.negdsd.spark.SparkRiskResult;
import org.negdsd.spark.internal.survey.EdgeList;

/** The group of an uncertain graph with high reward and low risk. */
final class RiskCommand extends QueryCommand {
  private final QueryFlags.Ratio ratio = new QueryFlags.Ratio(options);
  private final Value<Double> pairPenalty = QueryFlags.pairPenalty(options);
  private final Value<String> maxRisk =
      options.single("--max-risk", "R", String.class, 0, "", Options.Trait.HIDDEN);
  private final Value<Boolean> frontier =
      options.single("--frontier", "", boolean.class, 0, "", Options.Trait.HIDDEN);

  RiskCommand() {
    super("risk", EdgeTable.Kind.UNCERTAIN);
  }

  @Override
  void check(Dataset<Row> noEdges) {
    checkArgument(
        !maxRisk.isGiven() && !frontier.or(false),
        "%s is not offered on Spark: under a cap on risk, a group can need members that the rounds"
            + " delete. Use --aversion or --risk-weight, or one JVM.",
        frontier.or(false) ? "--frontier" : "--max-risk");
    ratio.check(pairPenalty.or(0.0) != 0);
    search.apply(query(noEdges));
  }

  private SparkRiskAverse query(Dataset<Row> edges) {
    if (ratio.aversion().isGiven()) {
      return SparkRiskAverse.of(edges)
          .aversion(ratio.aversion().get())
          .pairPenalty(pairPenalty.or(0.0));
    }
    return SparkRiskAverse.of(edges)
        .lambda(ratio.lambda1(), ratio.lambda2())
        .riskWeight(ratio.riskWeight());
  }

  @Override
  Findings.Variant variant() {
    return new Findings.Variant(0, pairPenalty.or(0.0), false);
  }

  @Override
  List<SparkRiskResult> solve(EdgeList graph, Consumer<Round> progress) {
    return search.run(query(graph.edges()), graph, progress);
  }
}
