package org.negdsd.internal.read.edges;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.negdsd.internal.read.text.Cells;

/** Remembers what the few different cells of a column mean, so that a row makes no string. */
final class CellMemo {
  private static final int MAX_KNOWN = 16;

  private final int column;
  private final ToDoubleFunction<String> meaning;
  private final byte[][] known = new byte[MAX_KNOWN][];
  private final double[] meanings = new double[MAX_KNOWN];
  private int size;

  CellMemo(int column, ToDoubleFunction<String> meaning) {
    this.column = column;
    this.meaning = meaning;
  }

  int column() {
    return column;
  }

  double of(Cells cells) {
    int from = cells.isEmpty(column) ? 0 : cells.from(column);
    int to = cells.isEmpty(column) ? 0 : cells.to(column);
    for (int i = 0; i < size; i++) {
      if (Arrays.equals(known[i], 0, known[i].length, cells.bytes(), from, to)) {
        return meanings[i];
      }
    }
    double value = meaning.applyAsDouble(cells.text(column));
    if (size < MAX_KNOWN) {
      known[size] = Arrays.copyOfRange(cells.bytes(), from, to);
      meanings[size++] = value;
    }
    return value;
  }
}
