package org.negdsd.io;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.negdsd.internal.read.Roles;

/** What the reader did. Immutable and safe to share between threads. */
public final class ReadReport {
  private final String format;
  private final ImmutableMap<Column, String> columns;
  private final long rows;
  private final ImmutableList<String> notes;
  private final ImmutableList<String> warnings;

  ReadReport(
      String format,
      Map<Column, String> columns,
      long rows,
      List<String> notes,
      List<String> warnings) {
    this.format = format;
    this.columns = ImmutableMap.copyOf(columns);
    this.rows = rows;
    this.notes = ImmutableList.copyOf(notes);
    this.warnings = ImmutableList.copyOf(warnings);
  }

  /** One report for several files, each known by its key. */
  public static ReadReport combining(Map<String, ReadReport> parts) {
    List<String> notes = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    parts.forEach(
        (name, part) -> {
          notes.add(name + " (" + part.summary().replace("\n", "; ") + ")");
          part.warnings.forEach(warning -> warnings.add(name + ": " + warning));
        });
    return new ReadReport(
        parts.size() + " files",
        Map.of(),
        parts.values().stream().mapToLong(ReadReport::rows).sum(),
        notes,
        warnings);
  }

  /** The format, in words. */
  public String format() {
    return format;
  }

  /** The columns that were taken, each with its name in the header or its number. */
  public Map<Column, String> columns() {
    return columns;
  }

  /** The number of edges that the input lists, before any were merged or dropped. */
  public long rows() {
    return rows;
  }

  /** What is certain: all that was merged, ignored or assumed, in words. */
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

  /** This report with one more note, for a source of your own. */
  public ReadReport withNote(String note) {
    return new ReadReport(
        format,
        columns,
        rows,
        ImmutableList.<String>builder().addAll(notes).add(note).build(),
        warnings);
  }

  /** This report with one more warning, for a doubt of your own. */
  public ReadReport withWarning(String warning) {
    return new ReadReport(
        format,
        columns,
        rows,
        notes,
        ImmutableList.<String>builder().addAll(warnings).add(warning).build());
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

  /** The summary, and a line for each warning. */
  @Override
  public String toString() {
    return summary()
        + warnings.stream().map(warning -> "\nWarning: " + warning).collect(Collectors.joining());
  }
}
