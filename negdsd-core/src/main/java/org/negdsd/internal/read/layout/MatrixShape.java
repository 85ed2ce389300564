package org.negdsd.internal.read.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Excerpt.Row;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;

/** The frame of a matrix in a text: the labels of its columns, and the rows of its cells. */
public record MatrixShape(List<String> labels, Excerpt body, Rows rows) {
  /** How the rows are known. */
  public enum Rows {
    /** By the labels of the columns. */
    SAME_LABELS,
    OTHER_LABELS,
    /** By their order, which is that of the columns. */
    UNLABELLED
  }

  private static final double NOISE = 1e-6;

  /** The shape, if the input is a matrix. Once the user says that it is, less evidence will do. */
  public static Optional<MatrixShape> find(Input input) {
    Excerpt all = input.delimited();
    int title = 0;
    while (title < all.size() - 1 && all.row(title).filled() == 1) {
      title++;
    }
    Excerpt rows = all.skip(title);
    if (rows.size() == 0) {
      return Optional.empty();
    }
    // Nearly every table of edges leaves here: it is longer than wide, and repeats a source.
    if (!input.formatChosen()
        && rows.size() > rows.greatestWidth() + 1
        && !isDistinct(rows.skip(1).column(0))) {
      return Optional.empty();
    }
    // A corner such as "#OTU ID" makes the labels look like a comment.
    Optional<Row> comment =
        title == 0 ? input.sample().lastComment(all.dialect()) : Optional.empty();
    return comment
        .flatMap(top -> withSameLabels(top, rows.skipComments(), input))
        .or(() -> withSameLabels(rows.row(0), rows.skip(1), input))
        .or(() -> withoutRowLabels(rows, input))
        .or(
            () ->
                comment
                    .filter(
                        top ->
                            top.width() == rows.greatestWidth() && all.dialect().delimiter() != ' ')
                    .flatMap(top -> withOtherLabels(top, rows.skipComments(), input)))
        .or(() -> withOtherLabels(rows.row(0), rows.skip(1), input));
  }

  private static Optional<MatrixShape> withSameLabels(Row top, Excerpt body, Input input) {
    // The corner cell may be there or not.
    for (int corner = 1; corner >= 0 && top.width() > 1; corner--) {
      List<String> labels = top.cells().subList(corner, top.width());
      // The sample lacks the rows whose labels start like comments.
      List<String> visible =
          labels.stream()
              .filter(
                  label ->
                      label.isEmpty()
                          || input.options().commentMarks().indexOf(label.charAt(0)) < 0)
              .toList();
      List<String> down = body.column(0);
      boolean complete = down.size() == visible.size();
      boolean inOrder =
          down.size() <= visible.size() && down.equals(visible.subList(0, down.size()));
      boolean shuffled =
          !inOrder
              && isDistinct(down)
              && new HashSet<>(visible).containsAll(down)
              && (complete || !input.sample().isWhole())
              && !Numbers.isNumber(top.cell(0))
              && hasOnlyCells(body, 1);
      boolean plainly = input.formatChosen() || (corner == 1 && top.cell(0).isEmpty());
      if ((inOrder || shuffled)
          && isDistinct(labels)
          && !labels.contains("")
          && (down.size() >= 2 || (plainly && complete && labels.size() >= 2))
          && (plainly || !couldBeEdges(top, corner, body, complete))) {
        return Optional.of(new MatrixShape(labels, body, Rows.SAME_LABELS));
      }
    }
    return Optional.empty();
  }

  /** Edges can start like a small matrix: "1 2 3", "2 3 1", "3 1 2". */
  private static boolean couldBeEdges(Row top, int corner, Excerpt body, boolean complete) {
    int labels = top.width() - corner;
    boolean numbers = top.cells().stream().anyMatch(Numbers::isNumber);
    if (2 * body.row(0).cells().stream().filter(MatrixShape::isCell).count()
            < body.row(0).width() - 1
        || (labels < 3 && (corner == 0 || numbers))) {
      return true;
    }
    boolean framed =
        corner == 1
            ? !Numbers.isNumber(top.cell(0)) || labels > 3
            : body.greatestWidth() > top.width();
    return numbers && labels < 5 && !(complete && framed);
  }

  private static Optional<MatrixShape> withoutRowLabels(Excerpt rows, Input input) {
    Row top = rows.row(0);
    boolean bare =
        top.isAll(MatrixShape::isCell)
            && !Boolean.TRUE.equals(input.options().header)
            && rows.size() != top.width() + 1;
    Excerpt body = bare ? rows : rows.skip(1);
    if ((bare && !input.formatChosen())
        || top.cell(0).isEmpty()
        || body.size() == 0
        || body.greatestWidth() > top.width()
        || !hasOnlyCells(body, 0)) {
      return Optional.empty();
    }
    if (bare) {
      return Optional.of(
          new MatrixShape(
              IntStream.rangeClosed(1, top.width()).mapToObj(Integer::toString).toList(),
              body,
              Rows.UNLABELLED));
    }
    boolean square =
        body.size() == top.width() || (!input.sample().isWhole() && body.size() < top.width());
    return square
            && isDistinct(top.cells())
            && (input.formatChosen()
                || (top.width() > 2 && isLikeAdjacency(body) && !hasUsualName(top)))
        ? Optional.of(new MatrixShape(top.cells(), body, Rows.UNLABELLED))
        : Optional.empty();
  }

  /** Whether rows of numbers have a diagonal of 0 or 1, and are symmetric or only 0 and 1. */
  public static boolean isLikeAdjacency(Excerpt rows) {
    double diagonal = Numbers.valueOf(rows.row(0).cell(0));
    boolean symmetric = true;
    boolean binary = true;
    for (int i = 0; i < rows.size() && (symmetric || binary); i++) {
      if (!(Math.abs(Numbers.valueOf(rows.row(i).cell(i)) - diagonal) < NOISE)) {
        return false;
      }
      for (int j = 0; j < i; j++) {
        double lower = Numbers.valueOf(rows.row(i).cell(j));
        double upper = Numbers.valueOf(rows.row(j).cell(i));
        symmetric &= Math.abs(lower - upper) < NOISE;
        binary &= Math.signum(lower) == lower && Math.signum(upper) == upper;
      }
    }
    return (diagonal == 0 || Math.abs(diagonal - 1) < NOISE) && (symmetric || binary);
  }

  private static Optional<MatrixShape> withOtherLabels(Row top, Excerpt body, Input input) {
    int corner = body.greatestWidth() > top.width() ? 0 : 1;
    if (top.width() <= corner || body.size() == 0 || !isDistinct(body.column(0))) {
      return Optional.empty();
    }
    MatrixShape shape =
        new MatrixShape(top.cells().subList(corner, top.width()), body, Rows.OTHER_LABELS);
    return (input.formatChosen() || shape.isUnlikeEdges(top, input.options()))
            && isDistinct(shape.labels)
            && !shape.labels.contains("")
            && hasOnlyCells(body, 1)
        ? Optional.of(shape)
        : Optional.empty();
  }

  /** A table of edges may have an index too, but then its first numbers are the ids of vertices. */
  private boolean isUnlikeEdges(Row top, ReadOptions options) {
    boolean emptyCorner = labels.size() == top.width() || top.cell(0).isEmpty();
    boolean numbered = top.isAllFrom(1, MatrixShape::isCell);
    boolean headed =
        emptyCorner
            ? labels.size() >= 2
            : labels.size() >= 3 && (!numbered || new ColumnName(top.cell(0)).isOnlyVertexWords());
    if (!headed
        || (labels.size() == top.width() && numbered)
        || Header.hasUsualEnds(top.cells(), options)
        || hasUsualName(top)) {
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

  /** Whether a label is a name such as "weight". "Gene1" is the label of a column too. */
  private static boolean hasUsualName(Row top) {
    return top.cells().stream()
        .anyMatch(
            name ->
                name.length() > 1
                    && !Character.isDigit(name.charAt(name.length() - 1))
                    && new ColumnName(name).isUsual());
  }

  private static boolean hasOnlyCells(Excerpt rows, int fromColumn) {
    return rows.all(row -> row.isAllFrom(fromColumn, MatrixShape::isCell));
  }

  /** Whether the text is a number, or a mark for none. */
  public static boolean isCell(String text) {
    return Text.isMissing(text) || Numbers.isNumber(text);
  }

  private static boolean isDistinct(List<String> labels) {
    return new HashSet<>(labels).size() == labels.size();
  }
}
