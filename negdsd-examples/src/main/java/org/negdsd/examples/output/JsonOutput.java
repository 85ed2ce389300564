package org.negdsd.examples.output;

import com.google.common.base.Ascii;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.negdsd.CampsResult;
import org.negdsd.Member;
import org.negdsd.Result;
import org.negdsd.io.Column;
import org.negdsd.io.ReadReport;
import org.negdsd.multilayer.ExclusionResult;
import org.negdsd.multilayer.LayerDensity;
import org.negdsd.uncertain.RiskResult;

/** The form of an answer for programs. A number that is not finite is written as null. */
public final class JsonOutput {
  /** In a graph of more layers, a group lists only those in which it has an edge. */
  public static final int MAX_LISTED_LAYERS = 500;

  private JsonOutput() {}

  public static void write(
      Findings findings, ReadReport report, double readSeconds, double solveSeconds, Writer out)
      throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.beginObject();
    json.name("graph")
        .beginObject()
        .name("vertices")
        .value(findings.vertices())
        .name("edges")
        .value(findings.edges())
        .endObject();
    json.name("input")
        .beginObject()
        .name("format")
        .value(report.format())
        .name("rows")
        .value(report.rows());
    json.name("firstEdges").beginArray();
    for (Map<Column, String> edge : report.firstEdges()) {
      json.beginObject();
      for (Map.Entry<Column, String> cell : edge.entrySet()) {
        json.name(Ascii.toLowerCase(cell.getKey().name())).value(cell.getValue());
      }
      json.endObject();
    }
    json.endArray();
    strings(json, "notes", report.notes());
    strings(json, "warnings", report.warnings());
    json.endObject().name("results").beginArray();
    for (Result<String> result : findings.results()) {
      result(json, result, findings.variant());
    }
    json.endArray()
        .name("seconds")
        .beginObject()
        .name("read")
        .value(readSeconds)
        .name("solve")
        .value(solveSeconds)
        .endObject();
    json.endObject().flush();
    out.write('\n');
  }

  private static void result(JsonWriter json, Result<String> result, Findings.Variant variant)
      throws IOException {
    json.beginObject();
    strings(json, "vertices", result.vertices());
    json.name("size").value(result.size());
    number(json, "value", result.value());
    number(json, "upperBound", result.upperBound());
    json.name("optimal").value(result.isOptimal());
    number(json, "gap", result.gap());
    json.name("stopReason").value(result.stopReason().name());
    json.name("connected").value(result.isConnected());
    strings(json, "remarks", result.remarks());
    number(json, "density", result.density());
    weights(json, result.positiveWeight(), result.negativeWeight());
    number(json, "tieShare", result.tieShare());
    number(json, "meanPairWeight", result.meanPairWeight());
    number(json, "discountHubs", variant.discountHubs());
    number(json, "pairPenalty", variant.pairPenalty());
    if (result instanceof RiskResult<String> risk) {
      number(json, "averageReward", risk.averageReward());
      number(json, "averageRisk", risk.averageRisk());
      number(json, "densityDeviation", risk.densityDeviation());
      json.name("advice").value(risk.advice().orElse(null));
    }
    if (result instanceof ExclusionResult<String, ?> exclusion) {
      Map<?, LayerDensity> layers = exclusion.layers();
      int all = layers.size();
      if (all > MAX_LISTED_LAYERS) {
        layers = exclusion.layersInside();
        json.name("emptyLayersOmitted").value(all - layers.size());
      }
      json.name("layers").beginArray();
      for (Map.Entry<?, LayerDensity> layer : layers.entrySet()) {
        json.beginObject()
            .name("layer")
            .value(layer.getKey().toString())
            .name("edges")
            .value(layer.getValue().edges());
        number(json, "weight", layer.getValue().weight());
        number(json, "density", layer.getValue().density());
        json.endObject();
      }
      json.endArray();
    }
    if (result instanceof CampsResult<String> split) {
      camps(json, split);
    }
    json.name("members").beginArray();
    for (Member<String> member : result.members()) {
      json.beginObject().name("vertex").value(member.vertex());
      weights(json, member.positiveWeight(), member.negativeWeight());
      if (result instanceof CampsResult<String> split) {
        json.name("camp").value(Words.camp(split, member.vertex()));
        number(json, "share", Words.share(split, member.vertex()));
      }
      json.endObject();
    }
    json.endArray().endObject();
  }

  private static void camps(JsonWriter json, CampsResult<String> split) throws IOException {
    json.name("camps").beginArray();
    for (Set<String> camp : split.camps()) {
      strings(json, camp);
    }
    json.endArray();
    number(json, "hostility", split.hostility());
    json.name("within").beginArray();
    weights(json, split.within(0));
    weights(json, split.within(1));
    weights(json.endArray().name("between"), split.between());
  }

  private static void weights(JsonWriter json, CampsResult.Weights weights) throws IOException {
    weights(json.beginObject(), weights.positive(), weights.negative());
    json.endObject();
  }

  private static void weights(JsonWriter json, double positive, double negative)
      throws IOException {
    number(json, "positiveWeight", positive);
    number(json, "negativeWeight", negative);
  }

  private static void strings(JsonWriter json, String name, Collection<String> values)
      throws IOException {
    strings(json.name(name), values);
  }

  private static void strings(JsonWriter json, Collection<String> values) throws IOException {
    json.beginArray();
    for (String value : values) {
      json.value(value);
    }
    json.endArray();
  }

  private static void number(JsonWriter json, String name, double value) throws IOException {
    json.name(name).value(Double.isFinite(value) ? Double.valueOf(value) : null);
  }
}
