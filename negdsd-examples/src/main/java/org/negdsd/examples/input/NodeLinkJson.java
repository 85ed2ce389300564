package org.negdsd.examples.input;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Streams;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.ReadReport;

/**
 * Node-link JSON, as NetworkX and D3 write it. One pass finds the vertices and the edges' keys, in
 * any order, and a second hands the edges on, so that none is kept here.
 */
final class NodeLinkJson implements OpenSource {
  private static final int MAX_KEYS = 1000;
  private static final ImmutableSet<String> EDGE_LISTS = ImmutableSet.of("links", "edges");

  private static final ImmutableSet<String> END_KEYS =
      ImmutableSet.of("source", "target", "from", "to");

  /** An edge that lacks one of these weighs 1, as in a graph document. */
  private static final ImmutableList<String> WEIGHTS = ImmutableList.of("weight", "value");

  private final Path path;
  private final JsonNodes nodes = new JsonNodes();
  private final Set<String> keys = new LinkedHashSet<>();
  private final List<String> notes = new ArrayList<>();
  private List<String> ends = List.of("source", "target");
  private @Nullable String list;
  private @Nullable JsonFile second;

  NodeLinkJson(Path path) {
    this.path = path;
  }

  EdgeTable table() {
    try (JsonFile file = new JsonFile(path)) {
      survey(file);
    } catch (IOException | IllegalStateException e) {
      throw JsonFile.damaged(path, e);
    }
    Map<String, String> names;
    try {
      names = nodes.names(notes);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(path + ": " + e.getMessage(), e);
    }
    List<String> header =
        Stream.concat(ends.stream(), keys.stream().filter(key -> !ends.contains(key))).toList();
    String weight = WEIGHTS.stream().filter(keys::contains).findFirst().orElse("");
    Iterator<List<?>> rows =
        new AbstractIterator<>() {
          @Override
          protected @Nullable List<?> computeNext() {
            Map<String, String> edge = nextEdge();
            return edge == null ? endOfData() : row(edge, header, weight, names);
          }
        };
    return EdgeTable.from(header, Streams.stream(rows), path.toString())
        .column(Column.SOURCE, ends.get(0))
        .column(Column.TARGET, ends.get(1))
        .vertices(names.values());
  }

  private void survey(JsonFile file) throws IOException {
    JsonReader json = file.json;
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      surveyEdges(file, "");
    } else {
      json.beginObject();
      while (json.hasNext()) {
        String key = json.nextName();
        if (json.peek() == JsonToken.BEGIN_ARRAY && key.equals("nodes")) {
          json.beginArray();
          while (json.hasNext()) {
            nodes.add(file);
          }
          json.endArray();
        } else if (json.peek() == JsonToken.BEGIN_ARRAY && EDGE_LISTS.contains(key)) {
          surveyEdges(file, key);
        } else {
          file.skip();
        }
      }
      json.endObject();
    }
    if (list == null || json.peek() != JsonToken.END_DOCUMENT) {
      throw new IllegalArgumentException(
          path
              + ": this JSON is no node-link graph, which is one object with the lists \"nodes\""
              + " and \"links\" or \"edges\"; write it with NetworkX's node_link_data, or as a CSV"
              + " file of edges");
    }
  }

  private void surveyEdges(JsonFile file, String key) throws IOException {
    if (list != null) {
      throw file.fault("this is a second list of edges; keep the one that you mean");
    }
    list = key;
    file.json.beginArray();
    while (file.json.hasNext()) {
      Map<String, String> edge =
          file.item(name -> END_KEYS.contains(name) ? JsonNodes.end(file) : file.ignored());
      if (keys.isEmpty() && !edge.containsKey("source") && edge.containsKey("from")) {
        ends = List.of("from", "to");
      }
      if (keys.isEmpty() && !edge.keySet().containsAll(ends)) {
        throw file.fault("an edge needs a \"source\" and a \"target\", or a \"from\" and a \"to\"");
      }
      ends.forEach(end -> nodes.addEnd(edge.getOrDefault(end, "")));
      keys.addAll(edge.keySet());
      if (keys.size() > MAX_KEYS) {
        throw file.fault("the edges have more than " + MAX_KEYS + " different keys");
      }
    }
    file.json.endArray();
  }

  private @Nullable Map<String, String> nextEdge() {
    try {
      if (second == null) {
        second = new JsonFile(path);
        if (second.json.peek() == JsonToken.BEGIN_OBJECT) {
          second.json.beginObject();
          while (!second.json.nextName().equals(list)) {
            second.skip();
          }
        }
        second.json.beginArray();
      }
      JsonFile file = second;
      return file.json.hasNext()
          ? file.item(key -> ends.contains(key) ? JsonNodes.end(file) : file.name())
          : null;
    } catch (IOException | IllegalStateException e) {
      throw JsonFile.damaged(path, e);
    }
  }

  private static List<?> row(
      Map<String, String> edge, List<String> header, String weight, Map<String, String> names) {
    List<Object> row = new ArrayList<>();
    for (String key : header) {
      String text = edge.getOrDefault(key, "");
      row.add(
          row.size() < 2
              ? names.getOrDefault(text, text)
              : key.equals(weight) && !edge.containsKey(key) ? "1" : text);
    }
    return row;
  }

  @Override
  public ReadReport annotate(ReadReport read) {
    ReadReport report = read.format().equals("rows") ? read.withFormat("node-link JSON") : read;
    for (String note : notes) {
      report = report.withNote(note);
    }
    return report;
  }

  @Override
  public void close() throws IOException {
    if (second != null) {
      second.close();
    }
  }
}
