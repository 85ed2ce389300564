package org.negdsd.io;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one block. A name is a code: the number itself if it is a small one written plainly,
 * and otherwise ~i for the i-th text of this batch.
 */
final class Batch {
  /** The target of a row that only declares its source. */
  static final int NO_TARGET = Integer.MAX_VALUE;

  final RowStore rows;
  final ByteArrayList text = new ByteArrayList();
  final IntArrayList textEnds = new IntArrayList();
  int lines;
  int comments;
  int blankCells;
  int matrixRows;

  /** The sum of the sizes of the finite numbers. */
  double magnitude;

  /** A comment that looks like an edge, if there is one. */
  @Nullable String doubtfulComment;

  /** What is wrong with the line after the last one counted, if anything is. */
  @Nullable String fault;

  private int[] sourceIds = new int[0];
  private int[] targetIds = new int[0];

  Batch(Layout layout) {
    rows = new RowStore(layout);
  }

  void clear() {
    rows.size = 0;
    text.clear();
    textEnds.clear();
    lines = 0;
    comments = 0;
    blankCells = 0;
    matrixRows = 0;
    magnitude = 0;
    doubtfulComment = null;
    fault = null;
  }

  /** Appends a row, and returns its place. */
  int add(int source, int target) {
    if (rows.size == rows.source.length) {
      rows.reserve(rows.size + 1L, 2L * rows.size);
    }
    rows.source[rows.size] = source;
    rows.target[rows.size] = target;
    return rows.size++;
  }

  /** The code of the name that has just been appended to the text, from this place on. */
  int endName(int from) {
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
      sourceIds[row] = source < 0 ? -1 : names.peek(source);
      targetIds[row] = target < 0 || target == NO_TARGET ? -1 : names.peek(target);
    }
  }

  int source(int row, NameTable names) {
    return sourceIds[row] >= 0 ? sourceIds[row] : resolve(rows.source[row], names);
  }

  int target(int row, NameTable names) {
    return targetIds[row] >= 0 ? targetIds[row] : resolve(rows.target[row], names);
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
