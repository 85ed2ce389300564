package org.negdsd.internal.read.edges;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.Cures;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.columns.Columns;
import org.negdsd.internal.read.store.NameTable;
import org.negdsd.internal.read.store.RowStore;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.internal.read.text.Fields;
import org.negdsd.internal.run.Workers;

/**
 * The edges of one block. A name is a code: the number itself if it is a small one written plainly,
 * {@code SMALL + i} for the i-th vertex that the table declares, and otherwise ~i for the i-th text
 * of this batch.
 */
final class Batch {
  /** The target of a row that only declares its source. */
  static final int NO_TARGET = Integer.MAX_VALUE;

  final RowStore rows;
  Observations seen = new Observations();
  int lines;

  /** Whether the row at hand has a line end inside quotes. */
  boolean spansLines;

  /** What is wrong with the line after the last one counted, if anything is. */
  @Nullable String fault;

  private final ByteArrayList text = new ByteArrayList();
  private final IntArrayList textEnds = new IntArrayList();
  private int[] sourceIds = new int[0];
  private int[] targetIds = new int[0];
  private int[] textHashes = new int[0];
  private int[] textIds = new int[0];

  Batch(Columns columns) {
    rows = new RowStore(columns);
  }

  void clear() {
    rows.size = 0;
    text.clear();
    textEnds.clear();
    seen = new Observations();
    lines = 0;
    fault = null;
  }

  /** Appends a row, and returns its place. */
  int add(int source, int target) {
    if (rows.size == rows.source.length) {
      rows.reserve(rows.size + 1L, 2L * rows.size, Workers.alone());
    }
    rows.source[rows.size] = source;
    rows.target[rows.size] = target;
    return rows.size++;
  }

  /** The code of a cell's name, optionally without an ending ".0". */
  int name(Cells cells, int cell, byte[] prefix, boolean floatId) {
    if (cells.vertex(cell) >= 0) {
      return NameTable.SMALL + cells.vertex(cell);
    }
    int from = text.size();
    text.addElements(from, prefix);
    cells.copy(cell, text);
    for (int i = from; spansLines && i < text.size(); i++) {
      if (Fields.isLineEnd(text.getByte(i))) {
        throw new Refusal(
            "a quote is not closed on its line, so a name would span lines; if quotes are part of"
                + " the names, use "
                + Cures.NO_QUOTES);
      }
    }
    int end = text.size();
    if (floatId && end - from > 2 && text.getByte(end - 2) == '.' && text.getByte(end - 1) == '0') {
      text.size(end - 2);
    }
    int number = NameTable.smallNumber(text.elements(), from, text.size());
    if (number >= 0) {
      text.size(from);
      return number;
    }
    textEnds.add(text.size());
    return ~(textEnds.size() - 1);
  }

  /**
   * Looks up the small numbers that the table knows already. The loop has no branch that depends on
   * the table, so its cache misses overlap.
   */
  void peek(NameTable names) {
    if (sourceIds.length < rows.size) {
      sourceIds = new int[rows.source.length];
      targetIds = new int[rows.source.length];
    }
    for (int row = 0; row < rows.size; row++) {
      int source = rows.source[row];
      int target = rows.target[row];
      sourceIds[row] = peek(source, names);
      targetIds[row] = peek(target, names);
    }
    if (textHashes.length < textEnds.size()) {
      textHashes = new int[textEnds.elements().length];
      textIds = new int[textHashes.length];
    }
    for (int i = 0; i < textEnds.size(); i++) {
      textHashes[i] =
          names.hash(text.elements(), i == 0 ? 0 : textEnds.getInt(i - 1), textEnds.getInt(i));
    }
  }

  /** Looks up the texts that the table knows already. No other thread may be adding names. */
  void findTexts(NameTable names) {
    names.findAll(text.elements(), textEnds.elements(), textHashes, textEnds.size(), textIds);
  }

  private static int peek(int code, NameTable names) {
    return code < 0 ? -1 : code < NameTable.SMALL ? names.peek(code) : code - NameTable.SMALL;
  }

  int source(int row, NameTable names) {
    return sourceIds[row] >= 0 ? sourceIds[row] : vertex(rows.source[row], names);
  }

  int target(int row, NameTable names) {
    return targetIds[row] >= 0 ? targetIds[row] : vertex(rows.target[row], names);
  }

  private int vertex(int code, NameTable names) {
    return code < 0 && textIds[~code] >= 0 ? textIds[~code] : resolve(code, names);
  }

  /** The id of a code in the table, which takes the name in if it is new. */
  int resolve(int code, NameTable names) {
    if (code >= 0) {
      return names.intern(code);
    }
    return names.intern(
        text.elements(), ~code == 0 ? 0 : textEnds.getInt(~code - 1), textEnds.getInt(~code));
  }
}
