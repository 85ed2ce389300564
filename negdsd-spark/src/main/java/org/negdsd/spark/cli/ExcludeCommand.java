package org.negdsd.spark.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import org.negdsd.spark.Round;
import org.negdsd.spark.SparkExclusion;
import org.negdsd.spark.SparkExclusionResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The densest group of a multilayer graph that avoids some layers. */
@Command(
    name = "exclude",
    description = "The densest group of a multilayer graph that avoids some layers.")
final class ExcludeCommand extends QueryCommand {
  @Option(names = "--exclude", paramLabel = "L1,L2", description = "The layers to avoid.")
  List<String> excluded = new ArrayList<>();

  @Option(
      names = "--penalty",
      paramLabel = "W",
      description = "What their edges cost, times their weight (default: none is allowed).")
  double penalty = Double.POSITIVE_INFINITY;

  @Option(
      names = "--layers",
      paramLabel = "L1,L2",
      description = "Count only these layers and the excluded ones.")
  List<String> counted = new ArrayList<>();

  @Option(
      names = "--pair-penalty",
      paramLabel = "A",
      description = "Every pair of members costs A, joined or not, which favours tight groups.")
  double pairPenalty;

  @Option(
      names = "--layer-column",
      paramLabel = "COL",
      description = "A column's name, or its number from 1.")
  void layer(String choice) {
    input.choose(Column.LAYER, choice);
  }

  @Option(names = "--weight-column", paramLabel = "COL", description = "Likewise.")
  void weight(String choice) {
    input.choose(Column.WEIGHT, choice);
  }

  @Override
  EdgeTable.Kind kind() {
    return EdgeTable.Kind.MULTILAYER;
  }

  @Override
  void check(Dataset<Row> noEdges) {
    checkArgument(
        penalty == Double.POSITIVE_INFINITY || !excluded.isEmpty(), "--penalty needs --exclude");
    search.apply(SparkExclusion.of(noEdges).penalize("", penalty).pairPenalty(pairPenalty));
  }

  @Override
  JsonAnswer.Variant variant() {
    return new JsonAnswer.Variant(0, pairPenalty);
  }

  @Override
  List<SparkExclusionResult> solve(EdgeList graph, Consumer<Round> progress) {
    SparkExclusion query = SparkExclusion.of(graph.edges()).pairPenalty(pairPenalty);
    query = counted.isEmpty() ? query : query.layersIn(graph.names(counted, "layer"));
    for (String layer : graph.names(excluded, "layer")) {
      query = query.penalize(layer, penalty);
    }
    return search.run(query, graph, progress);
  }
}
