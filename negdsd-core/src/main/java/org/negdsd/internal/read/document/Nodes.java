package org.negdsd.internal.read.document;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;

/** The vertices of a document: their ids, and the attributes that may name them. */
public final class Nodes {
  /** Gephi, yEd and NetworkX write a label; igraph and Cytoscape a name. */
  private static final ImmutableList<String> LABELS =
      ImmutableList.of("label", "name", "shared name");

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> ids = new ArrayList<>();
  private final List<List<String>> labels =
      Stream.<List<String>>generate(ArrayList::new).limit(LABELS.size()).toList();
  private final BitSet declared = new BitSet();

  /** The number of the vertex with this id, which may be declared later, or never. */
  public int number(String id) {
    Integer known = numbers.putIfAbsent(id, ids.size());
    if (known != null) {
      return known;
    }
    ids.add(id);
    return ids.size() - 1;
  }

  /** Returns the vertex's number. */
  public int declare(String id) {
    int node = number(id);
    declared.set(node);
    return node;
  }

  /** As {@link #declare}, for formats in which a second vertex with the same id is damage. */
  public int declareOnce(String id, long line) {
    if (isDeclared(id)) {
      throw new Refusal(line, "two vertices have the id " + Quoting.quote(id));
    }
    return declare(id);
  }

  public boolean isDeclared(String id) {
    Integer node = numbers.get(id);
    return node != null && declared.get(node);
  }

  public int declaredCount() {
    return declared.cardinality();
  }

  public int size() {
    return ids.size();
  }

  /** Keeps the value if the attribute is one that names vertices. */
  public void set(int node, String attribute, String value) {
    int kind = LABELS.indexOf(Ascii.toLowerCase(attribute));
    if (kind >= 0 && !value.isBlank()) {
      List<String> known = labels.get(kind);
      while (known.size() <= node) {
        known.add("");
      }
      known.set(node, CharMatcher.anyOf("\r\n").collapseFrom(value, ' '));
    }
  }

  /**
   * The first kind of label that is distinct, and else the ids. A vertex without one has its id.
   */
  public List<String> names(Remarks remarks) {
    for (int kind = 0; kind < LABELS.size(); kind++) {
      List<String> given = labels.get(kind);
      if (given.isEmpty()) {
        continue;
      }
      List<String> names =
          IntStream.range(0, ids.size())
              .mapToObj(
                  node ->
                      node < given.size() && !given.get(node).isEmpty()
                          ? given.get(node)
                          : ids.get(node))
              .toList();
      if (names.equals(ids)) {
        return ids;
      }
      if (new HashSet<>(names).size() == names.size()) {
        remarks.note("vertices named by their " + LABELS.get(kind));
        return names;
      }
    }
    if (labels.stream().anyMatch(given -> !given.isEmpty())) {
      remarks.note("kept the ids of the vertices, since labels repeat");
    }
    return ids;
  }
}
