package org.negdsd.examples.input;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Formulas;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeRows;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.ReadReport;

/** An xlsx workbook, and the choice of its sheet. Faults are {@code IllegalArgumentException}s. */
final class Workbook implements OpenSource {
  private static final int PROBED_ROWS = 200;

  private final Path path;
  private final ArchiveCheck.Seen seen;
  private final ReadableWorkbook book;
  private final List<String> notes = new ArrayList<>();
  private @Nullable SheetRows rows;

  Workbook(Path path) {
    this.path = path;
    try {
      seen = ArchiveCheck.check(path);
      book = open(path);
    } catch (IOException
        | ExcelReaderException
        | IndexOutOfBoundsException
        | NullPointerException
        | NumberFormatException e) {
      throw SheetRows.damaged(path.toString(), e);
    }
  }

  private static ReadableWorkbook open(Path path) throws IOException {
    try {
      return new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
    } catch (ExcelReaderException noStyles) {
      return new ReadableWorkbook(path.toFile(), new ReadingOptions(false, true));
    }
  }

  /** The named sheet, or else the one that is called Edges or alone could hold them. */
  EdgeTable table(@Nullable String name) {
    List<Sheet> sheets = book.getSheets().toList();
    Sheet sheet = name == null ? choose(sheets) : find(sheets, name);
    List<Sheet> others =
        sheets.stream().filter(other -> other.getIndex() != sheet.getIndex()).toList();
    notes.add(
        "read the sheet "
            + names(List.of(sheet))
            + (others.isEmpty() ? "" : ", and not " + names(others)));
    rows = new SheetRows(sheet, label(sheet), seen);
    int margin = marginOfMatrix(firstRows(sheet));
    return EdgeTable.from(
        List.of(),
        Streams.stream(rows).map(row -> withoutMargin(row, margin, sheet)),
        label(sheet));
  }

  /**
   * The empty columns left of a matrix. A table keeps its own, so that its columns have the sheet's
   * numbers.
   */
  private static int marginOfMatrix(List<List<?>> first) {
    int margin =
        first.stream().mapToInt(row -> Iterables.indexOf(row, Objects::nonNull)).min().orElse(0);
    int top = Iterables.indexOf(first, row -> row.size() > margin + 2);
    if (top < 0) {
      return 0;
    }
    List<?> across = first.get(top).subList(margin + 1, first.get(top).size());
    List<?> down = first.stream().skip(top + 1L).limit(2).map(row -> row.get(margin)).toList();
    return down.equals(across.subList(0, 2)) ? margin : 0;
  }

  private List<?> withoutMargin(List<?> row, int margin, Sheet sheet) {
    int empty = Math.min(margin, row.size());
    if (row.subList(0, empty).stream().anyMatch(Objects::nonNull)) {
      throw new IllegalArgumentException(
          label(sheet) + ": a cell stands left of the matrix; remove it");
    }
    return row.subList(empty, row.size());
  }

  @Override
  public ReadReport annotate(ReadReport read) {
    ReadReport report = read;
    for (String note : notes) {
      report = report.withNote(note);
    }
    if (rows != null && rows.hidden() > 0) {
      report = report.withNote("hidden rows, which were read too: " + rows.hidden());
    }
    Optional<String> zero =
        rows == null || !seen.formulas().doubtsZeros() ? Optional.empty() : rows.firstZeroFormula();
    return zero.isEmpty()
        ? report
        : report.withWarning(
            "the 0 of the formula in "
                + zero.get()
                + " may be a placeholder, since the workbook is marked for recalculation; "
                + Formulas.CURE);
  }

  private Sheet find(List<Sheet> sheets, String name) {
    Integer number = Ints.tryParse(name);
    return Stream.concat(
            sheets.stream().filter(sheet -> sheet.getName().equalsIgnoreCase(name)),
            sheets.stream().filter(sheet -> number != null && sheet.getIndex() + 1 == number))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    path
                        + ": there is no sheet \""
                        + name
                        + "\"; --sheet may name "
                        + names(sheets)));
  }

  private Sheet choose(List<Sheet> sheets) {
    List<Sheet> left = sheets;
    List<Predicate<Sheet>> tests =
        List.of(
            sheet -> !firstRows(sheet).isEmpty(),
            sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE,
            sheet -> hasTwoColumns(firstRows(sheet)),
            sheet ->
                sheet.getName().matches("(?i)\\s*(edges?|links?)([ _-]?(list|table))?\\s*")
                    && firstRows(sheet).size() > 1,
            sheet -> couldHoldEdges(sheet));
    for (Predicate<Sheet> test : tests) {
      List<Sheet> passed = left.size() < 2 ? left : left.stream().filter(test).toList();
      left = passed.isEmpty() ? left : passed;
    }
    checkArgument(!left.isEmpty(), "%s: the workbook has no sheet", path);
    checkArgument(
        left.size() == 1,
        "%s: the edges could be in the sheets %s; choose one with --sheet",
        path,
        names(left));
    return left.get(0);
  }

  private List<List<?>> firstRows(Sheet sheet) {
    return Streams.stream(new SheetRows(sheet, label(sheet), seen))
        .filter(row -> !row.isEmpty())
        .limit(PROBED_ROWS)
        .toList();
  }

  /** Notes have one column. */
  private static boolean hasTwoColumns(List<List<?>> first) {
    return first.stream().filter(row -> row.stream().filter(Objects::nonNull).count() > 1).count()
        >= Math.min(2, first.size());
  }

  /** A list of vertices names each once. A sheet that is refused may still be meant. */
  private boolean couldHoldEdges(Sheet sheet) {
    List<List<?>> first = firstRows(sheet);
    try {
      EdgeRows edges =
          EdgeTable.from(List.of(), first.stream(), "sheet")
              .missing(EdgeTable.Missing.SKIP)
              .ignoreWeights()
              .dropLoops()
              .repeats(EdgeTable.Repeats.SUM)
              .readRows(EdgeTable.Kind.SIGNED);
      Set<Integer> sources =
          IntStream.range(0, edges.size()).mapToObj(edges::source).collect(Collectors.toSet());
      return edges
              .report()
              .columns()
              .getOrDefault(Column.SOURCE, "")
              .matches("(?i)\"(source|src|from).*")
          || sources.size() < edges.size()
          || IntStream.range(0, edges.size()).anyMatch(row -> sources.contains(edges.target(row)));
    } catch (IOException refused) {
      return true;
    }
  }

  private String label(Sheet sheet) {
    return path + ", sheet " + names(List.of(sheet));
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream()
        .map(sheet -> '"' + sheet.getName() + '"')
        .collect(Collectors.joining(", "));
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
