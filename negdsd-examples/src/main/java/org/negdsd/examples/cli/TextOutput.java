package org.negdsd.examples.cli;

import com.google.common.base.CharMatcher;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.negdsd.Result;

/** The short, plain form of an answer. */
final class TextOutput {
  private static final int MAX_NAMES = 40;

  private TextOutput() {}

  static void write(Findings findings, PrintWriter out) {
    out.println(
        "Graph: "
            + Words.count(findings.vertices(), "vertex", "vertices")
            + ", "
            + Words.count(findings.edges(), "edge", "edges"));
    int number = 0;
    for (Result<String> result : findings.results()) {
      if (result.size() == 0) {
        out.println(
            findings.vertices() == 0
                ? "No group: the graph has no vertices."
                : Words.verdict(result));
        return;
      }
      String name = findings.results().size() == 1 ? "Group" : "Group " + ++number;
      out.println(
          name
              + ": "
              + Words.count(result.size(), "vertex", "vertices")
              + ", "
              + findings.terms().value()
              + " "
              + Words.number(result.value())
              + ", "
              + Words.verdict(result));
      out.println(
          "  "
              + join(
                  Words.figures(result, findings.terms()).entrySet().stream()
                      .map(figure -> figure.getKey() + " " + figure.getValue())));
      List<String> layers =
          Words.layers(result).entrySet().stream()
              .filter(layer -> layer.getValue().edges() > 0)
              .map(
                  layer ->
                      shown(layer.getKey().toString())
                          + " "
                          + Words.number(layer.getValue().density())
                          + " ("
                          + Words.count(layer.getValue().edges(), "edge", "edges")
                          + ")")
              .toList();
      if (!layers.isEmpty()) {
        out.println("  density by layer: " + join(layers.stream()));
      }
      String more =
          result.size() > MAX_NAMES
              ? ", and " + (result.size() - MAX_NAMES) + " more (--json or --output lists all)"
              : "";
      out.println(
          "  members: "
              + join(
                  Words.ranked(result).stream()
                      .limit(MAX_NAMES)
                      .map(member -> shown(member.vertex())))
              + more);
      if (!findings.frontier()) {
        Words.remark(result).ifPresent(remark -> out.println("  " + remark));
      }
    }
  }

  private static String join(Stream<String> parts) {
    return parts.collect(Collectors.joining(", "));
  }

  /** A name must neither pass for two nor steer the terminal. */
  private static String shown(String name) {
    String safe = CharMatcher.javaIsoControl().replaceFrom(name, '?');
    return safe.contains(",") ? '"' + safe + '"' : safe;
  }
}
