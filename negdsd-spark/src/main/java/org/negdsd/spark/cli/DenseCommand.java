package org.negdsd.spark.cli;

import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import org.negdsd.spark.Round;
import org.negdsd.spark.SparkDenseSubgraph;
import org.negdsd.spark.SparkResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The densest group of a signed graph. */
@Command(name = "dense", description = "The densest group of a signed graph.")
final class DenseCommand extends QueryCommand {
  @Option(names = "--negate", description = "Flip every sign, to find the most hostile group.")
  boolean negate;

  @Option(
      names = "--discount-hubs",
      paramLabel = "P",
      description = "Count edges of busy vertices for less; try 0.5 to 0.75.")
  double discountHubs;

  @Option(
      names = "--pair-penalty",
      paramLabel = "A",
      description = "Every pair of members costs A, joined or not, which favours tight groups.")
  double pairPenalty;

  @Option(
      names = "--weight-column",
      paramLabel = "COL",
      description = "A column's name, or its number from 1.")
  void weight(String choice) {
    input.choose(Column.WEIGHT, choice);
  }

  @Option(
      names = "--layer-column",
      paramLabel = "COL",
      description = "Layers are added up, but --repeats judges each of them alone.")
  void layer(String choice) {
    input.choose(Column.LAYER, choice);
  }

  @Option(
      names = "--sign-column",
      paramLabel = "COL",
      description = "Each weight takes its sign from it.")
  void sign(String choice) {
    input.signColumn = choice;
  }

  @Option(
      names = "--negative-values",
      split = ",",
      paramLabel = "A,B",
      hideParamSyntax = true,
      description = "The cells of the sign column that mean negative.")
  void negativeValues(String[] values) {
    input.negativeValues = values;
  }

  @Override
  void check(Dataset<Row> noEdges) {
    search.apply(query(noEdges));
  }

  private SparkDenseSubgraph query(Dataset<Row> edges) {
    return SparkDenseSubgraph.of(edges).discountHubs(discountHubs).pairPenalty(pairPenalty);
  }

  @Override
  JsonAnswer.Variant variant() {
    return new JsonAnswer.Variant(discountHubs, pairPenalty);
  }

  @Override
  EdgeTable.Kind kind() {
    return EdgeTable.Kind.SIGNED;
  }

  @Override
  List<SparkResult> solve(EdgeList graph, Consumer<Round> progress) {
    SparkDenseSubgraph query = query(graph.edges());
    return search.run(
        negate ? query.weight(graph.numberOrOne("weight").multiply(-1)) : query, graph, progress);
  }
}
