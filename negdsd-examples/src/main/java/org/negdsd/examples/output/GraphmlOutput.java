package org.negdsd.examples.output;

import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.negdsd.CampsResult;
import org.negdsd.Member;
import org.negdsd.Result;
import org.negdsd.graph.SignedGraph;
import org.negdsd.multilayer.ExclusionResult;
import org.negdsd.multilayer.LayerEdge;
import org.negdsd.uncertain.RiskResult;

/**
 * The groups with their edges, for Gephi and Cytoscape. A vertex is there once for each group that
 * holds it.
 */
public final class GraphmlOutput {
  private final Writer out;

  private GraphmlOutput(Writer out) {
    this.out = out;
  }

  public static void write(Findings findings, Writer out) throws IOException {
    new GraphmlOutput(out).document(findings);
  }

  private void document(Findings findings) throws IOException {
    out.write(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        """);
    // Gephi shows the label, and Cytoscape the name.
    keys("node", "string", "label", "name");
    keys("node", "int", "group");
    keys(
        "node", "double", "positive_weight", "negative_weight", "group_value", "group_upper_bound");
    keys("node", "boolean", "group_optimal");
    keys("edge", "double", "weight");
    if (findings.results().stream().anyMatch(RiskResult.class::isInstance)) {
      keys("edge", "double", "mean", "variance");
    } else if (findings.results().stream().anyMatch(ExclusionResult.class::isInstance)) {
      keys("edge", "string", "layer");
    } else if (findings.results().stream().anyMatch(CampsResult.class::isInstance)) {
      keys("node", "int", "camp");
    } else if (LogWords.areTimed(findings.results())) {
      keys("node", "string", "from", "until");
    }
    out.write("  <graph id=\"groups\" edgedefault=\"undirected\">\n");
    int number = 0;
    for (Result<String> group : findings.groups()) {
      group(group, ++number);
    }
    out.write("  </graph>\n</graphml>\n");
  }

  private void keys(String owner, String type, String... names) throws IOException {
    for (String name : names) {
      out.write(
          "  <key id=\""
              + name
              + "\" for=\""
              + owner
              + "\" attr.name=\""
              + name
              + "\" attr.type=\""
              + type
              + "\"/>\n");
    }
  }

  private void group(Result<String> group, int number) throws IOException {
    Map<String, String> ids = new HashMap<>();
    String shared =
        data("group_value", group.value())
            + (Double.isFinite(group.upperBound())
                ? data("group_upper_bound", group.upperBound())
                : "")
            + data("group_optimal", group.isOptimal())
            + LogWords.Span.of(group)
                .map(span -> data("from", span.shownFrom()) + data("until", span.shownUntil()))
                .orElse("");
    for (Member<String> member : Words.ranked(group)) {
      String id = "g" + number + "n" + ids.size();
      ids.put(member.vertex(), id);
      out.write(
          "    <node id=\""
              + id
              + "\">"
              + data("label", member.vertex())
              + data("name", member.vertex())
              + data("group", number)
              + data("positive_weight", member.positiveWeight())
              + data("negative_weight", member.negativeWeight())
              + shared
              + (group instanceof CampsResult<String> split
                  ? data("camp", Words.camp(split, member.vertex()))
                  : "")
              + "</node>\n");
    }
    if (group instanceof ExclusionResult<String, ?> layered) {
      for (LayerEdge<String, ?> edge : layered.edges()) {
        edge(
            ids,
            edge.source(),
            edge.target(),
            data("weight", edge.weight()) + data("layer", edge.layer()));
      }
    } else {
      pairs(group, ids);
    }
  }

  /** One edge for each pair, since Gephi would merge a positive and a negative one. */
  private void pairs(Result<String> group, Map<String, String> ids) throws IOException {
    SignedGraph<String> inside = group.subgraph();
    List<String> names = inside.vertices();
    for (int vertex = 0; vertex < names.size(); vertex++) {
      Map<Integer, double[]> row = new TreeMap<>();
      inside.forEachEdgeAt(
          vertex,
          (u, v, weight) -> {
            if (v >= u) {
              row.computeIfAbsent(v, unused -> new double[2])[weight > 0 ? 0 : 1] +=
                  Math.abs(weight);
            }
          });
      for (Map.Entry<Integer, double[]> pair : row.entrySet()) {
        double positive = pair.getValue()[0];
        double negative = pair.getValue()[1];
        edge(
            ids,
            names.get(vertex),
            names.get(pair.getKey()),
            group instanceof RiskResult
                ? data("weight", positive) + data("mean", positive) + data("variance", negative)
                : data("weight", positive - negative));
      }
    }
  }

  private void edge(Map<String, String> ids, String source, String target, String data)
      throws IOException {
    out.write(
        "    <edge source=\""
            + ids.get(source)
            + "\" target=\""
            + ids.get(target)
            + "\">"
            + data
            + "</edge>\n");
  }

  private static String data(String key, Object value) {
    StringBuilder text = new StringBuilder();
    // XML has no way to hold these, so they are spelled out.
    value
        .toString()
        .codePoints()
        .forEach(
            code ->
                text.append(
                    isAllowed(code)
                        ? Character.toString(code)
                        : String.format(Locale.ROOT, "\\u%04x", code)));
    return "<data key=\""
        + key
        + "\">"
        + XmlEscapers.xmlAttributeEscaper().escape(text.toString())
        + "</data>";
  }

  private static boolean isAllowed(int code) {
    return code < ' '
        ? "\t\n\r".indexOf(code) >= 0
        : code != 0xfffe && code != 0xffff && Character.getType(code) != Character.SURROGATE;
  }
}
