package org.negdsd.internal.read.edges;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Roles;
import org.negdsd.internal.read.Signs;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.io.Column;

/** Reads the numbers of one row at a time, with their signs. Each thread has its own. */
final class ValueParser {
  final Numbers numbers;

  /** The last row's numbers, in the order of {@link Columns#numbers}. */
  final double[] values;

  private final Table table;
  private final Columns columns;
  private final ReadOptions options;
  private final Batch batch;
  private final Column[] roles;
  private final int[] valueColumns;
  private final CellMemo[] signs;
  private final int optionalColumn;

  ValueParser(Table table, Columns columns, ReadOptions options, Batch batch) {
    this.table = table;
    this.columns = columns;
    this.options = options;
    this.batch = batch;
    numbers = new Numbers(options.decimalMark);
    roles = columns.numbers().toArray(new Column[0]);
    valueColumns = Arrays.stream(roles).mapToInt(columns::place).toArray();
    values = new double[roles.length];
    signs = new CellMemo[columns.signs().terms().size()];
    for (int i = 0; i < signs.length; i++) {
      Signs.Term term = columns.signs().terms().get(i);
      signs[i] = new CellMemo(term.column(), term.meaning());
    }
    optionalColumn = optionalColumn(table, columns, options);
  }

  /** The format's default holds, unless the user wants rows skipped and some have a weight. */
  private static int optionalColumn(Table table, Columns columns, ReadOptions options) {
    int column = table.header().isEmpty() ? columns.place(Column.WEIGHT) : table.defaultWeight();
    return column >= 0
            && table.has(Table.Trait.OPTIONAL_WEIGHT)
            && (!options.skipMissing || new Values(table.column(column)).isBlank())
        ? column
        : -1;
  }

  boolean defaultsToOne(int column) {
    return column == optionalColumn;
  }

  /** Fills {@link #values}, and returns false if the row is to be skipped. */
  boolean read(Cells cells) {
    for (int i = 0; i < values.length; i++) {
      int column = valueColumns[i];
      boolean missing = column >= 0 && cells.isMissing(column);
      if (missing && !takesOne(cells, column, roles[i])) {
        return false;
      }
      double value = column < 0 || missing ? 1 : number(cells, column, roles[i]);
      if (signs.length > 0) {
        double sign = sign(cells);
        if (Double.isNaN(sign)) {
          return false;
        }
        value = signed(value, sign);
      }
      values[i] = value;
      batch.seen.magnitude +=
          Double.isFinite(value)
              ? Math.abs(value) * (roles[i] == Column.REWARD ? Math.max(1, value) : 1)
              : 0;
    }
    return true;
  }

  /** Whether a missing cell counts as 1. If not, its row is to be skipped, or it is refused. */
  /** The role is null for a sign, which is no number of its own. */
  private boolean takesOne(Cells cells, int column, @Nullable Column role) {
    boolean mayBeOne = role != Column.MEAN && role != Column.VARIANCE;
    if (defaultsToOne(column) && cells.isEmpty(column)) {
      return true;
    }
    if (options.skipMissing) {
      return false;
    }
    if (options.missingIsOne && mayBeOne) {
      batch.seen.count("missing " + word(role) + " taken for 1", 1);
      return true;
    }
    throw new Refusal(
        "the "
            + word(role)
            + (cells.isEmpty(column)
                ? " is missing"
                : " " + Quoting.quote(cells.text(column)) + " is not a number")
            + "; leave such rows out with "
            + Cure.SKIP_MISSING
            + (mayBeOne ? ", or take 1 with " + Cure.MISSING.is("one").flags() : "")
            + (role == Column.WEIGHT ? ", or use " + Cure.IGNORE_WEIGHTS.flags() : "")
            + (role == Column.WEIGHT
                    && table.header().isEmpty()
                    && table.has(Table.Trait.FREE_FORM)
                    && cells.isEmpty(column)
                ? "; for adjacency lists, use " + Cure.FORMAT.is("adjacency_list").flags()
                : ""));
  }

  private static String word(@Nullable Column role) {
    return role == null ? Roles.SIGN : Roles.word(role);
  }

  private double number(Cells cells, int column, Column role) {
    double value = cells.number(column, numbers);
    value = columns.perMille() && role == Column.PROBABILITY ? value / 1000 : value;
    String fault = null;
    if (Double.isNaN(value)) {
      fault = "is not a number";
    } else if (value == Double.POSITIVE_INFINITY) {
      fault = "is too large";
    } else if (role == Column.PROBABILITY && !(value >= 0 && value <= 1)) {
      fault = "is not between 0 and " + (columns.perMille() ? 1000 : 1);
    } else if (value < 0 && (role != Column.WEIGHT || columns.place(Column.LAYER) >= 0)) {
      fault = "is negative";
    }
    if (fault != null) {
      throw new Refusal(
          "the "
              + Roles.word(role)
              + " "
              + Quoting.quote(cells.text(column))
              + " "
              + fault
              + (Double.isNaN(value) && role == Column.WEIGHT
                  ? "; if this column is no weight, use " + Cure.IGNORE_WEIGHTS
                  : ""));
    }
    return value;
  }

  /** NaN if the row is to be skipped. */
  private double sign(Cells cells) {
    double sum = 0;
    for (CellMemo term : signs) {
      double sign = term.of(cells);
      int column = term.column();
      if (Double.isNaN(sign) && !cells.isMissing(column)) {
        throw new Refusal(
            "the sign "
                + Quoting.quote(cells.text(column))
                + " is unknown; list the negative ones with "
                + Cure.signColumn(column).flags()
                + " and "
                + Cure.NEGATIVE_VALUES);
      }
      if (Double.isNaN(sign)) {
        return takesOne(cells, column, null) ? 1 : Double.NaN;
      }
      sum += sign;
    }
    return sum;
  }

  private double signed(double weight, double sign) {
    if (weight < 0 && sign >= 0 && (!columns.signs().chosen() || Double.isInfinite(weight))) {
      throw new Refusal(
          "the weight is negative, but its sign is not; say which column has the signs with "
              + Cure.SIGN_COLUMN);
    }
    return sign * Math.abs(weight);
  }
}
