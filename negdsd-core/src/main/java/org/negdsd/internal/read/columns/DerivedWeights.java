package org.negdsd.internal.read.columns;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.WholeInput;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Text;
import org.negdsd.io.Column;

/** Doubts a weight that the other cells determine, since it then says nothing about the edge. */
final class DerivedWeights {
  /** What agrees less often than this by chance is no coincidence. */
  private static final double UNLIKELY = 0.01;

  private DerivedWeights() {}

  /**
   * NodeXL writes on each row how many rows its pair has, and adding those up squares the count.
   */
  static void doubtRowCounts(Worksheet sheet) {
    ReadOptions options = sheet.options;
    if (!sheet.has(Column.WEIGHT)
        || options.columns.containsKey(Column.WEIGHT)
        || options.sumRepeats
        || options.firstOfRepeats
        || options.ignoreWeights
        || sheet.table.has(Table.Trait.MATRIX_CELLS)) {
      return;
    }
    int weight = sheet.place(Column.WEIGHT);
    Values values = sheet.values(weight);
    if (values.isWithin(1, Integer.MAX_VALUE) && !values.hasFraction()) {
      sheet.remarks.warnIf(
          WholeInput::weightsCountTheirRows,
          sheet.label(weight)
              + " was added up, but seems to give on each row the number of rows of its pair; count"
              + " each row once with "
              + Cure.IGNORE_WEIGHTS
              + Cure.column(Column.WEIGHT, weight).orConfirm());
    }
  }

  /**
   * The end that a column of numbers describes, if there is one: each name has one number, as an
   * age does, or each whole number has one name, as the number of a subject does.
   */
  static Optional<Column> describedEnd(Worksheet sheet, int column) {
    Values values = sheet.values(column);
    // Two values, or signs, follow a vertex in many real graphs. So does a share of its degree.
    if (values.variety() < 3
        || values.hasNegative()
        || (values.hasFraction() && !sheet.hasHeader())) {
      return Optional.empty();
    }
    List<String> numbers = sheet.table.column(column);
    List<String> sources = sheet.table.column(sheet.place(Column.SOURCE));
    List<String> targets = sheet.table.column(sheet.place(Column.TARGET));
    // A row that is repeated, in either direction, agrees with itself and shows nothing.
    Set<Set<String>> seen = new HashSet<>();
    List<Integer> rows =
        IntStream.range(0, numbers.size())
            .filter(
                row ->
                    !Text.isMissing(numbers.get(row))
                        && seen.add(
                            ImmutableSet.of(
                                sources.get(row), targets.get(row), "=" + numbers.get(row))))
            .boxed()
            .toList();
    if (isFunction(sources, numbers, rows) && isFunction(targets, numbers, rows)) {
      // Parts of the graph that each have their own weight.
      return Optional.empty();
    }
    return Stream.of(Column.SOURCE, Column.TARGET)
        .filter(
            end -> {
              List<String> names = end == Column.SOURCE ? sources : targets;
              return determines(names, numbers, rows)
                  || (values.isCounts() && determines(numbers, names, rows));
            })
        .findFirst();
  }

  private static boolean isFunction(List<String> keys, List<String> cells, List<Integer> rows) {
    Map<String, String> known = new HashMap<>();
    return rows.stream()
        .allMatch(
            row ->
                known.computeIfAbsent(keys.get(row), key -> cells.get(row)).equals(cells.get(row)));
  }

  private static boolean determines(List<String> keys, List<String> cells, List<Integer> rows) {
    Multiset<String> counts = HashMultiset.create(Lists.transform(rows, cells::get));
    double agreement =
        counts.entrySet().stream()
            .mapToDouble(entry -> Math.pow(entry.getCount() / (double) rows.size(), 2))
            .sum();
    long confirmations = rows.size() - rows.stream().map(keys::get).distinct().count();
    return confirmations >= 3
        && Math.pow(agreement, (double) confirmations) < UNLIKELY
        && isFunction(keys, cells, rows);
  }
}
