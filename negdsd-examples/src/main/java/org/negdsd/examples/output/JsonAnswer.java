package org.negdsd.examples.output;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.negdsd.Member;
import org.negdsd.internal.time.TimeStyle;
import org.negdsd.io.Column;
import org.negdsd.multilayer.LayerDensity;

/**
 * Writes the JSON of both command lines, part by part in the order of these methods. A number that
 * is not finite is written as null.
 */
public final class JsonAnswer {
  /** In a graph of more layers, a group lists only those in which it has an edge. */
  public static final int MAX_LISTED_LAYERS = 500;

  /** Adds one query's own keys to a member. */
  interface MemberKeys {
    void write(String vertex) throws IOException;
  }

  final JsonWriter json;
  private final Writer out;

  public JsonAnswer(Writer out) {
    this.out = out;
    json = new JsonWriter(out);
  }

  /** A run that is stopped at its very start may lack the counts. */
  public void graph(OptionalLong vertices, OptionalLong edges) throws IOException {
    json.beginObject().name("graph").beginObject();
    json.name("vertices").value(vertices.isPresent() ? Long.valueOf(vertices.getAsLong()) : null);
    json.name("edges").value(edges.isPresent() ? Long.valueOf(edges.getAsLong()) : null);
    json.endObject();
  }

  public void input(
      String format,
      long rows,
      List<Map<Column, String>> firstEdges,
      List<String> notes,
      List<String> warnings)
      throws IOException {
    input(format, rows, firstEdges, notes, warnings, List.of());
  }

  public void input(
      String format,
      long rows,
      List<Map<Column, String>> firstEdges,
      List<String> notes,
      List<String> warnings,
      List<String> assumptions)
      throws IOException {
    json.name("input").beginObject().name("format").value(format).name("rows").value(rows);
    json.name("firstEdges").beginArray();
    for (Map<Column, String> edge : firstEdges) {
      json.beginObject();
      for (Map.Entry<Column, String> cell : edge.entrySet()) {
        json.name(Ascii.toLowerCase(cell.getKey().name())).value(cell.getValue());
      }
      json.endObject();
    }
    json.endArray();
    strings("notes", notes);
    strings("warnings", warnings);
    strings("assumptions", assumptions);
    json.endObject().name("results").beginArray();
  }

  public void beginGroup(Figures group, Findings.Variant variant) throws IOException {
    json.beginObject();
    strings("vertices", Lists.transform(group.members(), Member::vertex));
    json.name("size").value(group.members().size());
    number("value", group.value());
    number("upperBound", group.upperBound());
    json.name("optimal").value(group.isOptimal());
    number("gap", group.gap());
    json.name("stopReason").value(group.stopReason().name());
    json.name("connected").value(group.connected());
    strings("remarks", group.remarks());
    number("density", group.density());
    weights(group.positiveWeight(), group.negativeWeight());
    number("tieShare", group.tieShare());
    number("meanPairWeight", group.meanPairWeight());
    number("discountHubs", variant.discountHubs());
    number("pairPenalty", variant.pairPenalty());
  }

  public void risk(double reward, double risk, double deviation, Optional<String> advice)
      throws IOException {
    number("averageReward", reward);
    number("averageRisk", risk);
    number("densityDeviation", deviation);
    json.name("advice").value(advice.orElse(null));
  }

  /** Lists some of a graph's layers; see {@link #MAX_LISTED_LAYERS}. */
  public void layers(Map<?, LayerDensity> listed, int all) throws IOException {
    if (all > MAX_LISTED_LAYERS) {
      json.name("emptyLayersOmitted").value(all - listed.size());
    }
    json.name("layers").beginArray();
    for (Map.Entry<?, LayerDensity> layer : listed.entrySet()) {
      json.beginObject().name("layer").value(layer.getKey().toString());
      json.name("edges").value(layer.getValue().edges());
      number("weight", layer.getValue().weight());
      number("density", layer.getValue().density());
      json.endObject();
    }
    json.endArray();
  }

  public void endGroup(Figures group) throws IOException {
    endGroup(group, vertex -> {});
  }

  void endGroup(Figures group, MemberKeys more) throws IOException {
    json.name("members").beginArray();
    for (Member<String> member : group.members()) {
      json.beginObject().name("vertex").value(member.vertex());
      weights(member.positiveWeight(), member.negativeWeight());
      more.write(member.vertex());
      json.endObject();
    }
    json.endArray().endObject();
  }

  public void endResults() throws IOException {
    json.endArray();
  }

  public void end(double readSeconds, double solveSeconds) throws IOException {
    json.name("seconds").beginObject();
    json.name("read").value(readSeconds).name("solve").value(solveSeconds);
    json.endObject().endObject().flush();
    out.write('\n');
  }

  void weights(double positive, double negative) throws IOException {
    number("positiveWeight", positive);
    number("negativeWeight", negative);
  }

  private void strings(String name, Collection<String> values) throws IOException {
    json.name(name);
    strings(values);
  }

  void strings(Collection<String> values) throws IOException {
    json.beginArray();
    for (String value : values) {
      json.value(value);
    }
    json.endArray();
  }

  /** Without an exponent, so that people can pass it on as a flag. */
  void time(String name, double seconds) throws IOException {
    json.name(name).jsonValue(Double.isFinite(seconds) ? TimeStyle.NUMBERS.show(seconds) : null);
  }

  void number(String name, double value) throws IOException {
    json.name(name).value(Double.isFinite(value) ? Double.valueOf(value) : null);
  }
}
