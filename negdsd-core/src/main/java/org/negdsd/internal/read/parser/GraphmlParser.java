package org.negdsd.internal.read.parser;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.negdsd.internal.read.document.Document;

/** GraphML 1.0, with yEd's labels. Graphs inside nodes or edges join the outer one. */
final class GraphmlParser {
  private final XmlInput xml;
  private final Document document = new Document("GraphML document");

  /** The attribute of each key. NetworkX has one key for each type of an attribute. */
  private final Map<String, String> keys = new HashMap<>();

  /** The first label among yEd's shapes in the data at hand. */
  private String drawnLabel = "";

  GraphmlParser(XmlInput xml) {
    this.xml = xml;
  }

  Document parse() throws IOException {
    xml.readOnlyGraph("graphml", this::key, this::graph);
    return document;
  }

  private void key() throws IOException {
    if (!xml.name().equals("key")) {
      xml.skip();
      return;
    }
    String id = xml.required("id");
    String name = xml.optional("attr.name").isEmpty() ? id : xml.optional("attr.name");
    boolean forEdges = Set.of("edge", "all", "").contains(xml.optional("for"));
    keys.put(id, name);
    xml.readDefault(name, forEdges, document);
  }

  private void graph() throws IOException {
    while (xml.enterChild()) {
      switch (xml.name()) {
        case "node" -> {
          int node = document.nodes.declareOnce(xml.required("id"), xml.line());
          contents((attribute, value) -> document.nodes.set(node, attribute, value));
        }
        case "edge" -> {
          int edge =
              document.addEdge(
                  document.nodes.number(xml.required("source")),
                  document.nodes.number(xml.required("target")),
                  xml.line());
          contents((attribute, value) -> document.set(edge, attribute, value));
        }
        case "hyperedge" ->
            throw xml.fault("a hyperedge is not read; write an edge for each pair in it");
        case "locator" -> throw xml.fault("a <locator> points to another file, which is not read");
        default -> xml.skip();
      }
    }
  }

  private void contents(BiConsumer<String, String> attributes) throws IOException {
    boolean labelled = false;
    while (xml.enterChild()) {
      switch (xml.name()) {
        case "data" -> {
          // Gephi uses keys that it does not declare.
          String key = xml.required("key");
          String name = keys.getOrDefault(key, key);
          drawnLabel = "";
          String value = xml.text(this::findLabel);
          attributes.accept(name, value);
          labelled |= !value.isEmpty() && Ascii.equalsIgnoreCase(name, "label");
          if (!labelled && !drawnLabel.isEmpty()) {
            attributes.accept("label", drawnLabel);
          }
        }
        case "graph" -> {
          document.count("nested graphs, which were joined to the outer one");
          graph();
        }
        default -> xml.skip();
      }
    }
  }

  /** The desktop yEd has a label as text, and yEd Live as an attribute or a child. */
  private void findLabel() throws IOException {
    boolean label = Set.of("NodeLabel", "EdgeLabel", "Label.Text").contains(xml.name());
    String given = xml.name().equals("Label") ? xml.optional("Text") : "";
    drawnLabel = drawnLabel.isEmpty() ? given : drawnLabel;
    if (label && drawnLabel.isEmpty()) {
      drawnLabel = xml.text(xml::skip);
      return;
    }
    while (xml.enterChild()) {
      findLabel();
    }
  }
}
