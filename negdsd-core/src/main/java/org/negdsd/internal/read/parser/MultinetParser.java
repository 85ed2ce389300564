package org.negdsd.internal.read.parser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.document.Document;
import org.negdsd.internal.read.document.Scanner;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.text.Dialect;
import org.negdsd.internal.read.text.Fields;

/** The .mpx files of multinet. A layer has one edge for each pair, however often that is listed. */
final class MultinetParser {
  private static final ImmutableSet<String> SECTIONS =
      ImmutableSet.of(
          "VERSION",
          "TYPE",
          "LAYERS",
          "ACTORS",
          "VERTICES",
          "EDGES",
          "ACTOR ATTRIBUTES",
          "VERTEX ATTRIBUTES",
          "NODE ATTRIBUTES",
          "EDGE ATTRIBUTES");

  private final Scanner in;
  private final Document document = new Document("multinet file");
  private final Fields fields = new Fields(new Dialect(',', "", true));
  private final Set<String> directedLayers = new HashSet<>();
  private final ListMultimap<String, String> ownAttributes = ArrayListMultimap.create();
  private final List<String> sharedAttributes = new ArrayList<>();
  private String section = "EDGES";
  private boolean layerForEachEnd;
  private long line;

  MultinetParser(Scanner in) {
    this.in = in;
  }

  Document parse() throws IOException {
    for (line = in.line(); in.peek() != Scanner.END; line = in.line()) {
      String text = in.readLine().strip();
      if (!text.startsWith("--") && !open(text)) {
        byte[] bytes = (text + "\n").getBytes(UTF_8);
        fields.split(bytes, 0, bytes.length);
        if (fields.count() > 0) {
          read(fields.texts());
        }
      }
    }
    return document;
  }

  /** Returns whether the line is a heading. An actor may be a hashtag. */
  private boolean open(String text) {
    if (!text.startsWith("#")) {
      return false;
    }
    String heading = Ascii.toUpperCase(CharMatcher.anyOf(" \t,").trimFrom(text.substring(1)));
    if (heading.startsWith("TYPE ")) {
      layerForEachEnd = heading.contains("MULTILAYER");
      return true;
    }
    if (SECTIONS.contains(heading)) {
      section = heading;
      return true;
    }
    if (text.indexOf(',') < 0 && !section.equals("ACTORS")) {
      throw new Refusal(line, "the section " + Quoting.quote(text) + " is unknown");
    }
    return false;
  }

  private void read(List<String> cells) {
    switch (section) {
      case "TYPE" -> layerForEachEnd = cells.stream().anyMatch("multilayer"::equalsIgnoreCase);
      case "LAYERS" -> {
        boolean paired = layerForEachEnd && cells.size() > 2;
        if (cells.stream().skip(1).anyMatch("directed"::equalsIgnoreCase)) {
          directedLayers.add(layer(cells.get(0), cells.get(paired ? 1 : 0)));
        }
      }
      case "EDGE ATTRIBUTES" -> attribute(cells);
      case "ACTORS", "VERTICES" -> node(cells.get(0));
      case "EDGES" -> edge(cells);
      default -> {}
    }
  }

  /** Up to two layers, a name and a type. */
  private void attribute(List<String> cells) {
    if (cells.size() < 2 || cells.size() > 4) {
      throw new Refusal(line, "expected any layer, the name of an attribute and its type");
    }
    String name = cells.get(cells.size() - 2);
    if (cells.size() == 2) {
      sharedAttributes.add(name);
    } else {
      ownAttributes.put(layer(cells.get(0), cells.get(cells.size() - 3)), name);
    }
  }

  private static String layer(String from, String to) {
    return from.equals(to) ? from : from + " to " + to;
  }

  private int node(String name) {
    if (name.isEmpty()) {
      throw new Refusal(line, "an actor has no name");
    }
    return document.nodes.declare(name);
  }

  private void edge(List<String> cells) {
    int first = layerForEachEnd ? 4 : 3;
    if (cells.size() < first) {
      throw new Refusal(
          line,
          "expected two actors and "
              + (layerForEachEnd ? "the layer of each" : "a layer")
              + ", but found "
              + cells.size()
              + " fields");
    }
    String layer = layer(cells.get(layerForEachEnd ? 1 : 2), cells.get(first - 1));
    boolean between = layerForEachEnd && !cells.get(1).equals(cells.get(3));
    List<String> names =
        ImmutableList.<String>builder()
            .addAll(ownAttributes.get(layer))
            .addAll(sharedAttributes)
            .build();
    if (cells.size() > first + names.size()) {
      throw new Refusal(
          line,
          "this edge has "
              + (cells.size() - first)
              + " values, but #EDGE ATTRIBUTES above it declares "
              + names.size());
    }
    int source = node(cells.get(0));
    int target = node(cells.get(layerForEachEnd ? 2 : 1));
    if (between && source == target) {
      document.count(Table.COUPLINGS);
      return;
    }
    document.count(Table.BETWEEN_LAYERS, between ? 1 : 0);
    // Between layers, a to b and b to a are different edges even without a direction.
    int edge =
        document.findEdge(source, target, between || directedLayers.contains(layer), layer, line);
    document.set(edge, "layer", layer);
    for (int i = first; i < cells.size(); i++) {
      document.set(edge, names.get(i - first), cells.get(i));
    }
  }
}
