package org.negdsd.internal.read.edges;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.Refusal;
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

  /** The bits of all ends but those of the first row. */
  private int laterCodes;

  private final ByteArrayList text = new ByteArrayList();
  private final IntArrayList textEnds = new IntArrayList();

  private int[] textHashes = new int[0];
  private int[] textIds = new int[0];

  Batch(Columns columns) {
    rows = new RowStore(columns);
  }

  void clear() {
    rows.size = 0;
    laterCodes = 0;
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
    laterCodes |= (source | target) & (-rows.size >> 31);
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
                + Cure.NO_QUOTES);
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

  /** Does what needs no turn at the table: any thread may hash texts while another adds names. */
  void prepare(NameTable names) {

    if (textHashes.length < textEnds.size()) {
      textHashes = new int[textEnds.elements().length];
      textIds = new int[textHashes.length];
    }
    for (int i = 0; i < textEnds.size(); i++) {
      textHashes[i] = names.hash(text.elements(), textStart(i), textEnds.getInt(i));
    }
  }

  /** A bound on the ends from row 0 or 1 on if all are small numbers, and otherwise -1. */
  int boundOnNumbers(int from) {
    int bits = laterCodes | (from == 0 && rows.size > 0 ? rows.source[0] | rows.target[0] : 0);
    return bits >= 0 && bits < NameTable.SMALL ? bits : -1;
  }

  /** Looks up the texts that the table knows already. No other thread may be adding names. */
  void findTexts(NameTable names) {
    names.findAll(text.elements(), textEnds.elements(), textHashes, textEnds.size(), textIds);
  }

  int vertex(int code, NameTable names) {
    if (code >= NameTable.SMALL) {
      return code - NameTable.SMALL;
    }
    return code < 0 && textIds[~code] >= 0 ? textIds[~code] : resolve(code, names);
  }

  /** The name that a code stands for, which is no declared vertex. */
  byte[] bytes(int code) {
    return code >= 0
        ? Integer.toString(code).getBytes(ISO_8859_1)
        : Arrays.copyOfRange(text.elements(), textStart(~code), textEnds.getInt(~code));
  }

  private int textStart(int i) {
    return i == 0 ? 0 : textEnds.getInt(i - 1);
  }

  /** The id of a code in the table, which takes the name in if it is new. */
  int resolve(int code, NameTable names) {
    if (code >= 0) {
      return names.intern(code);
    }
    return names.intern(text.elements(), textStart(~code), textEnds.getInt(~code));
  }
}
