package org.negdsd.internal.read.edges;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Roles;
import org.negdsd.internal.read.table.Cursor;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.Typed;
import org.negdsd.internal.read.text.Cells;

/** Turns the rows of a cursor into edges. It asks only for the cells that have a meaning. */
final class CursorReader {
  private static final int BATCH = 1 << 13;

  private enum Use {
    NONE,
    TEXT,
    /** Only compared with its like, so that any object will do. */
    LABEL,
    TIME,
    NUMBER
  }

  private final Intake intake;
  private final ReadOptions options;
  private final Batch batch;
  private final ValueParser values;
  private final RowParser parser;
  private final Use[] uses;
  private final Cells cells = new Cells();

  CursorReader(Intake intake, Table table, Columns columns, ReadOptions options) {
    this.intake = intake;
    this.options = options;
    batch = new Batch(columns);
    values = new ValueParser(table, columns, options, batch);
    parser = new RowParser(table, columns, options, batch, values);
    uses = new Use[table.width()];
    Arrays.fill(uses, options.tap == null ? Use.NONE : Use.LABEL);
    columns
        .places()
        .forEach(
            (role, column) -> uses[column] = Roles.NUMBERS.contains(role) ? Use.NUMBER : Use.TEXT);
    if (columns.relation() >= 0 && uses[columns.relation()] == Use.NONE) {
      uses[columns.relation()] = Use.LABEL;
    }
    for (int number : columns.time().numbers()) {
      uses[number - 1] = Use.TIME;
    }
    columns.signs().terms().forEach(term -> uses[term.column()] = Use.TEXT);
    columns.watches().stream()
        .map(Columns.Watch::column)
        .forEach(column -> uses[column] = Use.TEXT);
  }

  void read(Cursor rows) throws IOException {
    while (rows.next()) {
      try {
        parser.row(fill(rows));
      } catch (Refusal faulty) {
        throw new Refusal(
            rows.place(),
            faulty.getMessage() + ": " + Quoting.quote(String.join(" ", cells.texts())));
      }
      if (++batch.lines == BATCH) {
        flush();
      }
    }
    flush();
  }

  private Cells fill(Cursor rows) throws IOException {
    cells.clear();
    for (int column = 0; column < uses.length; column++) {
      Object value = uses[column] == Use.NONE ? null : rows.cell(column);
      if (uses[column] == Use.NUMBER
          && value instanceof Number number
          && Double.isFinite(number.doubleValue())) {
        cells.addNumber(number.doubleValue());
      } else if (uses[column] == Use.TIME) {
        cells.addText(Typed.time(value));
      } else {
        cells.addText(uses[column] == Use.TEXT ? Typed.name(value) : Typed.text(value).strip());
      }
    }
    return cells;
  }

  private void flush() throws InterruptedIOException {
    batch.seen.marks.putAll(values.numbers.seen);
    intake.prepare(batch);
    intake.add(batch, 0);
    batch.clear();
    options.progress.accept(intake.store.size);
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("reading " + options.name + " was interrupted");
    }
  }
}
