package org.negdsd.internal.read.matrix;

import com.google.common.collect.Comparators;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Numbers;

/** Finds a square matrix that has the same labels across and down. */
final class LabelledMatrix {
  private static final int MAX_MARGIN = 3;
  private static final int LEAST_IN_WIDE_FRAME = 3;

  private static final String MAY_BE_CELLS =
      "the first row and column of the matrix were taken for labels, but may be cells; if so, use"
          + " "
          + Cure.FORMAT.is("matrix").and(Cure.NO_HEADER)
          + Cure.HEADER.orConfirm();

  private LabelledMatrix() {}

  /** With one label at the start of each line. */
  static Optional<MatrixShape> find(Excerpt.Row top, Excerpt body, Input input) {
    // The corner cell may be there or not.
    for (int corner = 1; corner >= 0 && top.width() > 1; corner--) {
      List<String> labels = top.cells().subList(corner, top.width());
      List<String> visible = visible(labels, input);
      List<String> down = body.column(0);
      boolean complete = down.size() == visible.size();
      boolean inOrder =
          down.size() <= visible.size() && down.equals(visible.subList(0, down.size()));
      boolean plainly = input.formatChosen() || (corner == 1 && top.cell(0).isEmpty());
      if (Grid.isDistinct(labels)
          && !labels.contains("")
          && (inOrder
              || (!Numbers.isNumber(top.cell(0))
                  && fits(labels, body, MatrixShape.Margin.ONE_LABEL, input)))
          && (down.size() >= 2 || (plainly && complete && labels.size() >= 2))
          && (plainly || !couldBeEdges(top, corner, body, complete))) {
        MatrixShape shape = shape(labels, body, MatrixShape.Margin.ONE_LABEL, input);
        // An empty corner stands above labels, unless the whole diagonal is empty.
        boolean onlyNumbers =
            corner == 1
                && top.isAll(Grid::isCell)
                && (!top.cell(0).isEmpty()
                    || (new Values(labels).hasFraction()
                        && new Grid(body, 1).hasDiagonalOf(Double.NaN)));
        return onlyNumbers && input.options().header == null
            ? unlessLabelsAreCells(shape, Numbers.valueOf(top.cell(0)))
            : Optional.of(
                input.options().header == null && areMeasurements(labels)
                    ? shape.doubting(MAY_BE_CELLS)
                    : shape);
      }
    }
    return Optional.empty();
  }

  /** With several labels for each row or column, or with the rows' labels after their cells. */
  static Optional<MatrixShape> findInWideFrame(Excerpt rows, Input input) {
    for (int tops = 1; tops <= MAX_MARGIN && tops + LEAST_IN_WIDE_FRAME <= rows.size(); tops++) {
      Excerpt body = rows.skip(tops);
      for (Excerpt.Row top : rows.rows().subList(0, tops)) {
        Optional<MatrixShape> shape = inFrame(top, body, input);
        if (shape.isPresent()) {
          input.remarks().note("further lines of labels, which were ignored", tops - 1L);
          return shape;
        }
      }
      if (isDataRow(rows.row(tops))) {
        break;
      }
    }
    return Optional.empty();
  }

  private static boolean isDataRow(Excerpt.Row row) {
    return !row.cell(0).isEmpty()
        && row.cells().stream().skip(1).filter(Numbers::isNumber).count() > 1
        && !new Values(row.cells().subList(Math.min(MAX_MARGIN, row.width()), row.width()))
            .countsUp();
  }

  private static Optional<MatrixShape> inFrame(Excerpt.Row top, Excerpt body, Input input) {
    if (top.isAll(Numbers::isNumber) && top.width() == body.greatestWidth()) {
      return Optional.empty();
    }
    for (int first = 0;
        first <= MAX_MARGIN && first + LEAST_IN_WIDE_FRAME <= top.width();
        first++) {
      int width = Math.max(top.width(), body.greatestWidth());
      // The cells above the rows' labels may be left out.
      int corner = first - (width - top.width());
      List<String> labels =
          first == 0
              ? top.cells().subList(0, Math.min(top.width(), width - 1))
              : top.cells().subList(Math.max(0, corner), top.width());
      List<Integer> keys =
          first == 0 ? List.of(width - 1) : IntStream.range(0, first).boxed().toList();
      for (int key : keys) {
        MatrixShape.Margin margin =
            new MatrixShape.Margin(first, key, nameColumn(labels, body, first, key));
        if ((first == 0 || corner >= 0)
            && labels.size() >= LEAST_IN_WIDE_FRAME
            && Grid.isDistinct(labels)
            && !labels.contains("")
            && fits(labels, body, margin, input)) {
          return Optional.of(shape(labels, body, margin, input));
        }
      }
    }
    return Optional.empty();
  }

  /** Where the matrix numbers its vertices, a column of distinct words names them. */
  private static int nameColumn(List<String> labels, Excerpt body, int firstCell, int key) {
    return IntStream.range(0, new Values(labels).isCounts() ? firstCell : 0)
        .filter(
            column -> {
              Values names = new Values(body.column(column));
              return column != key && names.isText() && names.isComplete() && names.neverRepeats();
            })
        .findFirst()
        .orElse(-1);
  }

  /** The sample lacks the rows whose labels start like comments. */
  private static List<String> visible(List<String> labels, Input input) {
    return labels.stream()
        .filter(
            label -> label.isEmpty() || input.options().commentMarks().indexOf(label.charAt(0)) < 0)
        .toList();
  }

  /** Whether each line has its own column's label, in any order or spelling, and then cells. */
  private static boolean fits(
      List<String> labels, Excerpt body, MatrixShape.Margin margin, Input input) {
    int end = margin.firstCell() + labels.size();
    LabelIndex index = new LabelIndex(labels);
    Set<Integer> places = new HashSet<>();
    return new Grid(body, 0).couldBeSquare(visible(labels, input).size(), input.sample())
        && body.column(margin.key()).stream()
            .map(index::place)
            .allMatch(place -> place >= 0 && places.add(place))
        && body.all(
            row ->
                IntStream.range(margin.firstCell(), end)
                    .mapToObj(row::cell)
                    .allMatch(Grid::isCell));
  }

  /**
   * Rows a and b may be other things than the columns A and B. Symmetry shows that they are not.
   */
  private static MatrixShape shape(
      List<String> labels, Excerpt body, MatrixShape.Margin margin, Input input) {
    MatrixShape shape = new MatrixShape(labels, body, MatrixShape.Rows.SAME_LABELS, margin);
    Set<String> exact = new HashSet<>(labels);
    Optional<String> respelled =
        body.column(margin.key()).stream().filter(label -> !exact.contains(label)).findFirst();
    if (respelled.isEmpty()
        || input.options().bipartite != null
        || new Square(shape).isUndirected()) {
      return shape;
    }
    return shape.doubting(
        "the row "
            + Quoting.quote(respelled.get())
            + " and the column "
            + Quoting.quote(labels.get(new LabelIndex(labels).place(respelled.get())))
            + " of the matrix were taken for one vertex; keep rows and columns apart with "
            + Cure.BIPARTITE
            + Cure.NO_BIPARTITE.orConfirm());
  }

  /** Fractions that label anything, such as wavelengths, come in order. */
  private static boolean areMeasurements(List<String> labels) {
    List<Double> fractions =
        labels.stream()
            .map(Numbers::valueOf)
            .filter(number -> !number.isNaN() && number != Math.rint(number))
            .toList();
    return 2 * fractions.size() > labels.size()
        && !Comparators.isInOrder(fractions, Comparator.<Double>naturalOrder())
        && !Comparators.isInOrder(fractions, Comparator.<Double>reverseOrder());
  }

  /** The first row of any symmetric matrix is its first column, just as labels are. */
  private static Optional<MatrixShape> unlessLabelsAreCells(MatrixShape shape, double corner) {
    Grid grid = new Grid(shape.body(), 1);
    Values labels = new Values(shape.labels());
    double[] numbers = shape.labels().stream().mapToDouble(Numbers::valueOf).toArray();
    boolean ascending =
        IntStream.range(1, numbers.length).allMatch(i -> numbers[i - 1] < numbers[i]);
    if (!labels.isComplete() || labels.isMeasurement()) {
      boolean framed =
          Double.isNaN(corner)
              ? numbers.length > LEAST_IN_WIDE_FRAME
              : corner == 0 && !grid.hasDiagonalOf(0);
      return ascending && framed ? Optional.of(shape) : Optional.empty();
    }
    double greatest = Arrays.stream(numbers).max().orElse(0);
    double least = Arrays.stream(numbers).min().orElse(0);
    if (!grid.isSymmetric()
        || grid.values().isWithin(-1, 1)
        || grid.values().isWithin(-least / 2, least / 2)) {
      return Optional.of(shape);
    }
    if ((!ascending || numbers.length < LEAST_IN_WIDE_FRAME)
        && greatest - least >= numbers.length) {
      return Optional.empty();
    }
    return Optional.of(
        grid.hasDiagonalOf(corner) && !grid.values().hasFraction()
            ? shape.doubting(MAY_BE_CELLS)
            : shape);
  }

  /** Edges can start like a small matrix: "1 2 3", "2 3 1", "3 1 2". */
  private static boolean couldBeEdges(Excerpt.Row top, int corner, Excerpt body, boolean complete) {
    int labels = top.width() - corner;
    boolean numbers = top.cells().stream().anyMatch(Numbers::isNumber);
    if (2 * body.row(0).cells().stream().filter(Grid::isCell).count() < body.row(0).width() - 1
        || (labels < 3 && (corner == 0 || numbers))) {
      return true;
    }
    boolean framed =
        corner == 1
            ? !Numbers.isNumber(top.cell(0)) || labels > 3
            : body.greatestWidth() > top.width();
    return numbers && labels < 5 && !(complete && framed);
  }
}
