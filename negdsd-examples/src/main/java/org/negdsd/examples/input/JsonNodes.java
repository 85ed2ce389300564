package org.negdsd.examples.input;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The vertices of node-link JSON, and what the ends of its edges refer to them by. */
final class JsonNodes {
  private static final ImmutableList<String> KEYS = ImmutableList.of("id", "name", "label", "key");
  private static final ImmutableList<String> REFERENCES =
      ImmutableList.<String>builder().addAll(KEYS).add("index").build();
  private static final ImmutableList<String> LABELS =
      ImmutableList.of("label", "name", "id", "key");

  private final Map<String, List<String>> texts = new HashMap<>();
  private final Set<String> ends = new HashSet<>();
  private boolean endsAreNumbers = true;
  private int count;

  JsonNodes() {
    KEYS.forEach(key -> texts.put(key, new ArrayList<>()));
  }

  /** Reads an end of an edge. Once D3 has drawn a graph, each end is the vertex itself. */
  static String end(JsonFile file) throws IOException {
    if (file.json.peek() != JsonToken.BEGIN_OBJECT) {
      return file.name();
    }
    Map<String, String> node = read(file);
    return REFERENCES.stream().filter(node::containsKey).map(node::get).findFirst().orElse("");
  }

  private static Map<String, String> read(JsonFile file) throws IOException {
    return file.item(key -> REFERENCES.contains(key) ? file.name() : file.ignored());
  }

  /** Reads a vertex. */
  void add(JsonFile file) throws IOException {
    Map<String, String> node = read(file);
    texts.forEach((key, known) -> known.add(node.getOrDefault(key, "")));
    count++;
  }

  void addEnd(String end) {
    if (!end.isEmpty()) {
      ends.add(end);
      endsAreNumbers &= Ints.tryParse(end) != null;
    }
  }

  /**
   * The name of each vertex by what the edges call it. That is the first key that has all the ends,
   * or else a place in the list, as in D3's older files.
   */
  Map<String, String> names(List<String> notes) {
    List<String> places = IntStream.range(0, count).mapToObj(Integer::toString).toList();
    List<List<String>> complete =
        KEYS.stream().map(this::texts).filter(known -> !known.contains("")).toList();
    List<String> ids =
        Stream.concat(complete.stream(), Stream.of(places).filter(unused -> endsAreNumbers))
            .filter(known -> new HashSet<>(known).containsAll(ends))
            .findFirst()
            .orElse(complete.isEmpty() ? places : complete.get(0));
    Set<String> declared = new HashSet<>();
    for (String id : ids) {
      checkArgument(declared.add(id), "two vertices have the id \"%s\"", id);
    }
    Set<String> undeclared = Sets.difference(ends, declared);
    if (count > 0 && !undeclared.isEmpty()) {
      checkArgument(
          undeclared.size() < ends.size(),
          "no end of an edge is the id, the name or the place of a vertex; \"%s\" is one",
          Collections.min(undeclared));
      notes.add("vertices that edges name, but that are not declared: " + undeclared.size());
    }
    List<String> names = ids;
    for (String key : LABELS) {
      List<String> given = texts(key);
      List<String> labels =
          IntStream.range(0, count)
              .mapToObj(node -> (given.get(node).isEmpty() ? ids : given).get(node))
              .toList();
      if (given.stream().anyMatch(label -> !label.isEmpty())
          && new HashSet<>(labels).size() == count
          && Collections.disjoint(undeclared, labels)) {
        names = labels;
        notes.addAll(labels.equals(ids) ? List.of() : List.of("vertices named by their " + key));
        break;
      }
    }
    Map<String, String> byId = new LinkedHashMap<>();
    for (int node = 0; node < count; node++) {
      byId.put(ids.get(node), names.get(node));
    }
    return byId;
  }

  private List<String> texts(String key) {
    return texts.getOrDefault(key, List.of());
  }
}
