package org.negdsd.internal.read.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.Refusal;

/** The attributes of a document's edges, in 12 bytes and its text for each value that is there. */
final class Attributes {
  /** Each row is as wide as all of them, so more would make a small file slow. */
  private static final int MAX_COLUMNS = 1000;

  private static final int NONE = -1;

  /** A column that means nothing unless the user chooses it. */
  final BitSet inert = new BitSet();

  /** A column in which some edge has several values, of which the last counts. */
  final BitSet ambiguous = new BitSet();

  final List<String> names = new ArrayList<>();
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<@Nullable String> defaults = new ArrayList<>();

  /** For each column, the first edge that has it. */
  final IntArrayList firstEdges = new IntArrayList();

  // Each edge's values are a linked list, from the last to the first.
  private final IntArrayList lastOfEdge = new IntArrayList();
  private final IntArrayList earlier = new IntArrayList();
  private final IntArrayList columnOf = new IntArrayList();
  private final IntArrayList textEnds = IntArrayList.of(0);
  private final ByteArrayList text = new ByteArrayList();

  /** Columns come into being with their first value, so that one that is only declared is none. */
  int column(String name, int edge) {
    Integer known = columns.get(name);
    if (known != null) {
      return known;
    }
    if (names.size() == MAX_COLUMNS) {
      throw new Refusal("the edges have more than " + MAX_COLUMNS + " different attributes");
    }
    columns.put(name, names.size());
    names.add(name);
    defaults.add(null);
    firstEdges.add(edge);
    return names.size() - 1;
  }

  void setDefault(String name, String value) {
    if (!value.isEmpty()) {
      defaults.set(column(name, 0), value);
    }
  }

  void addEdge() {
    lastOfEdge.add(NONE);
  }

  /** Returns whether this replaces another value. */
  boolean set(int edge, int column, String value) {
    byte[] bytes = value.getBytes(UTF_8);
    if (bytes.length > Integer.MAX_VALUE - 16 - text.size()) {
      throw new Refusal("the attributes of the edges take more than 2 GB; export a table");
    }
    int old = lastOfEdge.getInt(edge);
    while (old != NONE && columnOf.getInt(old) != column) {
      old = earlier.getInt(old);
    }
    earlier.add(lastOfEdge.set(edge, columnOf.size()));
    columnOf.add(column);
    text.addElements(text.size(), bytes);
    textEnds.add(text.size());
    return old != NONE && !value(old).equals(value);
  }

  @Nullable String get(int edge, int column) {
    for (int at = lastOfEdge.getInt(edge); at != NONE; at = earlier.getInt(at)) {
      if (columnOf.getInt(at) == column) {
        return value(at);
      }
    }
    return defaults.get(column);
  }

  private String value(int at) {
    return new String(
        text.elements(), textEnds.getInt(at), textEnds.getInt(at + 1) - textEnds.getInt(at), UTF_8);
  }
}
