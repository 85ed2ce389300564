package org.negdsd.io;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What the reader did. Immutable and safe to share between threads. */
public final class ReadReport {
  private final String format;
  private final ImmutableMap<Column, String> columns;
  private final long rows;
  private final ImmutableList<String> notes;

  ReadReport(String format, Map<Column, String> columns, long rows, List<String> notes) {
    this.format = format;
    this.columns = ImmutableMap.copyOf(columns);
    this.rows = rows;
    this.notes = ImmutableList.copyOf(notes);
  }

  /** One report for several files, each known by its key. */
  public static ReadReport combining(Map<String, ReadReport> parts) {
    List<String> notes = new ArrayList<>();
    parts.forEach(
        (name, part) -> notes.add(name + " (" + part.toString().replace("\n", "; ") + ")"));
    return new ReadReport(
        parts.size() + " files",
        Map.of(),
        parts.values().stream().mapToLong(ReadReport::rows).sum(),
        notes);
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

  /** All that was merged, ignored or assumed, in words. */
  public List<String> notes() {
    return notes;
  }

  ReadReport withNote(String note) {
    return new ReadReport(
        format, columns, rows, ImmutableList.<String>builder().addAll(notes).add(note).build());
  }

  /** A line with the format, the columns and the count, and a second with any notes. */
  @Override
  public String toString() {
    StringJoiner taken = new StringJoiner(", ", "; ", "").setEmptyValue("");
    columns.forEach((column, name) -> taken.add(Headers.word(column) + " = " + name));
    return format
        + ", "
        + rows
        + (rows == 1 ? " row" : " rows")
        + taken
        + (notes.isEmpty() ? "" : "\n" + String.join("; ", notes));
  }
}
