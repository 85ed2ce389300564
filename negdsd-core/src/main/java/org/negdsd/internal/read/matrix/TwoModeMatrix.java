package org.negdsd.internal.read.matrix;

import java.util.List;
import java.util.Optional;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.layout.Header;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Numbers;

/** Finds a matrix whose rows have other labels than its columns. */
final class TwoModeMatrix {
  private TwoModeMatrix() {}

  static Optional<MatrixShape> find(Excerpt.Row top, Excerpt body, Input input) {
    // An id and a name may both label the rows.
    boolean twoLabels = body.greatestWidth() > 3 && new Values(body.column(1)).isText();
    int firstCell = twoLabels ? 2 : 1;
    int corner = Math.max(0, firstCell - Math.max(0, body.greatestWidth() - top.width()));
    if (top.width() <= corner || body.size() == 0) {
      return Optional.empty();
    }
    int key = twoLabels && Grid.isDistinct(body.column(1)) ? 1 : 0;
    List<String> labels = top.cells().subList(corner, top.width());
    Grid grid = new Grid(body, firstCell);
    // Two columns of names before numbers are just what a table of edges has.
    boolean unlike =
        twoLabels
            ? top.cell(0).isEmpty() && top.cell(1).isEmpty()
            : isUnlikeEdges(top, labels, grid, input.options());
    return (input.formatChosen() || unlike)
            && Grid.isDistinct(body.column(key))
            && Grid.isDistinct(labels)
            && !labels.contains("")
            && grid.hasOnlyCells()
        ? Optional.of(
            new MatrixShape(
                labels,
                body,
                MatrixShape.Rows.OTHER_LABELS,
                new MatrixShape.Margin(firstCell, key, -1)))
        : Optional.empty();
  }

  /** A table of edges may have an index too, but then its first numbers are the ids of vertices. */
  private static boolean isUnlikeEdges(
      Excerpt.Row top, List<String> labels, Grid grid, ReadOptions options) {
    Excerpt body = grid.rows();
    boolean emptyCorner = labels.size() == top.width() || top.cell(0).isEmpty();
    boolean numbered = top.isAllFrom(1, Grid::isCell);
    boolean headed =
        emptyCorner
            ? labels.size() >= 2
            : labels.size() >= 3 && (!numbered || new ColumnName(top.cell(0)).isOnlyVertexWords());
    if (!headed
        || (labels.size() == top.width() && numbered)
        || Header.hasUsualEnds(top.cells(), options)
        || Grid.hasUsualName(top)
        || (options.bipartite == null
            && !emptyCorner
            && (listsIds(grid) || new Values(body.column(0)).isMeasurement()))) {
      return false;
    }
    Values first = new Values(body.column(1));
    Values second = new Values(body.column(2));
    boolean measured = first.hasFraction() && second.isOnlyNumbers() && !second.isCounts();
    boolean flags = body.size() > 2 && first.isWithin(-1, 1) && second.isWithin(-1, 1);
    long filled =
        body.rows().stream()
            .flatMap(row -> row.cells().stream().skip(1))
            .filter(cell -> !cell.isEmpty() && Numbers.valueOf(cell) != 0)
            .count();
    boolean sparse =
        labels.size() > 3
            && 3 * filled < 2L * body.size() * labels.size()
            && (first.isBlank() || first.distinct().contains("0") || !first.isComplete())
            && !Header.namesEnds(top.cells(), options);
    boolean square = body.size() == labels.size() && !Header.namesEnds(top.cells(), options);
    return measured
        || flags
        || sparse
        || (emptyCorner
            && (square || (options.isBipartite() && new Values(body.column(0)).isText())));
  }

  /** A list of neighbours names each once, and leaves no gap. */
  private static boolean listsIds(Grid grid) {
    return grid.values().isWhole()
        && new Values(grid.rows().column(0)).isCounts()
        && grid.rows().all(row -> Grid.isDistinct(row.cells()) && !row.cells().contains(""));
  }
}
