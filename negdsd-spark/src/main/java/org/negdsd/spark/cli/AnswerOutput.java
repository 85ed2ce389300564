package org.negdsd.spark.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.Row;
import org.negdsd.examples.output.Figures;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.JsonAnswer;
import org.negdsd.multilayer.LayerDensity;
import org.negdsd.spark.SparkExclusionResult;
import org.negdsd.spark.SparkResult;
import org.negdsd.spark.SparkRiskResult;
import org.negdsd.spark.internal.survey.EdgeList;

/** Puts Spark's results into the forms that one JVM writes. */
final class AnswerOutput {
  private AnswerOutput() {}

  static Figures figures(SparkResult result) {
    return new Figures(
        result.members(),
        result.value(),
        result.upperBound(),
        result.gap(),
        result.stopReason(),
        result.isConnected(),
        result.remarks(),
        result.density(),
        result.positiveWeight(),
        result.negativeWeight(),
        result.tieShare(),
        result.meanPairWeight());
  }

  /** Writes all that stands between the graph's counts and the seconds. */
  static void write(
      EdgeList graph,
      List<? extends SparkResult> results,
      Findings.Variant variant,
      JsonAnswer answer)
      throws IOException {
    answer.input(
        graph.format(),
        graph.rows(),
        graph.firstEdges(),
        graph.notes(),
        graph.warnings(),
        graph.assumptions());
    for (SparkResult result : results) {
      Figures figures = figures(result);
      answer.beginGroup(figures, variant);
      if (result instanceof SparkRiskResult risk) {
        answer.risk(
            risk.averageReward(), risk.averageRisk(), risk.densityDeviation(), risk.advice());
      }
      if (result instanceof SparkExclusionResult exclusion) {
        answer.layers(layers(exclusion, graph.layers()), graph.layers().size());
      }
      answer.endGroup(figures);
    }
    answer.endResults();
  }

  private static Map<String, LayerDensity> layers(SparkExclusionResult result, List<String> all) {
    boolean listsAll = all.size() <= JsonAnswer.MAX_LISTED_LAYERS;
    Map<String, LayerDensity> layers = listsAll ? new LinkedHashMap<>() : new TreeMap<>();
    if (listsAll) {
      all.forEach(layer -> layers.put(layer, new LayerDensity(0, 0, 0)));
    }
    if (result.size() > 0) {
      for (Row row : result.layersFrame().collectAsList()) {
        layers.put(
            row.getString(0),
            new LayerDensity(Math.toIntExact(row.getLong(1)), row.getDouble(2), row.getDouble(3)));
      }
    }
    return layers;
  }
}
