package org.negdsd.internal.read.format;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.layout.TextFormat;
import org.negdsd.internal.read.matrix.MatrixReader;
import org.negdsd.internal.read.matrix.MatrixShape;
import org.negdsd.internal.read.matrix.MatrixShape.Rows;
import org.negdsd.internal.read.matrix.Square;
import org.negdsd.internal.read.table.Declared;
import org.negdsd.internal.read.table.Labels;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable.Kind;

/** A matrix of weights. Each cell becomes a row of its row, its column and its value. */
public final class MatrixFormat implements TextFormat {
  @Override
  public boolean recognizes(Input input) {
    return !input.options().choosesEnd() && MatrixShape.find(input.quietly()).isPresent();
  }

  @Override
  public TextTable open(Input input) {
    MatrixShape shape =
        MatrixShape.find(input)
            .orElseThrow(
                () ->
                    new Refusal(
                        "a matrix needs a number, or a mark for none, in each cell, and distinct"
                            + " labels if it has any"));
    ReadOptions options = input.options();
    if (shape.rows() == Rows.OTHER_LABELS && options.bipartite == null) {
      throw new Refusal(
          "this looks like a matrix, but its rows and columns do not have the same labels"
              + example(shape)
              + "; if they are the same things, spell them alike; if they are different things, use"
              + " "
              + Cure.BIPARTITE
              + "; if it is a table of edges, "
              + Cure.FORMAT.is("table")
              + "; "
              + Cure.CORRELATE_FIRST);
    }
    if (input.kind() == Kind.MULTILAYER) {
      throw new Refusal("a matrix has no layers; give one file for each layer");
    }
    boolean apart =
        options.bipartite == null ? shape.rows() == Rows.OTHER_COUNT : options.bipartite;
    boolean square = shape.rows() != Rows.OTHER_LABELS && !apart;
    remark(shape, square, input);
    Map<String, String> names = new ConcurrentHashMap<>();
    return new TableBuilder(
            input,
            square
                ? (shape.rows() == Rows.SAME_LABELS ? "labelled " : "") + "square matrix"
                : "matrix",
            shape.body())
        .header(List.of("row", "column", "cell"))
        .ends(0, 1)
        .fix(Column.WEIGHT, 2)
        .fix(Column.PROBABILITY, 2)
        .vertices(shape.labels())
        .declare(
            square
                ? new Declared(
                    Declared.Origin.LABELS,
                    Declared.UNKNOWN,
                    shape.labels().size(),
                    Declared.UNKNOWN)
                : Declared.NOTHING)
        .with(Table.Trait.MATRIX_CELLS)
        .with(Table.Trait.ROWS_AND_COLUMNS)
        .with(Table.Trait.BIPARTITE, apart)
        .readers(() -> new MatrixReader(shape, square, apart, options, names))
        .labels(
            (ids, layers) ->
                names.isEmpty()
                    ? ids
                    : Labels.ifDistinct(
                        ids,
                        id -> names.getOrDefault(id, id),
                        "vertices",
                        "column " + (shape.margin().name() + 1),
                        input.remarks()))
        .build();
  }

  private static void remark(MatrixShape shape, boolean square, Input input) {
    ReadOptions options = input.options();
    Remarks remarks = input.remarks();
    shape.doubts().forEach(remarks::warn);
    MatrixShape.Margin margin = shape.margin();
    remarks.note(
        "further columns of labels, which were ignored",
        margin.firstCell()
            - IntStream.of(margin.key(), margin.name()).filter(column -> column >= 0).count());
    boolean half = options.lowerOnly || options.upperOnly;
    if (half && !square) {
      throw new Refusal("a triangle was chosen, but only a square matrix has one");
    }
    if (square) {
      remarks.note(
          half
              ? "read only the " + (options.lowerOnly ? "lower" : "upper") + " triangle"
              : "ignored the diagonal");
    }
    if (square && !half && !options.sumRepeats && !options.firstOfRepeats) {
      new Square(shape).doubtTriangles(remarks);
    }
  }

  private static String example(MatrixShape shape) {
    Set<String> labels = new HashSet<>(shape.labels());
    return shape.body().column(shape.margin().key()).stream()
        .filter(row -> !labels.contains(row))
        .findFirst()
        .map(row -> ": no column is called " + Quoting.quote(row))
        .orElse("");
  }
}
