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
import org.negdsd.spark.SparkExclusion;
import org.negdsd.spark.SparkExclusionResult;
import org.negdsd.spark.internal.survey.EdgeList;

/** The densest group of a multilayer graph that avoids some layers. */
final class ExcludeCommand extends QueryCommand {
  private final QueryFlags.Layers layers = new QueryFlags.Layers(options);
  private final Value<Double> pairPenalty = QueryFlags.pairPenalty(options);

  ExcludeCommand() {
    super("exclude", EdgeTable.Kind.MULTILAYER);
  }

  @Override
  void check(Dataset<Row> noEdges) {
    layers.check();
    search.apply(
        SparkExclusion.of(noEdges).penalize("", layers.price()).pairPenalty(pairPenalty.or(0.0)));
  }

  @Override
  Findings.Variant variant() {
    return new Findings.Variant(0, pairPenalty.or(0.0), false);
  }

  @Override
  List<SparkExclusionResult> solve(EdgeList graph, Consumer<Round> progress) {
    SparkExclusion query = SparkExclusion.of(graph.edges()).pairPenalty(pairPenalty.or(0.0));
    query =
        layers.counted().isGiven()
            ? query.layersIn(graph.names(layers.counted().get(), "layer"))
            : query;
    for (String layer : graph.names(layers.excluded().or(List.of()), "layer")) {
      query = query.penalize(layer, layers.price());
    }
    return search.run(query, graph, progress);
  }
}
