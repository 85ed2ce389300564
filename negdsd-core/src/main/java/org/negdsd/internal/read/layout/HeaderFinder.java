package org.negdsd.internal.read.layout;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.WholeInput;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.NamePairs;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Excerpt.Row;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;

/**
 * Tells a header from an edge: its cells never occur again, or differ in type from their columns.
 */
final class HeaderFinder {
  static final int MAX_TITLE = 12;
  private static final int TELLING_ROWS = 5;
  private static final int ENOUGH = 2;

  private final Input input;
  private final ReadOptions options;
  private final Excerpt excerpt;

  HeaderFinder(Input input, Excerpt excerpt) {
    this.input = input;
    this.options = input.options();
    this.excerpt = excerpt;
  }

  Header find() {
    Header none = new Header(List.of(), excerpt, false);
    if (excerpt.size() == 0 || Boolean.FALSE.equals(options.header)) {
      return none;
    }
    for (int i = 0; i < Math.min(MAX_TITLE, excerpt.size()); i++) {
      if (namesEnds(i)) {
        return take(i);
      }
    }
    Optional<Row> comment =
        options.header == null
            ? input.sample().lastComment(excerpt.dialect()).filter(this::fits)
            : Optional.empty();
    if (comment.isPresent() && Header.namesEnds(comment.get().cells(), options)) {
      return takeComment(comment.get());
    }
    int title = titleRows(excerpt);
    Row first = excerpt.row(title);
    boolean chosen =
        options.chosenColumns().stream()
            .anyMatch(
                choice -> first.cells().stream().anyMatch(cell -> Header.isChosen(cell, choice)));
    if (options.header != null || chosen || standsOut(first, excerpt.skip(title + 1))) {
      return take(title);
    }
    List<String> comments = input.sample().comments();
    // Prose has a blank after its mark, and hashtags have no numbers below them.
    if (comment.isPresent()
        && !Character.isWhitespace(comments.get(comments.size() - 1).charAt(1))
        && excerpt.dialect().delimiter() != ' '
        && standsOut(comment.get(), excerpt)) {
      return takeComment(comment.get());
    }
    doubt(first, excerpt.skip(title + 1));
    return none;
  }

  /** How many rows at the start are one text each. */
  static int titleRows(Excerpt excerpt) {
    int title = 0;
    while (title < Math.min(MAX_TITLE, excerpt.size() - 1)
        && excerpt.row(title).filled() == 1
        && !Numbers.isCount(String.join("", excerpt.row(title).cells()))) {
      title++;
    }
    return title;
  }

  private boolean namesEnds(int index) {
    Row row = excerpt.row(index);
    if (row.isAll(Numbers::isNumber)) {
      return false;
    }
    boolean usual = Header.hasUsualEnds(row.cells(), options);
    boolean belowTitle =
        excerpt.rows().stream().limit(index).allMatch(above -> above.filled() < row.filled());
    Optional<NamePairs.Pair> pair = belowTitle ? Header.pairOfEnds(row.cells()) : Optional.empty();
    if (!usual && pair.isEmpty()) {
      return false;
    }
    Excerpt below = excerpt.skip(index + 1);
    if (options.header != null || (belowTitle && namesFurtherColumn(row, below))) {
      return true;
    }
    int source = pair.map(NamePairs.Pair::source).orElse(0);
    int target = pair.map(NamePairs.Pair::target).orElse(1);
    boolean numbers = row.cells().stream().anyMatch(Numbers::isNumber);
    if (!numbers && usual) {
      return !recurs(row, below, 0, 1);
    }
    // Vertices can be called "source" or "node1" too, and a column "2024".
    return belowTitle
        && row.isAll(HeaderFinder::couldBeName)
        && !recurs(row, below, source, target)
        && !(hasShapeOf(row.cell(source), below.column(source))
            && hasShapeOf(row.cell(target), below.column(target)));
  }

  /** Whether a later cell says what its column is, and is no value of it. */
  private static boolean namesFurtherColumn(Row row, Excerpt below) {
    for (int column = 2; column < row.width(); column++) {
      ColumnName name = new ColumnName(row.cell(column));
      String cell = row.cell(column);
      if ((name.isUsual()
              || name.isSign()
              || name.isPlainTime()
              || (name.isMeasure() && new Values(below.column(column)).isNumeric()))
          && below.rows().stream().noneMatch(other -> other.cells().contains(cell))) {
        return true;
      }
    }
    return false;
  }

  private static boolean recurs(Row row, Excerpt below, int source, int target) {
    Set<String> names = new HashSet<>(List.of(row.cell(source), row.cell(target)));
    names.remove("");
    for (Row other : below.rows()) {
      if ((names.contains(other.cell(source)) || names.contains(other.cell(target)))
          && !other.cells().equals(row.cells())) {
        return true;
      }
    }
    return false;
  }

  /** Whether some of the cells are built as this one is, as "n7" is like "n1" and "b" like "u". */
  private static boolean hasShapeOf(String cell, List<String> cells) {
    String shape = shape(cell);
    return ((cell.length() == 1 || shape.contains("0"))
            && cells.stream()
                .anyMatch(
                    other ->
                        Math.abs(other.length() - cell.length()) < 3 && shape(other).equals(shape)))
        || cells.stream()
            .anyMatch(
                other ->
                    cell.length() > 2
                        && other.length() == cell.length()
                        && other.regionMatches(0, cell, 0, cell.length() - 1));
  }

  private static String shape(String cell) {
    return CharMatcher.inRange('0', '9')
        .collapseFrom(CharMatcher.forPredicate(Character::isLetter).replaceFrom(cell, 'a'), '0');
  }

  /** Whether a row that names no ends is a header all the same. */
  private static boolean standsOut(Row row, Excerpt below) {
    boolean numbers = row.cells().stream().anyMatch(Numbers::isNumber);
    if (row.width() < 2 || below.size() == 0) {
      return !numbers && namesFurtherColumn(row, below);
    }
    // Pandas and R leave the corner above their index empty, and number the columns without names.
    Values first = new Values(below.column(0));
    boolean columnNumbers = row.isAll(cell -> cell.isEmpty() || isColumnNumber(cell, row));
    if (row.cell(0).isEmpty() && first.isComplete() && (first.countsUp() || columnNumbers)) {
      return true;
    }
    if (row.isAll(Numbers::isNumber)) {
      return columnNumbers
          && below.all(
              other -> !Numbers.isNumber(other.cell(0)) && !Numbers.isNumber(other.cell(1)));
    }
    if (row.cells().stream().anyMatch(HeaderFinder::standsForNumber)) {
      return false;
    }
    if (recurs(row, below, 0, 1)) {
      return !numbers
          && IntStream.range(2, row.width())
              .anyMatch(
                  column ->
                      new ColumnName(row.cell(column)).isUsual()
                          && new Values(below.column(column)).isOnlyNumbers());
    }
    int evidence =
        IntStream.range(0, row.width())
            .map(column -> evidence(row.cell(column), below.column(column)))
            .sum();
    return numbers
        ? (evidence >= 2 * ENOUGH
                || (isColumnWord(row.cell(0)) && isColumnWord(row.cell(1)) && evidence >= ENOUGH))
            && row.isAll(HeaderFinder::couldBeName)
        : evidence >= ENOUGH || namesFurtherColumn(row, below);
  }

  /** NA and #DIV/0! are words above numbers, and no names. */
  private static boolean standsForNumber(String cell) {
    return cell.startsWith("#")
        || (!cell.isEmpty() && Text.isMissing(cell))
        || Set.of("nan", "na", "n/a", "null", "none").contains(Ascii.toLowerCase(cell));
  }

  /** How much speaks for the cell being the name of this column, and not one of its values. */
  private static int evidence(String cell, List<String> column) {
    if (cell.isEmpty() || Numbers.isNumber(cell)) {
      return 0;
    }
    Values values = new Values(column);
    if (values.isNumeric() || (values.isDates() && !hasDigit(cell))) {
      return ENOUGH;
    }
    Set<String> cells = values.distinct();
    boolean otherStyle =
        column.size() >= TELLING_ROWS
            && !cells.isEmpty()
            && ((!hasDigit(cell) && cells.stream().allMatch(HeaderFinder::hasDigit))
                || cells.stream()
                    .allMatch(
                        other ->
                            Character.isUpperCase(other.charAt(0))
                                != Character.isUpperCase(cell.charAt(0))));
    boolean columnWord = isColumnWord(cell) && cells.stream().noneMatch(HeaderFinder::isColumnWord);
    return (otherStyle ? 1 : 0) + (columnWord ? 1 : 0);
  }

  /** Columns are named by words, and by whole numbers such as years. */
  private static boolean couldBeName(String cell) {
    double number = Numbers.valueOf(cell);
    return Double.isNaN(number) || (number >= 0 && number == Math.rint(number));
  }

  private static boolean isColumnNumber(String cell, Row row) {
    return Numbers.isCount(cell) && Long.parseLong(cell) <= row.width();
  }

  private static boolean isColumnWord(String cell) {
    ColumnName name = new ColumnName(cell);
    return cell.length() > 1 && !hasDigit(cell) && (name.isOnlyVertexWords() || name.isRowId());
  }

  private static boolean hasDigit(String cell) {
    return CharMatcher.inRange('0', '9').matchesAnyOf(cell);
  }

  /** The row is read as an edge. Only all the rows show whether its names occur again. */
  private void doubt(Row row, Excerpt below) {
    String warning =
        "the first row, "
            + Quoting.quote(String.join(", ", row.cells()))
            + ", was taken for an edge, but may be a header; say so with "
            + Cure.HEADER
            + Cure.NO_HEADER.orConfirm();
    if (row.isAll(Numbers::isNumber)) {
      // Pandas numbers the columns that have no name.
      if (row.width() > 2
          && IntStream.range(0, row.width())
              .allMatch(column -> row.cell(column).equals(Integer.toString(column)))
          && below.size() >= TELLING_ROWS
          && !below.column(2).contains("2")
          && below.column(2).stream().noneMatch(Numbers::isCount)) {
        input.remarks().warn(warning);
      }
      return;
    }
    boolean year =
        IntStream.range(2, row.width())
            .anyMatch(
                column ->
                    new Values(Collections.nCopies(3, row.cell(column))).suggestsTime()
                        && !new Values(below.column(column)).suggestsTime());
    boolean words =
        row.cells().stream().noneMatch(Numbers::isNumber)
            && !(hasDigit(row.cell(0)) && hasShapeOf(row.cell(0), below.column(0)));
    if ((words || year) && !recurs(row, below, 0, 1)) {
      // Where names seldom repeat, it takes more than a lone edge.
      boolean odd =
          IntStream.range(0, row.width())
              .anyMatch(column -> isOddOneOut(row.cell(column), below.column(column)));
      input
          .remarks()
          .warnIf(
              odd ? WholeInput::startsWithLoneEdge : WholeInput::startsWithRareLoneEdge, warning);
    }
  }

  /** Whether the cell is written as the names of columns are, and no cell below it is. */
  private static boolean isOddOneOut(String cell, List<String> column) {
    List<Predicate<String>> styles =
        List.of(
            text -> text.contains("_"),
            text -> new ColumnName(text).speaksOfVertex() || new ColumnName(text).isId(),
            text -> !hasDigit(text),
            text -> !text.contains(" "),
            text -> !text.contains("@") && !text.contains("."),
            text -> text.equals(Ascii.toLowerCase(text)),
            text -> !text.equals(Ascii.toLowerCase(text)),
            text -> text.equals(Ascii.toUpperCase(text)),
            text -> !text.equals(Ascii.toUpperCase(text)));
    return column.size() >= 2 * TELLING_ROWS
        && styles.stream().anyMatch(style -> style.test(cell) && column.stream().noneMatch(style));
  }

  private boolean fits(Row comment) {
    int width = excerpt.usualWidth();
    return comment.width() == width
        || (excerpt.dialect().delimiter() != ' ' && comment.width() > width);
  }

  /** SNAP, STRING and BioGRID put the header in the last comment. */
  private Header takeComment(Row comment) {
    return new Header(comment.cells(), excerpt.skipComments(), true);
  }

  private Header take(int index) {
    Row header = excerpt.row(index);
    if (index > 0) {
      Row last = excerpt.row(index - 1);
      if (last.filled() == header.filled() && last.next().line() == header.start().line()) {
        throw new Refusal(
            "line "
                + header.start().line()
                + " looks like a header, but the line above it like an edge; settle it with "
                + Cure.SKIP_LINES.is(header.start().line() - 1)
                + " or "
                + Cure.NO_HEADER);
      }
      input
          .remarks()
          .note(
              "skipped the title "
                  + Quoting.quote(String.join(" ", excerpt.row(0).cells()))
                  + (index > 1 ? " and " + (index - 1) + " more lines" : ""));
    }
    Excerpt body = excerpt.skip(index + 1);
    List<String> names = new ArrayList<>(header.cells());
    if (hasRowNumbers(body, names.size())) {
      names.add(0, "");
    }
    return new Header(names, body, false);
  }

  /** R writes its row numbers in a first column that has no name. */
  private static boolean hasRowNumbers(Excerpt body, int names) {
    return body.dialect().delimiter() != ','
        && body.size() > 0
        && IntStream.range(0, body.size())
            .allMatch(
                i ->
                    body.row(i).width() == names + 1
                        && body.row(i).cell(0).equals(Integer.toString(i + 1)));
  }
}
