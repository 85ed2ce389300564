package org.negdsd.internal.read.columns;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.Roles;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.NamePairs;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;
import org.negdsd.io.Column;

/** The columns of one table while their meanings are settled: the evidence, and what is taken. */
final class Worksheet {
  final Table table;
  final ReadOptions options;
  final Remarks remarks;
  final Map<Column, Integer> taken = new EnumMap<>(Column.class);
  final List<Columns.Watch> watches = new ArrayList<>();

  /** The column that gives the weight its sign, or -1. It may be the weight's own. */
  int sign = -1;

  /** The column that is known to have the times, or -1. It is kept apart from the other roles. */
  int time = -1;

  private final Set<Integer> reserved = new HashSet<>();
  private final Map<Integer, ColumnName> names = new HashMap<>();
  private final Map<Integer, Values> values = new HashMap<>();
  private @Nullable List<NamePairs.Pair> pairs;

  Worksheet(Table table, ReadOptions options, Remarks remarks) {
    this.table = table;
    this.options = options;
    this.remarks = remarks;
  }

  boolean hasHeader() {
    return !table.header().isEmpty();
  }

  ColumnName name(int column) {
    return names.computeIfAbsent(column, key -> new ColumnName(table.name(key)));
  }

  Values values(int column) {
    return values.computeIfAbsent(column, key -> new Values(table.column(key)));
  }

  List<NamePairs.Pair> pairs() {
    if (pairs == null) {
      pairs = NamePairs.among(table.header());
    }
    return pairs;
  }

  String label(int column) {
    return table.label(column);
  }

  boolean has(Column role) {
    return taken.containsKey(role);
  }

  int place(Column role) {
    return requireNonNull(taken.get(role));
  }

  /** Marks a column as used, though for no role of its own. */
  void reserve(int column) {
    reserved.add(column);
  }

  boolean isTaken(int column) {
    return taken.containsValue(column) || column == sign || column == time;
  }

  boolean isOpen(int column) {
    return !isTaken(column) && !reserved.contains(column);
  }

  List<Integer> open() {
    return open(column -> true);
  }

  List<Integer> open(IntPredicate test) {
    List<Integer> open = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      if (isOpen(column) && test.test(column)) {
        open.add(column);
      }
    }
    return open;
  }

  /** The open columns that have a usual name for the role. */
  List<Integer> named(Column role) {
    return open(column -> name(column).means(role) && !isDirection(column));
  }

  /** Gephi's Type column says Directed or Undirected. */
  boolean isDirection(int column) {
    Set<String> cells = values(column).distinct();
    return !cells.isEmpty()
        && cells.stream()
            .allMatch(
                cell ->
                    Set.of("directed", "undirected", "mixed").contains(Ascii.toLowerCase(cell)));
  }

  /** Whether the name says that this is a time, and the values do not speak against it. */
  boolean isTime(int column) {
    return values(column).isDates()
        || name(column).isPlainTime()
        || (name(column).isTime() && values(column).suggestsTime());
  }

  /** Takes the one candidate, unless the role is filled. Several are the user's to choose from. */
  void takeOnly(Column role, List<Integer> candidates) {
    if (!has(role) && !candidates.isEmpty()) {
      taken.put(role, only(Roles.word(role), candidates, Cure.column(role)));
    }
  }

  /** The one candidate for a meaning. None, or several, are refused with the cure. */
  int only(String meaning, List<Integer> candidates, Cure cure) {
    if (candidates.isEmpty()) {
      throw new Refusal(
          "found no " + meaning + " column; " + present() + "; choose one with " + cure);
    }
    if (candidates.size() > 1) {
      List<String> listed =
          candidates.stream()
              .sorted(
                  Comparator.comparingInt(
                      column -> meaning.equals("weight") ? -likenessToWeight(column) : 0))
              .map(
                  column ->
                      label(column) + (isAmbiguous(column) ? " (column " + (column + 1) + ")" : ""))
              .toList();
      throw new Refusal(
          "the "
              + meaning
              + " could be "
              + String.join(", ", listed.subList(0, listed.size() - 1))
              + " or "
              + listed.get(listed.size() - 1)
              + "; choose with "
              + cure
              + (meaning.equals(Roles.word(Column.WEIGHT))
                  ? ", or use " + Cure.IGNORE_WEIGHTS
                  : ""));
    }
    return candidates.get(0);
  }

  /** Whether another column has the same name. */
  private boolean isAmbiguous(int column) {
    return !table.name(column).isEmpty()
        && Collections.frequency(table.header(), table.name(column)) > 1;
  }

  /** The name counts most, then the values, and then a place after the ends. */
  private int likenessToWeight(int column) {
    return (name(column).isMagnitude() ? 8 : 0)
        + (name(column).isMeasure() ? 4 : 0)
        + (values(column).isMeasurement() ? 2 : 0)
        + (column > taken.getOrDefault(Column.TARGET, -1) ? 1 : 0);
  }

  /** Takes the first candidate, unless the role is filled. */
  void require(Column role, List<Integer> candidates) {
    if (!has(role)) {
      taken.put(
          role, only(Roles.word(role), candidates.stream().limit(1).toList(), Cure.column(role)));
    }
  }

  String present() {
    return hasHeader()
        ? "the columns are " + Quoting.quote(String.join(", ", table.header()))
        : "the rows have " + table.width() + " columns and no header";
  }

  /** The different cells of a column. Here a lone "-" is a value. */
  Set<String> signCells(int column) {
    Set<String> cells = new LinkedHashSet<>(table.column(column));
    cells.removeIf(cell -> Text.isMissing(cell) && !cell.equals("-"));
    return cells;
  }

  /** Whether the column holds only 1 and −1, or also 0 if it is called a sign. */
  boolean isUnits(int column) {
    Values values = values(column);
    return values.isWithin(-1, 1)
        && !values.hasFraction()
        && !signCells(column).contains("-")
        && (name(column).isSign()
            || values.distinct().stream().noneMatch(cell -> Numbers.valueOf(cell) == 0));
  }
}
