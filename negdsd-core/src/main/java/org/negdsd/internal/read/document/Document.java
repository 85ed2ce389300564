package org.negdsd.internal.read.document;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.Roles;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.Cursor;
import org.negdsd.internal.read.table.Declared;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Sample;
import org.negdsd.io.Column;

/**
 * A graph as a parser collects it, and then as a table: the two ends, and a column for each
 * attribute.
 */
public final class Document {
  public static final String SECOND_GRAPH =
      "a second graph starts here; save the one that you mean in a file of its own";

  private static final int ENDS = 2;

  /** What programs keep for drawing an edge, or for telling it from its twin. */
  private static final ImmutableSet<String> NO_DATA =
      ImmutableSet.of(
          "networkx_key",
          "root_index",
          "directed",
          "r",
          "g",
          "b",
          "color",
          "fill",
          "style",
          "width",
          "thickness",
          "curved",
          "url");

  public final Nodes nodes = new Nodes();
  private final String description;
  private final Attributes attributes = new Attributes();
  private final IntArrayList ends = new IntArrayList();
  private final LongArrayList lines = new LongArrayList();
  private final Map<String, Long2IntMap> pairsByKey = new HashMap<>();
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private List<String> names = List.of();

  public Document(String description) {
    this.description = description;
  }

  /** Returns the edge's number. */
  public int addEdge(int source, int target, long line) {
    ends.add(source);
    ends.add(target);
    lines.add(line);
    attributes.addEdge();
    return lines.size() - 1;
  }

  public int edgeCount() {
    return lines.size();
  }

  /** As {@link #addEdge}, where a format has only one edge for each pair and key. */
  public int findEdge(int source, int target, boolean directed, String key, long line) {
    long pair =
        directed || source < target ? (long) source << 32 | target : (long) target << 32 | source;
    int edge =
        pairsByKey
            .computeIfAbsent(key, unused -> new Long2IntOpenHashMap())
            .computeIfAbsent(pair, unused -> lines.size());
    if (edge < lines.size()) {
      count("edges that are listed again and count once");
      return edge;
    }
    return addEdge(source, target, line);
  }

  /** A second value for the same edge replaces the first, with a warning if the column is used. */
  public void set(int edge, String attribute, String value) {
    int column = value.isEmpty() ? -1 : attributes.column(attribute, edge);
    if (column >= 0 && attributes.set(edge, column, value)) {
      attributes.ambiguous.set(column);
    }
  }

  /** As {@link #set}, where the format says that the last value counts. */
  public void override(int edge, String attribute, String value) {
    attributes.set(edge, attributes.column(attribute, edge), value);
  }

  public void setDefault(String attribute, String value) {
    attributes.setDefault(attribute, value);
  }

  /** Keeps these attributes from being taken for a weight or a layer unasked. */
  public void markInert(Predicate<String> test) {
    for (int column = 0; column < attributes.names.size(); column++) {
      if (test.test(attributes.names.get(column))) {
        attributes.inert.set(column);
      }
    }
  }

  /** Counts one more of something that the report gives after this text. */
  public void count(String what) {
    count(what, 1);
  }

  public void count(String what, long count) {
    counts.merge(what, count, Long::sum);
  }

  public void finish(Remarks remarks) {
    pairsByKey.clear();
    markInert(name -> NO_DATA.contains(Ascii.toLowerCase(name)));
    names = nodes.names(remarks);
    counts.forEach(remarks::note);
    if (nodes.declaredCount() > 0) {
      remarks.note(
          "vertices that edges name, but that are not declared",
          nodes.size() - nodes.declaredCount());
    }
  }

  /** All vertices, also those without an edge. */
  public List<String> vertices() {
    return names;
  }

  /** The sample is the first edges, and the first that has each attribute. */
  public Table table() {
    List<String> header = new ArrayList<>();
    for (Column end : List.of(Column.SOURCE, Column.TARGET)) {
      header.add(attributes.names.contains(Roles.word(end)) ? "" : Roles.word(end));
    }
    header.addAll(attributes.names);
    List<List<String>> sample =
        IntStream.concat(IntStream.range(0, Sample.ROWS), attributes.firstEdges.intStream())
            .filter(edge -> edge < lines.size())
            .distinct()
            .mapToObj(
                edge ->
                    IntStream.range(0, header.size())
                        .mapToObj(column -> Strings.nullToEmpty(cell(edge, column)))
                        .toList())
            .toList();
    Set<Table.Trait> traits = EnumSet.of(Table.Trait.TYPED, Table.Trait.OPTIONAL_WEIGHT);
    if (sample.size() == lines.size()) {
      traits.add(Table.Trait.WHOLE);
    }
    return new Table(
        description,
        header,
        header.size(),
        sample,
        Map.of(Column.SOURCE, 0, Column.TARGET, 1),
        attributes.inert.stream().mapToObj(column -> column + ENDS).collect(Collectors.toSet()),
        traits,
        Declared.NOTHING,
        List.of());
  }

  private void doubtLastValue(Table table, int column, Cure cure, Remarks remarks) {
    if (column >= ENDS && attributes.ambiguous.get(column - ENDS)) {
      remarks.warn(
          "some edges have several values of "
              + table.label(column)
              + ", as over time, and the last was taken; export one value for each edge, or choose"
              + " another with "
              + cure);
    }
  }

  /** Warns of what only a document can get wrong about the chosen columns. */
  public void doubt(Table table, Columns columns, ReadOptions options, Remarks remarks) {
    columns
        .places()
        .forEach((role, column) -> doubtLastValue(table, column, Cure.column(role), remarks));
    doubtLastValue(table, columns.sign(), Cure.SIGN_COLUMN, remarks);
    if (!columns.numbers().isEmpty() || options.ignoreWeights) {
      return;
    }
    for (int column = ENDS; column < table.width(); column++) {
      if (new ColumnName(table.name(column)).has("label")
          && !columns.places().containsValue(column)
          && new Values(table.column(column)).isOnlyNumbers()) {
        remarks.warn(
            "every edge weighs 1, but is labelled with a number; make that its weight with "
                + Cure.column(Column.WEIGHT, column)
                + ", or confirm with "
                + Cure.IGNORE_WEIGHTS);
      }
    }
  }

  private @Nullable String cell(int edge, int column) {
    return column < ENDS
        ? names.get(ends.getInt(ENDS * edge + column))
        : attributes.get(edge, column - ENDS);
  }

  /** The edges, in the order of the document. */
  public Cursor rows() {
    return new Cursor() {
      private int edge = -1;

      @Override
      public boolean next() {
        return ++edge < lines.size();
      }

      @Override
      public @Nullable Object cell(int column) {
        return Document.this.cell(edge, column);
      }

      @Override
      public long place() {
        return lines.getLong(edge);
      }
    };
  }
}
