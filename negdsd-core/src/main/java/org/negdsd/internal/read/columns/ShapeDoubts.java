package org.negdsd.internal.read.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.NamePairs;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Text;
import org.negdsd.io.Column;

/**
 * Asks whether the chosen ends account for the table. If they do not, it is probably no table of
 * edges at all: a matrix, a list of neighbours, or records that are spread over several rows.
 */
final class ShapeDoubts {
  /** From here on, most columns of a table of edges are ignored. */
  private static final int WIDE = 7;

  private static final int PLAIN_SQUARE = 5;
  private static final int PLAINLY_WIDE = 100;

  /** A time or an index may stand before the vertex that a list belongs to. */
  private static final int MAX_BEFORE_OWNER = 3;

  private final Worksheet sheet;
  private final List<List<String>> rows;
  private final int source;
  private final int target;

  private ShapeDoubts(Worksheet sheet) {
    this.sheet = sheet;
    rows = sheet.table.sample();
    source = sheet.place(Column.SOURCE);
    target = sheet.place(Column.TARGET);
  }

  static void raise(Worksheet sheet) {
    if (sheet.table.has(Table.Trait.FREE_FORM)
        && !sheet.table.has(Table.Trait.FORMAT_CHOSEN)
        && !sheet.options.choosesEnd()
        && !(sheet.options.events && sheet.name(sheet.place(Column.SOURCE)).namesActor())
        && sheet.table.sample().size() > 1) {
      ShapeDoubts doubts = new ShapeDoubts(sheet);
      if (!doubts.ofLists() && !doubts.endsAreNamed()) {
        doubts.ofMatrix();
        doubts.ofRecords();
      }
    }
  }

  private boolean hasUsualEnds() {
    return sheet.name(source).means(Column.SOURCE) && sheet.name(target).means(Column.TARGET);
  }

  /** V1 and V2 of V1 to V9 are no more the ends than any other two. */
  private boolean endsAreNamed() {
    boolean paired =
        sheet.pairs().stream().anyMatch(pair -> pair.holds(source) && pair.holds(target));
    return sheet.open(this::continuesEnd).isEmpty()
        && (hasUsualEnds()
            || paired
            || (sheet.name(source).speaksOfVertex() && sheet.name(target).speaksOfVertex()));
  }

  /** As "friend3" does after "friend2". */
  private boolean continuesEnd(int column) {
    return sheet.name(column).isInSeriesWith(sheet.name(source))
        || sheet.name(column).isInSeriesWith(sheet.name(target));
  }

  private String confirmation() {
    return Cure.ends(source, target).orConfirm()
        + (sheet.table.has(Table.Trait.TYPED) ? "" : " or " + Cure.FORMAT.is("table").flags());
  }

  private void ofMatrix() {
    int width = sheet.table.width();
    long labels = IntStream.range(0, width).filter(column -> sheet.values(column).isText()).count();
    boolean measured =
        IntStream.of(source, target)
            .mapToObj(sheet::values)
            .anyMatch(end -> end.isMeasurement() && end.hasFraction());
    boolean numeric =
        labels == 0 || (labels == 1 && sheet.values(0).isText() && sheet.values(0).neverRepeats());
    boolean square = labels == 0 && sheet.table.has(Table.Trait.WHOLE) && rows.size() == width;
    if (width < 3 || !numeric || sheet.options.chosenColumns().size() > 0) {
      return;
    }
    if (width >= WIDE
        || (measured && (width > 3 || square))
        || (square && (width >= PLAIN_SQUARE || hasPlainDiagonal()))
        || (width > 3 && endsAreCells())) {
      String doubt =
          "this looks like a matrix, and not like edges from "
              + sheet.label(source)
              + " to "
              + sheet.label(target)
              + "; "
              + (sheet.table.has(Table.Trait.TYPED)
                  ? "give one row for each edge"
                  : "read it with " + Cure.FORMAT.is("matrix"))
              + confirmation()
              + (rows.size() > width && (measured || sheet.isTime(0))
                  ? "; " + Cure.CORRELATE_FIRST
                  : "");
      sheet.remarks.doubtShape(doubt);
      if (!sheet.hasHeader()
          && labels == 0
          && (width > PLAINLY_WIDE || (square && width >= PLAIN_SQUARE))) {
        throw new Refusal(doubt);
      }
    }
  }

  /** Whether the diagonal is all 0 or all 1, and the cells are symmetric or only signs. */
  private boolean hasPlainDiagonal() {
    Values diagonal =
        new Values(
            IntStream.range(0, rows.size()).mapToObj(i -> sheet.table.column(i).get(i)).toList());
    boolean symmetric =
        IntStream.range(0, rows.size()).allMatch(i -> sheet.table.column(i).equals(rows.get(i)));
    return diagonal.variety() == 1
        && diagonal.isZeroOrOne()
        && (symmetric
            || IntStream.range(0, rows.size()).allMatch(i -> sheet.values(i).isWithin(-1, 1)));
  }

  /**
   * Small counts make few names, and so mostly loops and repeats, and all columns have the same.
   */
  private boolean endsAreCells() {
    int first = sheet.values(0).isText() ? 1 : 0;
    List<String> one = sheet.table.column(first);
    List<String> other = sheet.table.column(first + 1);
    long pairs =
        IntStream.range(0, rows.size())
            .filter(row -> !one.get(row).equals(other.get(row)))
            .mapToObj(row -> Set.of(one.get(row), other.get(row)))
            .distinct()
            .count();
    return rows.size() >= 4
        && !sheet.values(first).neverRepeats()
        && 2 * pairs <= rows.size()
        && IntStream.range(first, sheet.table.width())
            .allMatch(column -> sheet.values(column).overlap(sheet.values(first)) >= 0.5);
  }

  /** Returns whether the sample alone raised the doubt. */
  private boolean ofLists() {
    int owner = owner();
    List<Integer> further = sheet.open(column -> couldNameVertices(column, owner));
    boolean series = further.stream().anyMatch(this::continuesEnd);
    if ((owner < 0 || hasUsualEnds()) && !series) {
      return false;
    }
    Set<String> names = new HashSet<>(sheet.values(source).distinct());
    names.addAll(sheet.values(target).distinct());
    Set<String> owners = owner < 0 ? Set.of() : sheet.values(owner).distinct();
    for (int column : further) {
      Set<String> cells = sheet.values(column).distinct();
      boolean whole = sheet.table.has(Table.Trait.WHOLE);
      if ((isMostly(
                  cells, cell -> names.contains(cell) || (column != owner && owners.contains(cell)))
              && (whole || series || sheet.values(column).isText())
              && endIsPlausible(column, owner))
          || (continuesEnd(column)
              && sheet.values(column).isText()
              && !sheet.name(column).isUsual())
          || isRagged()) {
        sheet.remarks.doubtShape(lists(column, owner));
        return true;
      }
      if (!whole && endIsPlausible(column, owner)) {
        sheet.remarks.warnIf(
            input ->
                (input.anEndNeverRepeats() || column == owner || series)
                    && isMostly(cells, input::hasVertex),
            lists(column, owner));
        return false;
      }
    }
    return false;
  }

  /** The first column that names each row once, or -1. */
  private int owner() {
    return IntStream.range(0, Math.min(MAX_BEFORE_OWNER, Math.min(source, target) + 1))
        .filter(
            column ->
                sheet.values(column).neverRepeats()
                    && sheet.values(column).isComplete()
                    && !sheet.isTime(column)
                    && sheet.values(column).isOfOneTypeWith(sheet.values(target))
                    && !continuesEnd(column))
        .max()
        .orElse(-1);
  }

  /** A winner is one of the ends of its own row, and a category has far fewer values than they. */
  private boolean couldNameVertices(int column, int owner) {
    Values values = sheet.values(column);
    ColumnName name = sheet.name(column);
    List<String> cells = sheet.table.column(column);
    List<String> sources = sheet.table.column(source);
    List<String> targets = sheet.table.column(target);
    long own =
        IntStream.range(0, cells.size())
            .filter(
                row ->
                    !Text.isMissing(cells.get(row))
                        && (cells.get(row).equals(sources.get(row))
                            || cells.get(row).equals(targets.get(row))))
            .count();
    return !values.isBlank()
        && (column >= owner || continuesEnd(column))
        && (values.isText() || values.isWhole())
        && values.isOfOneTypeWith(sheet.values(target))
        && (continuesEnd(column)
            || (!name.isUsual()
                && !name.isAttribute()
                && !name.isMeasure()
                && !sheet.isTime(column)
                && 4 * own <= values.filled()
                && 3 * values.variety()
                    >= Math.min(values.filled(), sheet.values(target).variety())));
  }

  /** Small numbers are the ids of vertices by chance, so they need a name or company. */
  private boolean endIsPlausible(int column, int owner) {
    if (sheet.values(column).isText() || continuesEnd(column)) {
      return true;
    }
    return sheet.hasHeader()
        ? column != owner && sheet.name(column).isParty()
        : owner == source
            && sheet.table.width() > 3
            && sheet.open(other -> !couldNameVertices(other, owner)).isEmpty()
            && rows.stream().allMatch(row -> Set.copyOf(row).size() == row.size());
  }

  private static boolean isMostly(Set<String> cells, Predicate<String> test) {
    return 2 * cells.stream().filter(test).count() >= cells.size();
  }

  private boolean isRagged() {
    return !sheet.hasHeader()
        && sheet.values(source).isText()
        && rows.stream().map(List::size).distinct().count() > 2;
  }

  private String lists(int column, int owner) {
    boolean others =
        sheet.hasHeader()
            && IntStream.range(0, sheet.table.width())
                .anyMatch(
                    other ->
                        other < owner
                            || (sheet.isOpen(other)
                                && other != owner
                                && !sheet.values(other).isBlank()
                                && !couldNameVertices(other, owner)));
    return sheet.label(column)
        + " was not taken for an end, but seems to name vertices too; if each row lists the"
        + " neighbours of one vertex, "
        + (sheet.table.has(Table.Trait.TYPED)
            ? "give one row for each edge"
            : "use " + asAdjacencyLists(others ? Math.max(0, owner) : -1))
        + confirmation();
  }

  /**
   * An export of attributes has a row for each cell of a record, with the column's name beside it.
   */
  private void ofRecords() {
    for (int column : List.of(source, target)) {
      List<String> cells = List.copyOf(sheet.values(column).distinct());
      boolean namesColumns =
          sheet.values(column).isText()
              && 2 * cells.size() <= rows.size()
              && sheet.values(source).overlap(sheet.values(target)) == 0
              && (sheet.name(column).namesColumns()
                  || NamePairs.among(cells).stream().anyMatch(NamePairs.Pair::directed));
      if (namesColumns && sheet.table.width() > 2) {
        sheet.remarks.doubtShape(
            sheet.label(column)
                + " was taken for an end, but seems to hold the names of columns, such as "
                + Quoting.quote(cells.get(0))
                + "; pivot the table so that each edge is one row"
                + confirmation());
      }
    }
  }

  /** The owner is the column of the vertex whose list a row is, or -1 if that needs no saying. */
  private Cure asAdjacencyLists(int owner) {
    Cure lists = Cure.FORMAT.is("adjacency_list");
    lists = sheet.hasHeader() ? lists.and(Cure.HEADER) : lists;
    return owner < 0 ? lists : lists.and(Cure.column(Column.SOURCE, owner));
  }
}
