package org.negdsd.internal.read.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Text;
import org.negdsd.io.Column;

/**
 * Adjacency lists under a header, as surveys give them: {@code name, friend1, friend2}. Short lists
 * are filled up with missing cells. All columns after the first are neighbours, unless the user
 * chooses the source: then only those after it that look so.
 */
final class NeighbourColumns {
  private final Input input;
  private final List<String> header;
  private final Excerpt body;
  private final int owner;
  private final List<Integer> ignored;

  NeighbourColumns(Input input, List<String> header, Excerpt body) {
    this.input = input;
    this.header = header;
    this.body = body;
    String choice = input.options().columns.get(Column.SOURCE);
    owner = choice == null ? 0 : Table.find(choice, header, header.size());
    if (owner < 0) {
      throw new Refusal("there is no column " + Quoting.quote(String.valueOf(choice)));
    }
    ignored =
        choice == null
            ? List.of()
            : IntStream.range(owner + 1, header.size())
                .filter(column -> !holdsNeighbours(column))
                .boxed()
                .toList();
  }

  private boolean holdsNeighbours(int column) {
    ColumnName name = new ColumnName(header.get(column));
    Values values = new Values(body.column(column));
    Values owners = new Values(body.column(owner));
    boolean series = header.stream().anyMatch(other -> new ColumnName(other).isInSeriesWith(name));
    // Where no column has the owners' names, the neighbours are other things.
    boolean sameThings =
        IntStream.range(owner + 1, header.size())
            .anyMatch(other -> new Values(body.column(other)).overlap(owners) > 0);
    boolean category =
        values.isComplete() && values.variety() * values.variety() < body.size() && !name.isParty();
    return !name.isAttribute()
        && !name.isMeasure()
        && !name.isTime()
        && (series
            || values.isBlank()
            || (!category
                && (!sameThings
                    || values.overlap(owners) > 0
                    || (values.isOfOneTypeWith(owners) && name.isParty()))));
  }

  TextTable table() {
    if (!ignored.isEmpty()) {
      input
          .remarks()
          .note(
              "no neighbours in "
                  + ignored.stream()
                      .map(column -> Quoting.quote(header.get(column)))
                      .collect(Collectors.joining(", ")));
    }
    // The owner keeps its place, so that the user's choice of it holds.
    List<String> names = new ArrayList<>(header.subList(0, owner + 1));
    names.add("neighbour");
    return new TableBuilder(input, "adjacency lists", body)
        .header(names)
        .ends(owner, owner + 1)
        .readers(this::reader)
        .build();
  }

  private LineReader reader() {
    Cells row = new Cells();
    boolean numbered = new Values(body.column(owner)).isCounts();
    return (line, sink) -> {
      if (line.isEmpty(owner)) {
        throw new Refusal("this list belongs to no vertex");
      }
      sink.vertex(line, owner);
      for (int column = owner + 1; column < line.count(); column++) {
        if (ignored.contains(column) || line.isEmpty(column)) {
          continue;
        }
        if (line.isMissing(column) && !line.isLiteral(column)) {
          sink.count("cells such as NA, which fill up a list", 1);
          continue;
        }
        if (column > owner + 1
            && !line.isEmpty(column - 1)
            && line.isSame(column - 1, column)
            && !ignored.contains(column - 1)) {
          sink.warn(
              "padding",
              Quoting.quote(line.text(column))
                  + " was taken for a vertex, but stands twice in a list, as if to fill it up; if"
                  + " so, empty those cells");
        }
        row.clear();
        for (int before = 0; before < owner; before++) {
          row.addRaw("");
        }
        // Pandas writes the ids of a column with gaps as 2.0.
        String name = Text.raw(line, column);
        row.add(line, owner);
        sink.row(
            numbered && name.endsWith(".0")
                ? row.addRaw(name.substring(0, name.length() - 2))
                : row.add(line, column));
      }
    };
  }
}
