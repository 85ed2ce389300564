package org.negdsd.internal.read.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.table.Cursor;
import org.negdsd.internal.read.table.Declared;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.Typed;
import org.negdsd.internal.read.text.Sample;

/** Reads the first rows of a cursor ahead for the column chooser, and then gives all of them. */
public final class SampledRows implements Cursor {
  private final Cursor rest;
  private final List<String> header;
  private final List<List<@Nullable Object>> first = new ArrayList<>();
  private long place;

  public SampledRows(List<String> header, Cursor rows) throws IOException {
    this.header = header;
    this.rest = rows;
    while (first.size() < Sample.ROWS && rows.next()) {
      List<@Nullable Object> row = new ArrayList<>();
      for (int column = 0; column < header.size(); column++) {
        Object cell = rows.cell(column);
        // The caller may fill the same object anew for the next row.
        row.add(cell instanceof CharSequence || cell instanceof byte[] ? Typed.text(cell) : cell);
      }
      first.add(row);
    }
  }

  public Table table(String description) {
    Set<Table.Trait> traits = EnumSet.of(Table.Trait.TYPED, Table.Trait.FREE_FORM);
    if (first.size() < Sample.ROWS) {
      traits.add(Table.Trait.WHOLE);
    }
    List<List<String>> sample =
        first.stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            cell ->
                                cell instanceof Date || cell instanceof Calendar
                                    ? Typed.time(cell)
                                    : Typed.text(cell))
                        .toList())
            .toList();
    return new Table(
        description,
        header,
        header.size(),
        sample,
        Map.of(),
        Set.of(),
        traits,
        Declared.NOTHING,
        List.of());
  }

  @Override
  public boolean next() throws IOException {
    // Some drivers throw when they are asked again after the last row.
    return ++place <= first.size() || (first.size() == Sample.ROWS && rest.next());
  }

  @Override
  public @Nullable Object cell(int column) throws IOException {
    return place <= first.size() ? first.get((int) place - 1).get(column) : rest.cell(column);
  }

  @Override
  public long place() {
    return place;
  }
}
