package org.negdsd.examples.output;

import com.google.common.base.Strings;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.negdsd.CampsResult;
import org.negdsd.Member;
import org.negdsd.Result;
import org.negdsd.events.TogetherResult;
import org.negdsd.io.ReadReport;
import org.negdsd.multilayer.LayerDensity;

/** The short, plain form of an answer. */
public final class TextOutput {
  private static final int MAX_NAMES = 40;
  private static final int MAX_OBJECTS = 10;

  private TextOutput() {}

  public static void write(Findings findings, List<String> warnings, PrintWriter out) {
    writeGroups(findings, out);
    warnings.forEach(warning -> out.println("Warning: " + Terminal.line(warning)));
  }

  /** As above, with the reader's assumptions too. */
  public static void write(Findings findings, ReadReport reading, PrintWriter out) {
    writeGroups(findings, out);
    findings
        .chance()
        .ifPresent(
            copies -> {
              out.println(copies.shuffle());
              copies.remarks().forEach(out::println);
            });
    writeDoubts(reading, out);
  }

  /** The warnings and the assumptions, a line for each. */
  public static void writeDoubts(ReadReport reading, PrintWriter out) {
    reading.warnings().forEach(warning -> out.println("Warning: " + Terminal.line(warning)));
    reading.assumptions().forEach(text -> out.println("Assumed: " + Terminal.line(text)));
  }

  private static void writeGroups(Findings findings, PrintWriter out) {
    out.println((findings.isOfRows() ? "Log: " : "Graph: ") + findings.extent());
    if (findings.choices().isPresent()) {
      writeChoices(findings.choices().get(), out);
      return;
    }
    int number = 0;
    for (Result<String> result : findings.results()) {
      if (result.size() == 0) {
        out.println(
            findings.vertices() == 0 && !findings.isOfRows()
                ? "No group: the graph has no vertices."
                : Words.verdict(result));
        result.remarks().forEach(remark -> out.println("  " + Terminal.line(remark)));
        return;
      }
      if (findings.endOfMoreThanChance().equals(OptionalInt.of(number))) {
        out.println("-- From here on, no group beats chance. --");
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
      findings
          .chance()
          .ifPresent(copies -> out.println("  " + copies.sentence(result.value(), Words::brief)));
      LogWords.activity(result).ifPresent(activity -> out.println("  " + activity));
      writeFigures(Words.figures(result, findings.terms()), out);
      if (result.size() > 1) {
        writeFigures(Words.pairFigures(result, findings.variant()), out);
      }
      writeLayers(result, out);
      if (result instanceof CampsResult<String> split) {
        writeCamps(split, findings.terms(), out);
      } else {
        writeMembers("members", Words.ranked(result), out);
      }
      if (result instanceof TogetherResult<String> ring && !ring.objects().isEmpty()) {
        out.println(
            "  objects, with the members on each: "
                + firstOf(
                    ring.objects(),
                    MAX_OBJECTS,
                    object -> shown(object.object()) + " (" + object.members() + ")",
                    "--json"));
      }
      findings.remarks(result).forEach(remark -> out.println("  " + Terminal.line(remark)));
    }
  }

  private static void writeChoices(Choices choices, PrintWriter out) {
    List<List<String>> rows = new ArrayList<>();
    choices.corners().forEach(corner -> rows.add(choices.cells(corner)));
    if (!rows.isEmpty()) {
      rows.add(0, choices.headings());
    }
    int[] widths = new int[choices.headings().size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size() - 1; column++) {
        line.append(Strings.padStart(row.get(column), widths[column], ' ')).append("  ");
      }
      out.println(line + row.get(row.size() - 1));
    }
    out.println(choices.verdict());
    Map<String, List<String>> remarked = new LinkedHashMap<>();
    for (int i = 0; i < choices.corners().size(); i++) {
      for (String remark : choices.corners().get(i).result().remarks()) {
        remarked.computeIfAbsent(remark, unused -> new ArrayList<>()).add(Integer.toString(i + 1));
      }
    }
    remarked.forEach(
        (remark, numbers) ->
            out.println(
                (numbers.size() == 1 ? "Row " : "Rows ")
                    + String.join(", ", numbers)
                    + ": "
                    + Terminal.line(remark)));
  }

  private static void writeCamps(CampsResult<String> split, Findings.Terms terms, PrintWriter out) {
    Words.places(split)
        .forEach(
            (place, weights) ->
                out.println(
                    "  "
                        + place
                        + ": "
                        + terms.positive()
                        + " "
                        + Words.number(weights.positive())
                        + ", "
                        + terms.negative()
                        + " "
                        + Words.number(weights.negative())));
    List<Member<String>> members = Words.ranked(split);
    int first = split.camps().get(0).size();
    writeMembers("camp 1", members.subList(0, first), out);
    writeMembers("camp 2", members.subList(first, members.size()), out);
  }

  private static void writeMembers(String label, List<Member<String>> members, PrintWriter out) {
    if (!members.isEmpty()) {
      out.println(
          "  "
              + label
              + ": "
              + firstOf(
                  members, MAX_NAMES, member -> shown(member.vertex()), "--json or --output"));
    }
  }

  private static void writeFigures(Map<String, String> figures, PrintWriter out) {
    if (figures.isEmpty()) {
      return;
    }
    out.println(
        "  "
            + join(
                figures.entrySet().stream()
                    .map(figure -> figure.getKey() + " " + figure.getValue())));
  }

  private static void writeLayers(Result<String> result, PrintWriter out) {
    List<Map.Entry<?, LayerDensity>> layers =
        Words.layers(result, MAX_NAMES).stream()
            .filter(layer -> layer.getValue().edges() > 0)
            .toList();
    if (!layers.isEmpty()) {
      out.println("  density by layer: " + firstOf(layers, MAX_NAMES, TextOutput::layer, "--json"));
    }
  }

  private static String layer(Map.Entry<?, LayerDensity> layer) {
    return shown(layer.getKey().toString())
        + " "
        + Words.number(layer.getValue().density())
        + " ("
        + Words.count(layer.getValue().edges(), "edge", "edges")
        + ")";
  }

  /** A list of any length on one short line. */
  private static <T> String firstOf(
      List<T> items, int room, Function<T, String> words, String listsAll) {
    return join(items.stream().limit(room).map(words))
        + (items.size() > room
            ? ", and " + (items.size() - room) + " more (" + listsAll + " lists all)"
            : "");
  }

  private static String join(Stream<String> parts) {
    return parts.collect(Collectors.joining(", "));
  }

  /** A name must neither pass for two nor steer the terminal. */
  private static String shown(String name) {
    String safe = Terminal.line(name);
    return safe.contains(",") ? '"' + safe + '"' : safe;
  }
}
