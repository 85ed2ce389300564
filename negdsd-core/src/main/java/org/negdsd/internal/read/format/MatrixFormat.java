package org.negdsd.internal.read.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.negdsd.internal.read.Cures;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.MatrixShape;
import org.negdsd.internal.read.layout.MatrixShape.Rows;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.layout.TextFormat;
import org.negdsd.internal.read.table.Declared;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.RowSink;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable.Kind;

/** A matrix of weights. Each cell becomes a row of its row, its column and its value. */
public final class MatrixFormat implements TextFormat {
  @Override
  public boolean recognizes(Input input) {
    return !input.options().choosesEnd()
        && !Boolean.FALSE.equals(input.options().header)
        && MatrixShape.find(input).isPresent();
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
              + Cures.BIPARTITE
              + "; if it is a table of edges, "
              + Cures.format("table"));
    }
    if (input.kind() == Kind.MULTILAYER) {
      throw new Refusal("a matrix has no layers; give one file for each layer");
    }
    boolean square = shape.rows() != Rows.OTHER_LABELS && !options.isBipartite();
    if (square) {
      input.remarks().note("ignored the diagonal");
    }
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
        .readers(() -> new Reader(shape, square, options.isBipartite()))
        .build();
  }

  private static String example(MatrixShape shape) {
    Set<String> labels = new HashSet<>(shape.labels());
    return shape.body().column(0).stream()
        .filter(row -> !labels.contains(row))
        .findFirst()
        .map(row -> ": no column is called " + Refusal.quote(row))
        .orElse("");
  }

  private static final class Reader implements LineReader {
    private final Map<String, Integer> places = new HashMap<>();
    private final boolean labelled;
    private final boolean square;
    private final boolean bipartite;
    private final Cells row = new Cells();
    private final Cells numbered = new Cells();
    private int lines;

    Reader(MatrixShape shape, boolean square, boolean bipartite) {
      shape.labels().forEach(label -> places.put(label, places.size()));
      this.labelled = shape.rows() != Rows.UNLABELLED;
      this.square = square;
      this.bipartite = bipartite;
    }

    @Override
    public void read(Cells line, RowSink sink) {
      Cells cells = labelled ? line : numbered(line);
      if (cells.count() > places.size() + 1) {
        throw new Refusal("expected " + places.size() + " cells but found " + (cells.count() - 1));
      }
      int own = bipartite ? -1 : labelled ? places.getOrDefault(cells.text(0), -1) : lines - 1;
      if (square && (own < 0 || own >= places.size())) {
        throw new Refusal(
            "no column belongs to this row; if rows and columns are different things, use "
                + Cures.BIPARTITE);
      }
      if (own < 0) {
        sink.vertex(cells, 0);
      }
      int empty = 0;
      for (int column = 0; column < places.size(); column++) {
        if (column != own && cells.isMissing(column + 1)) {
          empty++;
        } else if (column != own) {
          row.pickFrom(cells);
          sink.row(
              (own < 0 ? row.pick(cells, 0) : row.addVertex(own))
                  .addVertex(column)
                  .pick(cells, column + 1));
        }
      }
      if (empty > 0) {
        sink.count("empty cells", empty);
      }
    }

    private Cells numbered(Cells line) {
      numbered.clear().addRaw(Integer.toString(++lines));
      for (int cell = 0; cell < line.count(); cell++) {
        numbered.add(line, cell);
      }
      return numbered;
    }

    @Override
    public boolean claims(Cells comment) {
      return labelled
          && (places.containsKey(comment.text(0))
              || (!square
                  && comment.count() == places.size() + 1
                  && comment.texts().stream().skip(1).allMatch(MatrixShape::isCell)));
    }

    @Override
    public boolean needsAllLines() {
      return !labelled;
    }
  }
}
