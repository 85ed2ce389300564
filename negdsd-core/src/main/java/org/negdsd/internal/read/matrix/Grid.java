package org.negdsd.internal.read.matrix;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Sample;
import org.negdsd.internal.read.text.Text;

/** The sampled cells of what may be a matrix, from some column on. */
public record Grid(Excerpt rows, int firstCell) {
  private static final double NOISE = 1e-6;

  /** Whether the text is a number, or a mark for none. */
  public static boolean isCell(String text) {
    return Text.isMissing(text) || Numbers.isNumber(text);
  }

  static boolean isDistinct(List<String> labels) {
    return new HashSet<>(labels).size() == labels.size();
  }

  /** Whether a label is a name such as "weight". "Gene1" is the label of a column too. */
  static boolean hasUsualName(Excerpt.Row top) {
    return top.cells().stream()
        .anyMatch(
            name ->
                name.length() > 1
                    && !Character.isDigit(name.charAt(name.length() - 1))
                    && new ColumnName(name).isUsual());
  }

  int width() {
    return rows.greatestWidth() - firstCell;
  }

  String text(int row, int column) {
    return rows.row(row).cell(firstCell + column);
  }

  /** NaN where the cell is missing. */
  double value(int row, int column) {
    return Numbers.valueOf(text(row, column));
  }

  Values values() {
    return new Values(
        rows.rows().stream().flatMap(row -> row.cells().stream().skip(firstCell)).toList());
  }

  boolean hasOnlyCells() {
    return rows.all(row -> row.isAllFrom(firstCell, Grid::isCell));
  }

  /** Whether the rows are as many as the columns, as far as the sample can tell. */
  boolean couldBeSquare(int columns, Sample sample) {
    return rows.size() == columns || (rows.size() < columns && !sample.isWhole());
  }

  /** Whether the square in the upper left corner is its own mirror image. */
  boolean isSymmetric() {
    for (int i = 0; i < Math.min(rows.size(), width()); i++) {
      for (int j = 0; j < i; j++) {
        if (!agree(value(i, j), value(j, i))) {
          return false;
        }
      }
    }
    return true;
  }

  boolean hasDiagonalOf(double value) {
    return IntStream.range(0, Math.min(rows.size(), width()))
        .allMatch(i -> agree(value(i, i), value));
  }

  /** Whether the diagonal is what a vertex has with itself: 0, 1 or nothing. */
  boolean hasPlainDiagonal() {
    return hasDiagonalOf(0) || hasDiagonalOf(1) || hasDiagonalOf(Double.NaN);
  }

  /** Whether the diagonal is plain, and the cells are symmetric or only signs. */
  boolean isLikeAdjacency() {
    return hasPlainDiagonal() && (isSymmetric() || isOnlySigns());
  }

  boolean isOnlySigns() {
    Values values = values();
    return values.isWithin(-1, 1) && !values.hasFraction();
  }

  private static boolean agree(double a, double b) {
    return Double.compare(a, b) == 0 || Math.abs(a - b) < NOISE * Math.max(1, Math.abs(a));
  }
}
