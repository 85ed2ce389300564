package org.negdsd.spark.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import org.negdsd.spark.Round;
import org.negdsd.spark.SparkRiskAverse;
import org.negdsd.spark.SparkRiskResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The group of an uncertain graph with high reward and low risk. */
@Command(
    name = "risk",
    description = "The group of an uncertain graph with high reward at low risk.")
final class RiskCommand extends QueryCommand {
  @Option(names = "--lambda1", paramLabel = "X", description = "Default: 1.")
  double lambda1 = 1;

  @Option(names = "--lambda2", paramLabel = "X", description = "Default: 1.")
  double lambda2 = 1;

  @Option(
      names = "--risk-weight",
      paramLabel = "B",
      description = "The larger, the less risk is tolerated (default: 1).")
  double riskWeight = 1;

  @Option(names = "--max-risk", hidden = true)
  @Nullable String maxRisk;

  @Option(names = "--frontier", hidden = true)
  boolean frontier;

  @Option(
      names = "--probability-column",
      paramLabel = "COL",
      description = "A column's name, or its number from 1.")
  void probability(String choice) {
    input.choose(Column.PROBABILITY, choice);
  }

  @Option(names = "--reward-column", paramLabel = "COL", description = "Likewise.")
  void reward(String choice) {
    input.choose(Column.REWARD, choice);
  }

  @Option(names = "--mean-column", paramLabel = "COL", description = "Likewise.")
  void mean(String choice) {
    input.choose(Column.MEAN, choice);
  }

  @Option(names = "--variance-column", paramLabel = "COL", description = "Likewise.")
  void variance(String choice) {
    input.choose(Column.VARIANCE, choice);
  }

  @Override
  EdgeTable.Kind kind() {
    return EdgeTable.Kind.UNCERTAIN;
  }

  @Override
  void check(Dataset<Row> noEdges) {
    checkArgument(
        maxRisk == null && !frontier,
        "%s is not offered on Spark: under a cap on risk, a group can need members that the rounds"
            + " delete. Use --risk-weight, or one JVM.",
        frontier ? "--frontier" : "--max-risk");
    search.apply(query(noEdges));
  }

  private SparkRiskAverse query(Dataset<Row> edges) {
    return SparkRiskAverse.of(edges).lambda(lambda1, lambda2).riskWeight(riskWeight);
  }

  @Override
  List<SparkRiskResult> solve(EdgeList graph, Consumer<Round> progress) {
    return search.run(query(graph.edges()), graph, progress);
  }
}
