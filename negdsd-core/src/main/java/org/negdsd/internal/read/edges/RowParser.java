package org.negdsd.internal.read.edges;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Formulas;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Roles;
import org.negdsd.internal.read.table.Declared;
import org.negdsd.internal.read.table.Ends;
import org.negdsd.internal.read.table.RowSink;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;
import org.negdsd.io.Column;

/** Turns rows into the edges of a batch, by the chosen columns. Each thread has its own. */
final class RowParser implements RowSink {
  private static final byte[] BARE = new byte[0];

  private final Table table;
  private final Columns columns;
  private final ReadOptions options;
  private final Batch batch;
  private final Ends ends;
  private final byte[] sourcePrefix;
  private final byte[] targetPrefix;
  private final int sourceColumn;
  private final int targetColumn;
  private final int layerColumn;

  private final ValueParser numbers;

  private final TimeParser times;
  private final CellMemo[] watched;
  private final boolean zeroIsNoEdge;
  private final boolean mayRepeatHeader;

  RowParser(Table table, Columns columns, ReadOptions options, Batch batch, ValueParser numbers) {
    this.table = table;
    this.columns = columns;
    this.options = options;
    this.batch = batch;
    this.numbers = numbers;
    times = new TimeParser(columns, options, batch, numbers.numbers);
    ends = Ends.of(table, options);
    sourcePrefix = ends.sourcePrefix().getBytes(UTF_8);
    targetPrefix = ends.targetPrefix().getBytes(UTF_8);
    sourceColumn = columns.place(Column.SOURCE);
    targetColumn = columns.place(Column.TARGET);
    layerColumn = columns.place(Column.LAYER);
    watched = new CellMemo[columns.watches().size()];
    for (int i = 0; i < watched.length; i++) {
      Columns.Watch watch = columns.watches().get(i);
      watched[i] = new CellMemo(watch.column(), cell -> watch.matters().test(cell) ? 1 : 0);
    }
    zeroIsNoEdge = table.has(Table.Trait.MATRIX_CELLS);
    mayRepeatHeader = !table.header().isEmpty() && !zeroIsNoEdge && !table.has(Table.Trait.TYPED);
  }

  @Override
  public void row(Cells cells) {
    if (cells.count() > table.width()) {
      throw tooWide(cells);
    }
    if (mayRepeatHeader && repeatsHeader(cells)) {
      throw new Refusal("the header is repeated");
    }
    if (options.sheet) {
      refuseFormulas(cells);
    }
    if (!hasName(cells, sourceColumn, Column.SOURCE)
        || !hasName(cells, targetColumn, Column.TARGET)
        || (layerColumn >= 0 && !hasName(cells, layerColumn, Column.LAYER))
        || !times.read(cells)
        || !numbers.read(cells)) {
      skip(cells);
      return;
    }
    if (zeroIsNoEdge && numbers.values[0] == 0) {
      return;
    }
    int row =
        batch.add(
            end(cells, sourceColumn, sourcePrefix, ends.sources()),
            end(cells, targetColumn, targetPrefix, ends.targets()));
    if (layerColumn >= 0) {
      batch.rows.layer[row] = batch.name(cells, layerColumn, BARE, false);
    } else if (columns.relation() >= 0) {
      batch.rows.layer[row] = cells.hash(columns.relation());
    }
    for (int i = 0; i < numbers.values.length; i++) {
      batch.rows.values[i][row] = numbers.values[i];
    }
    times.store(row);
    if (options.tap != null) {
      options.tap.row(
          name(batch.rows.source[row]),
          name(batch.rows.target[row]),
          batch.rows.timed ? batch.rows.time[row] : Double.NaN,
          batch.rows.timed ? batch.rows.stamp[row] : 0,
          cells::texts);
    }
    for (int i = 0; i < watched.length; i++) {
      if (watched[i].of(cells) != 0
          && !batch.seen.warnings.containsKey("column " + watched[i].column())) {
        warn(
            "column " + watched[i].column(),
            columns.watches().get(i).warning().apply(cells.text(watched[i].column())));
      }
    }
  }

  private String name(int code) {
    byte[] bytes = batch.bytes(code);
    return Text.of(bytes, 0, bytes.length);
  }

  @Override
  public void vertex(Cells cells, int cell) {
    batch.add(batch.name(cells, cell, sourcePrefix, false), Batch.NO_TARGET);
  }

  @Override
  public void count(String what, int count) {
    batch.seen.count(what, count);
  }

  @Override
  public void warn(String topic, String warning) {
    batch.seen.warnings.putIfAbsent(topic, warning);
  }

  private void refuseFormulas(Cells cells) {
    for (int column = 0; column < cells.count(); column++) {
      boolean used = columns.places().containsValue(column) || column == columns.sign();
      if (used
          && !cells.isEmpty(column)
          && cells.vertex(column) < 0
          && cells.bytes()[cells.from(column)] == '<'
          && Formulas.isIn(cells.text(column))) {
        throw new Refusal(
            "a cell that is needed holds " + cells.text(column) + "; " + Formulas.CURE);
      }
    }
  }

  private Refusal tooWide(Cells cells) {
    String cure = "quote a name or number that holds the delimiter, or set " + Cure.DELIMITER;
    if (table.header().isEmpty() && table.has(Table.Trait.FREE_FORM)) {
      cure =
          (table.width() == 2 && cells.count() == 3 && Numbers.isNumber(cells.text(2))
                  ? "if only some rows have a weight, use " + Cure.MISSING.is("one") + "; "
                  : "")
              + "for adjacency lists, use "
              + Cure.FORMAT.is("adjacency_list")
              + "; else "
              + cure;
    }
    return new Refusal(
        "expected " + table.width() + " fields but found " + cells.count() + "; " + cure);
  }

  private boolean repeatsHeader(Cells cells) {
    String name = table.header().get(0);
    return cells.count() == table.header().size()
        && cells.to(0) - cells.from(0) == name.length()
        && (name.isEmpty() || cells.bytes()[cells.from(0)] == name.charAt(0))
        && cells.texts().equals(table.header());
  }

  /** False if the row is to be skipped. In quotes, NA is a name. */
  private boolean hasName(Cells cells, int column, Column role) {
    if (!isAbsent(cells, column)) {
      return true;
    }
    if (options.skipMissing) {
      return false;
    }
    if (cells.isEmpty(column)) {
      throw new Refusal(
          "the " + Roles.word(role) + " is missing; leave such rows out with " + Cure.SKIP_MISSING);
    }
    if (role != Column.LAYER && !batch.seen.warnings.containsKey("missing")) {
      warn(
          "missing",
          Quoting.quote(cells.text(column))
              + " was taken for a vertex, but may mark a missing one; leave such rows out with "
              + Cure.SKIP_MISSING
              + ", or put the name in quotes");
    }
    return true;
  }

  private static boolean isAbsent(Cells cells, int column) {
    return cells.isMissing(column) && (cells.isEmpty(column) || !cells.isLiteral(column));
  }

  /** A skipped row still shows that its ends exist. */
  private void skip(Cells cells) {
    batch.seen.skipped++;
    if (!isAbsent(cells, sourceColumn)) {
      batch.add(end(cells, sourceColumn, sourcePrefix, ends.sources()), Batch.NO_TARGET);
    }
    if (!isAbsent(cells, targetColumn)) {
      batch.add(end(cells, targetColumn, targetPrefix, ends.targets()), Batch.NO_TARGET);
    }
  }

  private int end(Cells cells, int column, byte[] prefix, long greatest) {
    if (greatest != Declared.UNKNOWN) {
      long number = cells.wholeNumber(column);
      if (number < 1 || number > greatest) {
        throw new Refusal(
            "an entry lies outside the "
                + ends.sources()
                + " rows and "
                + ends.targets()
                + " columns that the file declares, which count from 1");
      }
    }
    return batch.name(cells, column, prefix, column == columns.floatIds());
  }
}
