package org.negdsd.internal.read.parser;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.negdsd.internal.read.document.Document;

/** GEXF 1.1 to 1.3. Nodes inside nodes count as any others, and all times count together. */
final class GexfParser {
  private static final ImmutableSet<String> DIRECTIONS =
      ImmutableSet.of("directed", "undirected", "mutual");
  private static final ImmutableList<String> TIMES =
      ImmutableList.of(
          "start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals");

  private final XmlInput xml;
  private final Document document = new Document("GEXF document");
  private final Map<String, String> nodeTitles = new HashMap<>();
  private final Map<String, String> edgeTitles = new HashMap<>();

  GexfParser(XmlInput xml) {
    this.xml = xml;
  }

  Document parse() throws IOException {
    xml.readOnlyGraph("gexf", xml::skip, this::elements);
    return document;
  }

  private void elements() throws IOException {
    while (xml.enterChild()) {
      switch (xml.name()) {
        case "attributes" -> attributes();
        case "nodes", "edges" -> elements();
        case "node" -> node();
        case "edge" -> edge();
        default -> xml.skip();
      }
    }
  }

  private void attributes() throws IOException {
    boolean ofEdges = Ascii.equalsIgnoreCase(xml.optional("class"), "edge");
    while (xml.enterChild()) {
      String id = xml.required("id");
      // Gephi keeps a weight that changes in an attribute, whose title is in the user's language.
      String title =
          id.equals("weight") || xml.optional("title").isEmpty() ? id : xml.optional("title");
      (ofEdges ? edgeTitles : nodeTitles).put(id, title);
      xml.readDefault(title, ofEdges, document);
    }
  }

  private void node() throws IOException {
    int node = document.nodes.declareOnce(xml.required("id"), xml.line());
    document.nodes.set(node, "label", xml.optional("label"));
    while (xml.enterChild()) {
      switch (xml.name()) {
        case "nodes", "edges" -> elements();
        case "attvalues" ->
            values(
                nodeTitles,
                (title, value) ->
                    document.nodes.set(
                        node, Ascii.equalsIgnoreCase(title, "label") ? "" : title, value));
        default -> xml.skip();
      }
    }
  }

  private void edge() throws IOException {
    int edge =
        document.addEdge(
            document.nodes.number(xml.required("source")),
            document.nodes.number(xml.required("target")),
            xml.line());
    for (String attribute : List.of("weight", "kind", "label")) {
      document.set(edge, attribute, xml.optional(attribute));
    }
    // NetworkX writes an attribute of its own that is called type in place of the direction.
    if (!DIRECTIONS.contains(Ascii.toLowerCase(xml.optional("type")))) {
      document.set(edge, "type", xml.optional("type"));
    }
    boolean timed = TIMES.stream().anyMatch(time -> !xml.optional(time).isEmpty());
    while (xml.enterChild()) {
      timed |= xml.name().equals("spells") || xml.name().equals("slices");
      if (xml.name().equals("attvalues")) {
        values(edgeTitles, (title, value) -> document.set(edge, title, value));
      } else {
        xml.skip();
      }
    }
    document.count("edges whose times were ignored", timed ? 1 : 0);
  }

  private void values(Map<String, String> titles, BiConsumer<String, String> attributes)
      throws IOException {
    while (xml.enterChild()) {
      String id = xml.optional("id").isEmpty() ? xml.required("for") : xml.optional("id");
      attributes.accept(titles.getOrDefault(id, id), xml.optional("value").strip());
      xml.skip();
    }
  }
}
