package org.negdsd.spark.cli;

import java.util.List;
import java.util.function.Consumer;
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
      names = "--weight-column",
      paramLabel = "COL",
      description = "A column's name, or its number from 1.")
  void weight(String choice) {
    input.choose(Column.WEIGHT, choice);
  }

  @Override
  EdgeTable.Kind kind() {
    return EdgeTable.Kind.SIGNED;
  }

  @Override
  List<SparkResult> solve(EdgeList graph, Consumer<Round> progress) {
    SparkDenseSubgraph query = SparkDenseSubgraph.of(graph.edges());
    return search.run(
        negate ? query.weight(graph.numberOrOne("weight").multiply(-1)) : query, graph, progress);
  }
}
