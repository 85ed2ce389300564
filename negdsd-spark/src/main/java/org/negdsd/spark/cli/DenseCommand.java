package org.negdsd.spark.cli;

import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.QueryFlags;
import org.negdsd.examples.output.Findings;
import org.negdsd.io.EdgeTable;
import org.negdsd.spark.Round;
import org.negdsd.spark.SparkDenseSubgraph;
import org.negdsd.spark.SparkResult;
import org.negdsd.spark.internal.survey.EdgeList;

/** The densest group of a signed graph. */
final class DenseCommand extends QueryCommand {
  private final QueryFlags.Weights weights = new QueryFlags.Weights(options);
  private final Value<Double> pairPenalty = QueryFlags.pairPenalty(options);

  DenseCommand() {
    super("dense", EdgeTable.Kind.SIGNED);
  }

  @Override
  void check(Dataset<Row> noEdges) {
    search.apply(query(noEdges));
  }

  private SparkDenseSubgraph query(Dataset<Row> edges) {
    return SparkDenseSubgraph.of(edges)
        .discountHubs(weights.hubPower())
        .pairPenalty(pairPenalty.or(0.0));
  }

  @Override
  Findings.Variant variant() {
    return new Findings.Variant(weights.hubPower(), pairPenalty.or(0.0), false);
  }

  @Override
  List<SparkResult> solve(EdgeList graph, Consumer<Round> progress) {
    SparkDenseSubgraph query = query(graph.edges());
    return search.run(
        weights.isNegated() ? query.weight(graph.numberOrOne("weight").multiply(-1)) : query,
        graph,
        progress);
  }
}
