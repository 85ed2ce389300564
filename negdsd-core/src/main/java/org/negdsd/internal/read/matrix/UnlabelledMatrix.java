package org.negdsd.internal.read.matrix;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Excerpt;

/** Finds a matrix that lacks the labels of its rows, of its columns, or of both. */
final class UnlabelledMatrix {
  /** Smaller squares of whole numbers may be a few edges. */
  private static final int TELLING_WIDTH = 4;

  private UnlabelledMatrix() {}

  static Optional<MatrixShape> find(Excerpt rows, Input input) {
    Excerpt.Row top = rows.row(0);
    Boolean header = input.options().header;
    if (header == null ? !isLabels(top, rows) : !header) {
      return new Grid(rows, 0).hasOnlyCells()
          ? ofCells(rows, MatrixShape.Margin.NONE, input).or(() -> namedBySide(rows, input))
          : namedBySide(rows, input);
    }
    Optional<MatrixShape> named = header == null ? namedBySide(rows, input) : Optional.empty();
    return named.or(() -> namedByTop(top, rows.skip(1), input));
  }

  /** Pandas numbers the columns, which makes one row too many. */
  private static boolean isLabels(Excerpt.Row top, Excerpt rows) {
    Values cells = new Values(top.cells());
    return !top.isAll(Grid::isCell)
        || (cells.isCounts()
            && cells.neverRepeats()
            && (rows.size() == top.width() + 1
                || (cells.countsUp()
                    && top.width() > 2
                    && new Grid(rows.skip(1), 0).values().hasFraction())));
  }

  private static Optional<MatrixShape> namedBySide(Excerpt rows, Input input) {
    Values names = new Values(rows.column(0));
    Grid grid = new Grid(rows, 1);
    return names.neverRepeats()
            && names.isComplete()
            && (names.isText() || names.countsUp())
            && grid.hasOnlyCells()
            && grid.couldBeSquare(grid.width(), input.sample())
            && isPlainlySquare(grid)
        ? ofCells(rows, new MatrixShape.Margin(1, -1, 0), input)
        : Optional.empty();
  }

  private static Optional<MatrixShape> ofCells(
      Excerpt rows, MatrixShape.Margin margin, Input input) {
    Grid grid = new Grid(rows, margin.firstCell());
    int width = grid.width();
    // Without its diagonal, nothing shows where the rows of a ragged triangle belong.
    boolean ragged = !rows.all(row -> row.width() == rows.greatestWidth());
    if (width < 1 || (ragged && !grid.hasPlainDiagonal() && !grid.isSymmetric())) {
      return Optional.empty();
    }

    boolean plainly = grid.couldBeSquare(width, input.sample()) && isPlainlySquare(grid);
    List<String> numbers = IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList();
    return plainly || (input.formatChosen() && margin.name() < 0)
        ? Optional.of(new MatrixShape(numbers, rows, rowsOf(grid, width, input), margin))
        : Optional.empty();
  }

  private static Optional<MatrixShape> namedByTop(Excerpt.Row top, Excerpt body, Input input) {
    Grid grid = new Grid(body, 0);
    if (top.cell(0).isEmpty()
        || body.size() == 0
        || grid.width() > top.width()
        || !grid.hasOnlyCells()
        || !Grid.isDistinct(top.cells())) {
      return Optional.empty();
    }
    boolean square = grid.couldBeSquare(top.width(), input.sample());
    Values first = new Values(body.column(0));
    boolean fits =
        input.formatChosen()
            ? square || !first.neverRepeats() || first.isMeasurement()
            : square
                && top.width() > 2
                && !Grid.hasUsualName(top)
                && (grid.isLikeAdjacency() || isPlainlySquare(grid));
    return fits
        ? Optional.of(
            new MatrixShape(
                top.cells(), body, rowsOf(grid, top.width(), input), MatrixShape.Margin.NONE))
        : Optional.empty();
  }

  /** A square that was cut off must be refused, and not pass for a rectangle. */
  private static MatrixShape.Rows rowsOf(Grid grid, int width, Input input) {
    return grid.couldBeSquare(width, input.sample())
            || (grid.rows().size() > 2 && grid.isSymmetric())
        ? MatrixShape.Rows.UNLABELLED
        : MatrixShape.Rows.OTHER_COUNT;
  }

  /** No list of edges is symmetric by chance, and none has measurements for names. */
  private static boolean isPlainlySquare(Grid grid) {
    boolean telling =
        grid.width() >= TELLING_WIDTH
            || (grid.rows().size() > 1
                && new Values(grid.rows().column(grid.firstCell())).hasFraction());
    return telling && grid.isSymmetric();
  }
}
