package org.negdsd.internal.read.layout;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.NamePairs;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.io.Column;

/**
 * The names of a table's columns, and the rows below them.
 *
 * @param names empty if there is no header
 */
public record Header(List<String> names, Excerpt body, boolean inComment) {
  /** Finds the header and any title above it. */
  public static Header find(Input input, Excerpt excerpt) {
    return new HeaderFinder(input, excerpt).find();
  }

  public boolean isAbsent() {
    return names.isEmpty();
  }

  /** Whether the cells have a usual, a chosen or a paired name for each end. */
  public static boolean namesEnds(List<String> cells, ReadOptions options) {
    return hasUsualEnds(cells, options) || pairOfEnds(cells).isPresent();
  }

  /** Whether the cells have a usual or a chosen name for each end. */
  public static boolean hasUsualEnds(List<String> cells, ReadOptions options) {
    boolean source = false;
    boolean target = false;
    for (String cell : cells) {
      ColumnName name = new ColumnName(cell);
      source |= name.means(Column.SOURCE) || isChosen(cell, options.columns.get(Column.SOURCE));
      target |= name.means(Column.TARGET) || isChosen(cell, options.columns.get(Column.TARGET));
    }
    return source && target;
  }

  /** A pair of names that vertices themselves would hardly have, as "HBA1" and "HBA2" are. */
  static Optional<NamePairs.Pair> pairOfEnds(List<String> cells) {
    for (NamePairs.Pair pair : NamePairs.among(cells)) {
      if ((pair.directed() || new ColumnName(cells.get(pair.source())).speaksOfVertex())
          && !cells.get(pair.source()).equals(cells.get(pair.target()))) {
        return Optional.of(pair);
      }
    }
    return Optional.empty();
  }

  static boolean isChosen(String cell, @Nullable String choice) {
    return choice != null
        && !Numbers.isCount(choice)
        && !cell.isEmpty()
        && new ColumnName(cell).normal().equals(new ColumnName(choice).normal());
  }
}
