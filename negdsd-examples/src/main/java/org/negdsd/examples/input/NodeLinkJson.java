package org.negdsd.examples.input;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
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

  /** Graphology, the JSON Graph Format and others keep an edge's attributes under one of these. */
  private static final ImmutableSet<String> NESTS =
      ImmutableSet.of("attributes", "attrs", "properties", "data", "metadata");

  /** The nested keys that are read unasked. The others are mostly sizes and colours. */
  private static final Pattern KNOWN =
      Pattern.compile(
          "(?i)weight|value|sign|rating|score|strength|amount|probability|confidence|reward|mean|variance|layer|time|timestamp|date");

  private final List<String> chosen;
  private final Set<String> nested = new LinkedHashSet<>();
  private final Set<String> unread = new LinkedHashSet<>();
  private final Path path;
  private final JsonNodes nodes = new JsonNodes();
  private final Set<String> keys = new LinkedHashSet<>();
  private final List<String> notes = new ArrayList<>();
  private List<String> ends = List.of("source", "target");
  private @Nullable String list;
  private @Nullable JsonFile second;

  /** The columns that the user has chosen may be nested keys. */
  NodeLinkJson(Path path, List<String> chosen) {
    this.chosen = chosen;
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
    liftNested();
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

  /** An edge's own weight goes before a nested one. */
  private void liftNested() {
    boolean weighted =
        keys.stream()
            .anyMatch(key -> KNOWN.matcher(key).matches() && !key.matches("(?i)layer|time.*|date"));
    nested.removeIf(
        key ->
            keys.contains(key)
                || !(chosen.stream().anyMatch(key::equalsIgnoreCase)
                    || (!weighted && KNOWN.matcher(key).matches())));
    unread.removeAll(nested);
    keys.addAll(nested);
  }

  /** An edge's values, and in {@code inner} those that it nests. */
  private static Map<String, String> edge(
      JsonFile file, Map<String, String> inner, JsonFile.ValueReader outer) throws IOException {
    return file.item(
        key -> {
          if (!NESTS.contains(key) || !file.isAtObject()) {
            return outer.read(key);
          }
          file.item(name -> file.isAtObject() ? file.ignored() : file.name())
              .forEach(inner::putIfAbsent);
          return "";
        });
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
      Map<String, String> inner = new LinkedHashMap<>();
      Map<String, String> edge =
          edge(file, inner, name -> END_KEYS.contains(name) ? JsonNodes.end(file) : file.ignored());
      nested.addAll(inner.keySet());
      inner.forEach(
          (name, text) -> {
            if (Doubles.tryParse(text) != null) {
              unread.add(name);
            }
          });
      if (keys.isEmpty() && !edge.containsKey("source") && edge.containsKey("from")) {
        ends = List.of("from", "to");
      }
      if (keys.isEmpty() && !edge.keySet().containsAll(ends)) {
        throw file.fault("an edge needs a \"source\" and a \"target\", or a \"from\" and a \"to\"");
      }
      ends.forEach(end -> nodes.addEnd(edge.getOrDefault(end, "")));
      keys.addAll(edge.keySet());
      if (keys.size() + nested.size() > MAX_KEYS) {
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
      if (!file.json.hasNext()) {
        return null;
      }
      Map<String, String> inner = new HashMap<>();
      Map<String, String> edge =
          edge(file, inner, key -> ends.contains(key) ? JsonNodes.end(file) : file.name());
      edge.putAll(Maps.filterKeys(inner, nested::contains));
      return edge;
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
    if (!unread.isEmpty()
        && !read.columns().containsKey(Column.WEIGHT)
        && read.signColumnNumbers().isEmpty()
        && !read.columns().containsKey(Column.PROBABILITY)) {
      report =
          report.withAssumption(
              "every edge weighs 1; use "
                  + Cure.column(Column.WEIGHT).flags()
                  + " with the name of a nested number, such as "
                  + Quoting.quote(unread.iterator().next())
                  + ", if that is the weight");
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
