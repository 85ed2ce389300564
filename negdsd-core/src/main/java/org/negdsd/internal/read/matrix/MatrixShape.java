package org.negdsd.internal.read.matrix;

import java.util.List;
import java.util.Optional;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Numbers;

/**
 * The frame of a matrix in a text: the labels of its columns, and the rows of its cells.
 *
 * @param doubts warnings, for a frame that could be another
 */
public record MatrixShape(
    List<String> labels, Excerpt body, Rows rows, Margin margin, List<String> doubts) {
  /** How the rows are known. */
  public enum Rows {
    /** By the labels of the columns. */
    SAME_LABELS,
    OTHER_LABELS,
    /** By their order, which is that of the columns. */
    UNLABELLED,
    /** By their order, and they are not as many as the columns. */
    OTHER_COUNT
  }

  /**
   * What a line holds beside its cells. Columns count from 0, and -1 is none.
   *
   * @param firstCell where the cells start
   * @param key the label that tells which row this is
   * @param name a better name for the row's vertex than its number
   */
  public record Margin(int firstCell, int key, int name) {
    static final Margin NONE = new Margin(0, -1, -1);
    static final Margin ONE_LABEL = new Margin(1, 0, -1);
  }

  MatrixShape(List<String> labels, Excerpt body, Rows rows, Margin margin) {
    this(labels, body, rows, margin, List.of());
  }

  MatrixShape doubting(String warning) {
    return new MatrixShape(labels, body, rows, margin, List.of(warning));
  }

  /** The shape, if the input is a matrix. Once the user says that it is, less evidence will do. */
  public static Optional<MatrixShape> find(Input input) {
    Excerpt all = input.delimited();
    int title = 0;
    while (title < all.size() - 1 && isTitle(all.row(title), all.row(title + 1))) {
      title++;
    }
    Excerpt rows = all.skip(title);
    // Nearly every table of edges leaves here: it is longer than wide, and repeats a source.
    if (rows.size() == 0
        || (!input.formatChosen()
            && rows.size() > rows.greatestWidth() + 1
            && !Grid.isDistinct(rows.skip(1).column(0)))) {
      return Optional.empty();
    }
    if (Boolean.FALSE.equals(input.options().header)) {
      return UnlabelledMatrix.find(rows, input);
    }
    // A corner such as "#OTU ID" makes the labels look like a comment.
    Optional<Excerpt.Row> comment =
        title == 0 ? input.sample().lastComment(all.dialect()) : Optional.empty();
    return comment
        .flatMap(top -> LabelledMatrix.find(top, rows.skipComments(), input))
        .or(() -> LabelledMatrix.find(rows.row(0), rows.skip(1), input))
        .or(() -> UnlabelledMatrix.find(rows, input))
        .or(() -> LabelledMatrix.findInWideFrame(rows, input))
        .or(
            () ->
                comment
                    .filter(
                        top ->
                            top.width() == rows.greatestWidth() && all.dialect().delimiter() != ' ')
                    .flatMap(top -> TwoModeMatrix.find(top, rows.skipComments(), input)))
        .or(() -> TwoModeMatrix.find(rows.row(0), rows.skip(1), input));
  }

  /** A lower triangle starts with one cell too. */
  private static boolean isTitle(Excerpt.Row row, Excerpt.Row next) {
    return row.filled() == 1 && !(Numbers.isNumber(row.cell(0)) && next.width() == 2);
  }
}
