package org.negdsd.io;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Roles;
import org.negdsd.internal.read.rows.SheetText;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.run.Workers;
import org.negdsd.internal.time.TimeScale;
import org.negdsd.internal.time.Window;

/**
 * What a read has decided from all of a table, so that another can hand on each row as it comes.
 *
 * @param header a name for each column
 * @param escaped whether the text was made from a sheet's cells
 * @param skipsFirst whether the first row held counts
 */
record SecondRead(
    ReadOptions options,
    EdgeTable.@Nullable Format format,
    EdgeTable.Kind kind,
    List<String> header,
    List<String> vertices,
    Optional<TimeScale> scale,
    boolean escaped,
    boolean skipsFirst) {

  private record Row(String source, String target, double time, Supplier<List<String>> lazyCells)
      implements InputRow {
    @Override
    public List<String> cells() {
      return lazyCells.get();
    }
  }

  /** Whether each row of the input is one edge, with its cells as they stand. */
  static boolean suits(Table table) {
    return !table.has(Table.Trait.MATRIX_CELLS)
        && (table.has(Table.Trait.FREE_FORM) || table.has(Table.Trait.ROWS_AND_COLUMNS));
  }

  /** The header, or without one the meanings and the numbers of the columns. */
  static List<String> header(Table table, Columns columns) {
    List<String> names = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      names.add(table.header().isEmpty() ? "column " + (column + 1) : table.name(column));
    }
    if (table.header().isEmpty()) {
      columns.places().forEach((role, column) -> names.set(column, Roles.word(role)));
    }
    return List.copyOf(names);
  }

  void run(TableReader.Source source, Consumer<? super InputRow> visitor) throws IOException {
    Optional<Window> window =
        scale.flatMap(known -> Optional.ofNullable(options.window).map(known::inSeconds));
    AtomicBoolean skips = new AtomicBoolean(skipsFirst);
    ReadOptions again = options.copy();
    again.strict = false;
    again.progress = rows -> {};
    again.tap =
        (from, to, time, shiftDays, cells) -> {
          double seconds =
              scale.isPresent() ? scale.get().seconds(time, shiftDays) + 0.0 : Double.NaN;
          boolean dropped =
              skips.getAndSet(false)
                  || (window.isPresent() && !window.get().holds(seconds))
                  || (Boolean.TRUE.equals(options.dropLoops) && from.equals(to));
          if (!dropped) {
            visitor.accept(
                escaped
                    ? new Row(
                        SheetText.restored(from, vertices),
                        SheetText.restored(to, vertices),
                        seconds,
                        () -> Lists.transform(cells.get(), SheetText::original))
                    : new Row(from, to, seconds, cells));
          }
        };
    new TableReader(again, format, kind, Workers.alone()).read(source);
  }
}
