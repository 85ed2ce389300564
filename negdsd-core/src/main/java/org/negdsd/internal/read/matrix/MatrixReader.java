package org.negdsd.internal.read.matrix;

import java.util.List;
import java.util.Map;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.RowSink;
import org.negdsd.internal.read.text.Cells;

/** Turns each line of a matrix into a row for each of its cells. */
public final class MatrixReader implements LineReader {
  private final List<String> labels;
  private final LabelIndex index;
  private final MatrixShape.Margin margin;
  private final boolean square;
  private final boolean apart;
  private final boolean lowerOnly;
  private final boolean upperOnly;
  private final Map<String, String> names;
  private final Cells row = new Cells();
  private final Cells numbered = new Cells();
  private int lines;

  /** Puts the names that the margin has for the labels into the map, which all readers share. */
  public MatrixReader(
      MatrixShape shape,
      boolean square,
      boolean apart,
      ReadOptions options,
      Map<String, String> names) {
    labels = shape.labels();
    index = new LabelIndex(labels);
    margin = shape.margin();
    this.square = square;
    this.apart = apart;
    lowerOnly = options.lowerOnly;
    upperOnly = options.upperOnly;
    this.names = names;
  }

  @Override
  public void read(Cells line, RowSink sink) {
    int end = Math.max(margin.firstCell() + labels.size(), margin.key() + 1);
    if (line.count() > end) {
      throw new Refusal(
          "expected " + labels.size() + " cells but found " + (labels.size() + line.count() - end));
    }
    int own = own(line);
    if (margin.name() >= 0 && own >= 0 && !line.isEmpty(margin.name())) {
      names.put(labels.get(own), line.text(margin.name()));
    }
    // A row without a label is known by its number, which goes after its cells.
    boolean counted = own < 0 && margin.key() < 0;
    Cells cells = counted ? withNumber(line, end) : line;
    int key = counted ? end : margin.key();
    if (own < 0) {
      sink.vertex(cells, key);
    }
    int from = upperOnly ? own : 0;
    int to = lowerOnly ? own : labels.size();
    int empty = 0;
    for (int column = from; column < to; column++) {
      int cell = margin.firstCell() + column;
      if (column != own && cells.isMissing(cell)) {
        empty++;
      } else if (column != own) {
        row.pickFrom(cells);
        sink.row(
            (own < 0 ? row.pick(cells, key) : row.addVertex(own))
                .addVertex(column)
                .pick(cells, cell));
      }
    }
    if (empty > 0) {
      sink.count("empty cells", empty);
    }
  }

  /** The column that stands for this line's vertex, or -1. */
  private int own(Cells line) {
    lines++;
    if (apart) {
      return -1;
    }
    int own = margin.key() < 0 ? lines - 1 : index.place(line.text(margin.key()));
    if (square && (own < 0 || own >= labels.size())) {
      throw new Refusal(
          "no column belongs to this row; if rows and columns are different things, use "
              + Cure.BIPARTITE);
    }
    // With other labels down the side, a row is a column only if it is spelled so.
    return square || (own >= 0 && labels.get(own).equals(line.text(margin.key()))) ? own : -1;
  }

  private Cells withNumber(Cells line, int end) {
    numbered.clear();
    for (int cell = 0; cell < end; cell++) {
      numbered.add(line, cell);
    }
    return numbered.addRaw(Integer.toString(lines));
  }

  @Override
  public boolean claims(Cells comment) {
    return margin.key() == 0
        && (labels.contains(comment.text(0))
            || (comment.count() == margin.firstCell() + labels.size()
                && (!square || index.place(comment.text(0)) >= 0)
                && comment.texts().stream().skip(margin.firstCell()).allMatch(Grid::isCell)));
  }

  @Override
  public boolean needsAllLines() {
    return margin.key() < 0;
  }
}
