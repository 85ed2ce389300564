package org.negdsd.internal.read.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.NamePairs.Pair;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.io.Column;

/** What the names and the sampled values say about columns as the two ends of an edge. */
final class EndsEvidence {
  /** An overlap that chance does not give. */
  static final double CLEAR = 0.25;

  static final double NOTICEABLE = 0.1;
  private static final int TELLING_ROWS = 4;
  private static final int MAX_COMPARED = 40;

  private final Worksheet sheet;

  EndsEvidence(Worksheet sheet) {
    this.sheet = sheet;
  }

  /** Whether there are enough rows for their values to mean anything. */
  boolean isTelling() {
    return sheet.table.sample().size() >= TELLING_ROWS;
  }

  /** The two columns that share most of their values, or else the first two that could be ends. */
  @Nullable Pair likeliest() {
    List<Integer> all =
        sheet.open(column -> couldBeEnd(column) && !sheet.values(column).hasNegative());
    List<Integer> sound =
        all.stream().filter(column -> !suggestsNoEnd(column)).limit(MAX_COMPARED).toList();
    List<Integer> columns = sound.size() >= 2 || all.size() > MAX_COMPARED ? sound : all;
    Pair best = null;
    for (int i = 0; i < columns.size(); i++) {
      for (int j = i + 1; j < columns.size(); j++) {
        Pair pair = Pair.of(columns.get(i), columns.get(j));
        if (best == null || likelihood(pair) > likelihood(best)) {
          best = pair;
        }
      }
    }
    return best;
  }

  /** Two flags agree in all their values too, so an overlap counts by the names behind it. */
  private double likelihood(Pair pair) {
    return overlap(pair) < NOTICEABLE || leastVariety(pair) < 2
        ? 0
        : overlap(pair) * Math.log(leastVariety(pair));
  }

  boolean couldBeEnds(Pair pair) {
    ColumnName name = sheet.name(pair.source());
    Values values = sheet.values(pair.source());
    // "Start" and "end" are times only if their values are.
    boolean times = values.isDates() || (name.isTime() && values.suggestsTime());
    return sheet.isOpen(pair.source())
        && sheet.isOpen(pair.target())
        && !times
        && !name.isAttribute()
        && !(name.isMeasure() && !values.isText())
        && !values.hasFraction()
        && (variety(pair) > 2 || !isTelling())
        && (pair.directed() || !values.isBlank());
  }

  boolean couldBeEnd(int column) {
    ColumnName name = sheet.name(column);
    return !isRuledOut(column)
        && !name.isAttribute()
        && (!name.isUsual() || name.means(Column.SOURCE) || name.means(Column.TARGET));
  }

  boolean isRuledOut(Pair pair) {
    return isRuledOut(pair.source()) || isRuledOut(pair.target());
  }

  /** Whether the column is plainly something else. */
  boolean isRuledOut(int column) {
    ColumnName name = sheet.name(column);
    Values values = sheet.values(column);
    boolean index =
        name.isRowId()
            || (name.normal().equals("x") && values.countsUp())
            || (sheet.hasHeader() && name.normal().isEmpty() && values.isCounts());
    return sheet.isTime(column)
        || values.isBlank()
        || values.hasFraction()
        || (index && values.neverRepeats())
        || name.isSignificance()
        || name.isFlag()
        || (name.isMeasure() && values.isNumeric())
        || values.distinct().contains("+");
  }

  boolean suggestsNoEnd(int column) {
    return isCounter(column) || sheet.values(column).suggestsTime();
  }

  /** One negative number may stand for "no parent". */
  boolean hasNegatives(int column) {
    return sheet.values(column).distinct().stream()
            .filter(cell -> Numbers.valueOf(cell) < 0)
            .count()
        > 1;
  }

  boolean isCounter(int column) {
    Values values = sheet.values(column);
    return values.suggestsId() || (values.countsUp() && isTelling());
  }

  /** Whether the sampled rows that agree in the first column agree in the second too. */
  boolean determines(int column, int other) {
    List<String> keys = sheet.table.column(column);
    List<String> cells = sheet.table.column(other);
    Map<String, String> seen = new HashMap<>();
    return IntStream.range(0, keys.size())
        .allMatch(
            row ->
                seen.computeIfAbsent(keys.get(row), key -> cells.get(row)).equals(cells.get(row)));
  }

  boolean isAsVaried(int column, int other) {
    return 3 * Math.min(variety(column), variety(other))
        >= Math.max(variety(column), variety(other));
  }

  /** Whether the pair looks enough like two ends to be taken in place of the first columns. */
  boolean isCredible(Pair pair, Pair first) {
    if (sheet.name(pair.source()).speaksOfVertex() && sheet.name(pair.target()).speaksOfVertex()) {
      return true;
    }
    boolean alike =
        isOfOneType(pair) && (isAsVaried(pair.source(), pair.target()) || overlap(pair) >= CLEAR);
    // Two columns of a few categories overlap well, but true ends are more varied.
    boolean varied =
        2 * leastVariety(pair) >= leastVariety(first)
            || (overlap(first) == 0 && sheet.values(pair.source()).isText());
    return alike && varied && (isTelling() || !isOfOneType(first) || sheet.isTime(first.source()));
  }

  boolean isOfOneType(Pair pair) {
    return sheet.values(pair.source()).isOfOneTypeWith(sheet.values(pair.target()));
  }

  boolean isComplete(Pair pair) {
    return sheet.values(pair.source()).isComplete() && sheet.values(pair.target()).isComplete();
  }

  double overlap(Pair pair) {
    return sheet.values(pair.source()).overlap(sheet.values(pair.target()));
  }

  int variety(int column) {
    return sheet.values(column).variety();
  }

  int variety(Pair pair) {
    return variety(pair.source()) + variety(pair.target());
  }

  int leastVariety(Pair pair) {
    return Math.min(variety(pair.source()), variety(pair.target()));
  }
}
