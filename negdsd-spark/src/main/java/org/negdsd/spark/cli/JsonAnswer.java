package org.negdsd.spark.cli;

import com.google.common.base.Ascii;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;
import org.negdsd.examples.output.JsonOutput;
import org.negdsd.io.Column;
import org.negdsd.spark.SparkExclusionResult;
import org.negdsd.spark.SparkResult;
import org.negdsd.spark.SparkRiskResult;

/** An answer in the JSON of the command line for one JVM. A number that is not finite is null. */
final class JsonAnswer {
  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  /** The options that change what a group's figures mean. */
  record Variant(double discountHubs, double pairPenalty) {}

  /** The counts of the graph, which a run that is stopped at its very start lacks. */
  record Size(OptionalLong vertices, OptionalLong edges) {}

  private JsonAnswer() {}

  static String of(
      EdgeList graph,
      Size size,
      List<? extends SparkResult> results,
      Variant variant,
      double readSeconds,
      double solveSeconds) {
    return GSON.toJson(
        new Fields()
            .with(
                "graph",
                new Fields()
                    .with("vertices", count(size.vertices()))
                    .with("edges", count(size.edges())))
            .with(
                "input",
                new Fields()
                    .with("format", graph.format())
                    .with("rows", graph.rows())
                    .with("firstEdges", graph.firstEdges().stream().map(JsonAnswer::edge).toList())
                    .with("notes", graph.notes())
                    .with("warnings", graph.warnings()))
            .with(
                "results",
                results.stream().map(result -> describe(result, graph, variant).json).toList())
            .with("seconds", new Fields().with("read", readSeconds).with("solve", solveSeconds))
            .json);
  }

  private static @Nullable Long count(OptionalLong count) {
    return count.isPresent() ? count.getAsLong() : null;
  }

  private static JsonObject edge(Map<Column, String> cells) {
    Fields fields = new Fields();
    cells.forEach((role, cell) -> fields.with(Ascii.toLowerCase(role.name()), cell));
    return fields.json;
  }

  private static Fields describe(SparkResult result, EdgeList graph, Variant variant) {
    Fields fields =
        new Fields()
            .with("vertices", List.copyOf(result.vertices()))
            .with("size", result.size())
            .with("value", result.value())
            .with("upperBound", result.upperBound())
            .with("optimal", result.isOptimal())
            .with("gap", result.gap())
            .with("stopReason", result.stopReason().name())
            .with("connected", result.isConnected())
            .with("remarks", result.remarks())
            .with("density", result.density())
            .withWeights(result.positiveWeight(), result.negativeWeight())
            .with("tieShare", result.tieShare())
            .with("meanPairWeight", result.meanPairWeight())
            .with("discountHubs", variant.discountHubs)
            .with("pairPenalty", variant.pairPenalty);
    if (result instanceof SparkRiskResult risk) {
      fields
          .with("averageReward", risk.averageReward())
          .with("averageRisk", risk.averageRisk())
          .with("densityDeviation", risk.densityDeviation())
          .with("advice", risk.advice().orElse(null));
    }
    if (result instanceof SparkExclusionResult exclusion) {
      List<JsonObject> layers = layers(exclusion, graph.layers());
      if (graph.layers().size() > JsonOutput.MAX_LISTED_LAYERS) {
        fields.with("emptyLayersOmitted", graph.layers().size() - layers.size());
      }
      fields.with("layers", layers);
    }
    return fields.with(
        "members",
        result.members().stream()
            .map(
                member ->
                    new Fields()
                        .with("vertex", member.vertex())
                        .withWeights(member.positiveWeight(), member.negativeWeight())
                        .json)
            .toList());
  }

  private static List<JsonObject> layers(SparkExclusionResult result, List<String> all) {
    Map<String, Row> inside = new HashMap<>();
    if (result.size() > 0) {
      result.layersFrame().collectAsList().forEach(row -> inside.put(row.getString(0), row));
    }
    return (all.size() > JsonOutput.MAX_LISTED_LAYERS
            ? inside.keySet().stream().sorted()
            : all.stream())
        .map(layer -> inside.getOrDefault(layer, RowFactory.create(layer, 0L, 0.0, 0.0)))
        .map(
            row ->
                new Fields()
                    .with("layer", row.get(0))
                    .with("edges", row.get(1))
                    .with("weight", row.get(2))
                    .with("density", row.get(3))
                    .json)
        .toList();
  }

  private static final class Fields {
    final JsonObject json = new JsonObject();

    Fields with(String name, @Nullable Object value) {
      boolean unwritable = value instanceof Double number && !Double.isFinite(number);
      json.add(
          name,
          value instanceof Fields nested
              ? nested.json
              : GSON.toJsonTree(unwritable ? null : value));
      return this;
    }

    Fields withWeights(double positive, double negative) {
      return with("positiveWeight", positive).with("negativeWeight", negative);
    }
  }
}
