package org.negdsd.internal.read.format;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.layout.Header;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.Literals;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.layout.TextFormat;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;

/** A line for each vertex with its neighbours, as in {@code a b c} or {@code a: b, c}. */
public final class AdjacencyListFormat implements TextFormat {
  private static final int LEAST_LENGTHS = 3;
  private static final int MAX_TITLE = 4;
  private static final CharMatcher SEPARATORS = CharMatcher.anyOf(" \t,");
  private static final Splitter NEIGHBOURS = Splitter.on(SEPARATORS).omitEmptyStrings();

  @Override
  public boolean recognizes(Input input) {
    if (!input.options().chosenColumns().isEmpty() || Boolean.TRUE.equals(input.options().header)) {
      return false;
    }
    boolean named = input.options().plainName().endsWith(".adjlist");
    if (hasColons(input) || hasBanner(input) || (named && input.firstLine().startsWith("("))) {
      return true;
    }
    Excerpt rows = input.delimited();

    if ((!named && rows.rows().stream().map(Excerpt.Row::width).distinct().count() < LEAST_LENGTHS)
        || !new Values(rows.column(0)).neverRepeats()) {
      return false;
    }
    Values sources = new Values(rows.column(0));
    Values later =
        new Values(rows.rows().stream().flatMap(row -> row.cells().stream().skip(2)).toList());
    // Optional weights, times and remarks make ragged rows too, but they name no vertices.
    return !later.isMeasurement()
        && (named
            || (later.isComplete()
                && later.isCounts() == sources.isCounts()
                && later.overlap(sources) > (input.sample().isWhole() ? 0.25 : 0.02)));
  }

  /** NetworkX starts with the program's name and the time. */
  private static boolean hasBanner(Input input) {
    List<String> comments = input.sample().comments();
    return comments.size() == 3
        && comments.get(1).startsWith("# GMT ")
        && input.sample().lines().stream()
            .noneMatch(
                line ->
                    line.contains(".")
                        && Numbers.isNumber(line.substring(SEPARATORS.lastIndexIn(line) + 1)));
  }

  private static boolean hasColons(Input input) {
    List<String> lines = input.sample().lines();
    return !lines.isEmpty()
        && lines.stream()
            .allMatch(
                line ->
                    CharMatcher.anyOf(" \t,;").indexIn(line + " ") == line.indexOf(':') + 1
                        && line.indexOf(':') > 0);
  }

  @Override
  public TextTable open(Input input) {
    if (input.sample().lines().stream().anyMatch(line -> line.endsWith("}"))) {
      throw new Refusal(
          "adjacency lists with a line for each neighbour are not read; write the graph with"
              + " write_edgelist");
    }
    boolean colons = hasColons(input);
    boolean tuples = input.firstLine().startsWith("(");
    Excerpt rows = colons || tuples ? input.wholeLines() : input.delimited();
    Boolean header = input.options().header;
    boolean headed = rows.size() > 0 && Boolean.TRUE.equals(header);
    int top =
        colons || tuples || Boolean.FALSE.equals(header)
            ? -1
            : Math.max(headerRow(input), headed ? 0 : -1);
    if (top >= 0) {
      input.remarks().note("title rows skipped", top);
      return new NeighbourColumns(input, rows.row(top).cells(), rows.skip(top + 1)).table();
    }
    return new TableBuilder(input, "adjacency lists", rows.skip(headed ? 1 : 0))
        .header(List.of("vertex", "neighbour"))
        .ends(0, 1)
        .readers(() -> reader(colons, tuples))
        .build();
  }

  /**
   * The row that names the columns, or -1. No cell of it, or of a title above, is a vertex below.
   */
  private static int headerRow(Input input) {
    Excerpt rows = input.delimited();
    Set<String> above = new HashSet<>();
    for (int i = 0; i < Math.min(MAX_TITLE, rows.size() - 1); i++) {
      List<String> cells = rows.row(i).cells();
      above.addAll(cells);
      above.remove("");
      if (cells.size() >= rows.greatestWidth()
          && rows.skip(i + 1).all(row -> Collections.disjoint(row.cells(), above))
          && Header.find(input.quietly(), rows.skip(i)).names().equals(cells)) {
        return i;
      }
    }
    return -1;
  }

  private static LineReader reader(boolean colons, boolean tuples) {
    Cells names = new Cells();
    Cells row = new Cells();
    return (line, sink) -> {
      Cells cells = line;
      if (colons) {
        cells = names.clear();
        NEIGHBOURS.split(Text.raw(line, 0).replaceFirst(":", " ")).forEach(names::addRaw);
      } else if (tuples) {
        cells = names.clear();
        Literals.split(Text.raw(line, 0), ' ').forEach(names::addRaw);
      }
      if (cells.count() == 1) {
        sink.vertex(cells, 0);
      }
      for (int neighbour = 1; neighbour < cells.count(); neighbour++) {
        if (!cells.isEmpty(neighbour)) {
          sink.row(row.pickFrom(cells).pick(cells, 0).pick(cells, neighbour));
        }
      }
    };
  }
}
