package org.negdsd.io;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Roles;

/** What the reader did. Immutable and safe to share between threads. */
public final class ReadReport {
  static final int FIRST_EDGES = 3;

  private final String format;
  private final ImmutableMap<Column, String> columns;
  private final Positions positions;
  private final Origin origin;
  private final long rows;
  private final ImmutableList<Map<Column, String>> firstEdges;
  private final ImmutableList<String> notes;
  private final ImmutableList<String> warnings;
  private final ImmutableList<String> assumptions;

  /** The numbers of the columns that were taken, and of those that have signs and times. */
  record Positions(Map<Column, Integer> roles, List<Integer> signs, List<Integer> times) {}

  /** What leads back to the input. The parts are empty unless it was several files. */
  record Origin(
      Optional<SecondRead> table,
      List<String> sourceSide,
      List<ReadReport> parts,
      List<String> vertices) {}

  ReadReport(
      String format,
      Map<Column, String> columns,
      Positions positions,
      Origin origin,
      long rows,
      List<Map<Column, String>> firstEdges,
      List<String> notes,
      List<String> warnings,
      List<String> assumptions) {
    this.format = format;
    this.columns = ImmutableMap.copyOf(columns);
    this.positions = positions;
    this.origin = origin;
    this.rows = rows;
    this.firstEdges =
        ImmutableList.copyOf(
            firstEdges.stream().<Map<Column, String>>map(ImmutableMap::copyOf).toList());
    this.notes = ImmutableList.copyOf(notes);
    this.warnings = ImmutableList.copyOf(warnings);
    this.assumptions = ImmutableList.copyOf(assumptions);
  }

  /** One report for several files, each known by its key. */
  public static ReadReport combining(Map<String, ReadReport> parts) {
    List<String> notes = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<String> assumptions = new ArrayList<>();
    List<Map<Column, String>> firstEdges = new ArrayList<>();
    parts.forEach(
        (name, part) -> {
          part.firstEdges.stream().limit(1).forEach(firstEdges::add);
          notes.add(name + " (" + part.summary().replace("\n", "; ") + ")");
          part.warnings.forEach(warning -> warnings.add(name + ": " + warning));
          part.assumptions.forEach(assumption -> assumptions.add(name + ": " + assumption));
        });
    return new ReadReport(
        parts.size() + " files",
        Map.of(),
        new Positions(Map.of(), List.of(), List.of()),
        new Origin(
            Optional.empty(), commonSide(parts.values()), List.copyOf(parts.values()), List.of()),
        parts.values().stream().mapToLong(ReadReport::rows).sum(),
        firstEdges.subList(0, Math.min(FIRST_EDGES, firstEdges.size())),
        notes,
        warnings,
        assumptions);
  }

  /** The sources of all files, unless one of those is a target somewhere. */
  private static List<String> commonSide(Collection<ReadReport> parts) {
    if (parts.stream().anyMatch(part -> part.rows > 0 && part.sourceSide().isEmpty())) {
      return List.of();
    }
    Set<String> sources =
        parts.stream()
            .flatMap(part -> part.sourceSide().stream())
            .collect(ImmutableSet.toImmutableSet());
    boolean crossed =
        parts.stream()
            .anyMatch(
                part ->
                    part.origin.vertices().stream()
                        .anyMatch(
                            name -> sources.contains(name) && !part.sourceSide().contains(name)));
    return crossed ? List.of() : List.copyOf(sources);
  }

  /**
   * The report on each file, if this one {@link #combining combines} several, and else this one
   * alone.
   */
  public List<ReadReport> parts() {
    return origin.parts().isEmpty() ? List.of(this) : origin.parts();
  }

  /**
   * The sources, if no name is both a source and a target, as for accounts and products. Otherwise,
   * or after {@code bipartite(false)}, it is empty. Loops do not count.
   */
  public List<String> sourceSide() {
    return origin.sourceSide();
  }

  /**
   * A name for each column, if the input is one table with a row for each edge. It is empty for a
   * matrix, a graph document, lists of neighbours and their like.
   */
  public List<String> header() {
    return origin.table().map(SecondRead::header).orElse(List.of());
  }

  /**
   * Reads the same table once more, with the options of this read, and visits its rows in their
   * order on the calling thread. It stores none. Rows that this read left out for a missing value,
   * for their time or as loops are left out again; those that repeat a pair are not.
   *
   * @param again the same input, opened anew if it can be read only once
   * @throws IllegalStateException if there is no {@link #header}
   * @throws IOException as a read does
   */
  public void forEachRow(EdgeTable again, Consumer<? super InputRow> visitor) throws IOException {
    origin
        .table()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "the input is no table with a row for each edge: " + format))
        .run(again.source(), visitor);
  }

  /** The format, in words. */
  public String format() {
    return format;
  }

  /** The columns that were taken, each with its name in the header or its number. */
  public Map<Column, String> columns() {
    return columns;
  }

  /**
   * The number of each column that was taken, from 1. In a signed graph, {@link Column#LAYER} is
   * the column by which repeated pairs are judged, if there is one.
   */
  public Map<Column, Integer> columnNumbers() {
    return positions.roles;
  }

  /**
   * The numbers of the columns that gave the weights their signs: none, one, or a pair of flags.
   */
  public List<Integer> signColumnNumbers() {
    return positions.signs;
  }

  /**
   * The numbers of the columns that have the rows' times, whether or not those were needed: none,
   * one, or a date and a time of day.
   */
  public List<Integer> timeColumnNumbers() {
    return positions.times;
  }

  /** The number of edges that the input lists, before any were merged or dropped. */
  public long rows() {
    return rows;
  }

  /**
   * Up to three edges from the start, as they were read, so that a person can see a misread. Each
   * has its ends, its numbers and any layer. Of several files, each gives its first.
   */
  public List<Map<Column, String>> firstEdges() {
    return firstEdges;
  }

  /** Those edges as one line, such as {@code "ann" - "bob": weight 2}; empty if there are none. */
  public String firstEdgesInWords() {
    return firstEdges.stream().map(ReadReport::inWords).collect(Collectors.joining("; "));
  }

  private static String inWords(Map<Column, String> edge) {
    StringJoiner rest = new StringJoiner(", ", ": ", "").setEmptyValue("");
    edge.forEach(
        (role, cell) -> {
          if (role != Column.SOURCE && role != Column.TARGET) {
            rest.add(Roles.word(role) + " " + (role == Column.LAYER ? Quoting.quote(cell) : cell));
          }
        });
    return Quoting.quote(edge.getOrDefault(Column.SOURCE, ""))
        + " - "
        + Quoting.quote(edge.getOrDefault(Column.TARGET, ""))
        + rest;
  }

  /** What is certain: all that was merged, ignored or dropped, in words. */
  public List<String> notes() {
    return notes;
  }

  /**
   * The doubts that may change the answer, each with the option that settles it. A clean input has
   * none. Show them beside any answer, or refuse such input with {@link EdgeTable#strict()}.
   */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * The meanings that rest on no known name, format or option, where another reading was possible.
   * Each names the option that overrules it. Nothing speaks against them, so {@link
   * EdgeTable#strict()} lets them pass; show them beside any answer.
   */
  public List<String> assumptions() {
    return assumptions;
  }

  /** This report with another format, for a source of your own. */
  public ReadReport withFormat(String name) {
    return new ReadReport(
        name, columns, positions, origin, rows, firstEdges, notes, warnings, assumptions);
  }

  /** This report with one more note, for a source of your own. */
  public ReadReport withNote(String note) {
    return new ReadReport(
        format,
        columns,
        positions,
        origin,
        rows,
        firstEdges,
        ImmutableList.<String>builder().addAll(notes).add(note).build(),
        warnings,
        assumptions);
  }

  /** This report with one more warning, for a doubt of your own. */
  public ReadReport withWarning(String warning) {
    return new ReadReport(
        format,
        columns,
        positions,
        origin,
        rows,
        firstEdges,
        notes,
        ImmutableList.<String>builder().addAll(warnings).add(warning).build(),
        assumptions);
  }

  /** This report with one more assumption, for a guess of your own. */
  public ReadReport withAssumption(String assumption) {
    return new ReadReport(
        format,
        columns,
        positions,
        origin,
        rows,
        firstEdges,
        notes,
        warnings,
        ImmutableList.<String>builder().addAll(assumptions).add(assumption).build());
  }

  /** A line with the format, the columns and the count, and a second with any notes. */
  public String summary() {
    StringJoiner taken = new StringJoiner(", ", "; ", "").setEmptyValue("");
    columns.forEach((column, name) -> taken.add(Roles.word(column) + " = " + name));
    return format
        + ", "
        + rows
        + (rows == 1 ? " row" : " rows")
        + taken
        + (notes.isEmpty() ? "" : "\n" + String.join("; ", notes));
  }

  /** The summary, a line with the first edges, and a line for each warning and assumption. */
  @Override
  public String toString() {
    return summary()
        + (firstEdges.isEmpty() ? "" : "\nFirst edges: " + firstEdgesInWords())
        + warnings.stream().map(warning -> "\nWarning: " + warning).collect(Collectors.joining())
        + assumptions.stream().map(text -> "\nAssumed: " + text).collect(Collectors.joining());
  }
}
