package org.negdsd.internal.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One row, as ranges of bytes. It is filled anew for each row, so that reading makes no objects. A
 * byte that is no digit follows each cell.
 */
public class Cells {
  private static final byte QUOTED = 1;
  private static final byte VERTEX = 2;

  /** Text that a program gave, which is as literal as a quoted cell but doubles no quotes. */
  private static final byte TEXT = 3;

  private static final byte NUMBER = 4;
  private static final byte[] DIGIT = {'0'};
  private static final int MAX_DIGITS = 18;

  byte[] bytes = new byte[0];
  int[] from = new int[8];
  int[] to = new int[8];
  int count;
  private byte[] sorts = new byte[8];
  private double[] numbers = new double[0];
  private final ByteArrayList own = new ByteArrayList();

  /** The number of cells. */
  public final int count() {
    return count;
  }

  public final byte[] bytes() {
    return bytes;
  }

  public final int from(int cell) {
    return from[cell];
  }

  public final int to(int cell) {
    return to[cell];
  }

  public final boolean isEmpty(int cell) {
    return cell >= count || from[cell] == to[cell];
  }

  public final boolean isQuoted(int cell) {
    return sorts[cell] == QUOTED;
  }

  /** Whether the cell is meant as it stands, so that NA is a name. */
  public final boolean isLiteral(int cell) {
    return sorts[cell] == QUOTED || sorts[cell] == TEXT;
  }

  /** The value of a cell, or NaN if it is no number. */
  public final double number(int cell, Numbers parser) {
    return sorts[cell] == NUMBER ? numbers[cell] : parser.parse(bytes, from[cell], to[cell]);
  }

  /** The number that {@link #addVertex} gave this cell, or -1. */
  public final int vertex(int cell) {
    return sorts[cell] == VERTEX ? from[cell] : -1;
  }

  /** Whether the cell is empty, or holds one of the usual marks for a missing value. */
  public final boolean isMissing(int cell) {
    return isEmpty(cell)
        || (sorts[cell] != VERTEX && Text.marksMissing(bytes, from[cell], to[cell]));
  }

  /** Whether two cells have the same bytes. */
  public final boolean isSame(int cell, int other) {
    return Arrays.equals(bytes, from[cell], to[cell], bytes, from[other], to[other]);
  }

  /** The same for cells with the same bytes. */
  public final int hash(int cell) {
    if (isEmpty(cell)) {
      return 0;
    }
    long hash = 0;
    for (int i = from[cell]; i < to[cell]; i++) {
      hash = 257 * hash + bytes[i];
    }
    return (int) HashCommon.mix(hash);
  }

  /** The cell as a whole number that fits a long, or -1. */
  public final long wholeNumber(int cell) {
    long value = to[cell] - from[cell] > MAX_DIGITS ? -1 : 0;
    for (int i = from[cell]; i < to[cell] && value >= 0; i++) {
      value = bytes[i] >= '0' && bytes[i] <= '9' ? 10 * value + bytes[i] - '0' : -1;
    }
    return value;
  }

  /** Appends the cell, with doubled quotes made single. */
  public final void copy(int cell, ByteArrayList into) {
    if (!isQuoted(cell)) {
      into.addElements(into.size(), bytes, from[cell], to[cell] - from[cell]);
      return;
    }
    for (int i = from[cell]; i < to[cell]; i += bytes[i] == '"' ? 2 : 1) {
      into.add(bytes[i]);
    }
  }

  /** Not for a cell that is a vertex's number. */
  public final String text(int cell) {
    if (isEmpty(cell)) {
      return "";
    }
    String text =
        sorts[cell] == NUMBER
            ? Double.toString(numbers[cell])
            : Text.of(bytes, from[cell], to[cell]);
    return isQuoted(cell) ? text.replace("\"\"", "\"") : text;
  }

  public final List<String> texts() {
    String[] texts = new String[count];
    for (int cell = 0; cell < count; cell++) {
      texts[cell] = text(cell);
    }
    return List.of(texts);
  }

  /** Starts a row whose cells are picked from another row, without a copy. */
  public final Cells pickFrom(Cells other) {
    bytes = other.bytes;
    count = 0;
    return this;
  }

  /** Appends a cell of the row that {@link #pickFrom} named; an empty one if it has none there. */
  public final Cells pick(Cells other, int cell) {
    boolean empty = other.isEmpty(cell);
    set(
        count++,
        empty ? 0 : other.from[cell],
        empty ? 0 : other.to[cell],
        !empty && other.isQuoted(cell));
    return this;
  }

  /** Appends a vertex that the table has declared, by its place among those. */
  public final Cells addVertex(int place) {
    set(count, place, place + 1, false);
    sorts[count++] = VERTEX;
    return this;
  }

  /** Starts a row that holds its own bytes. */
  public final Cells clear() {
    own.clear();
    count = 0;
    return this;
  }

  /** Appends a copy of a cell to a row that {@link #clear} started. */
  public final Cells add(Cells other, int cell) {
    return other.isEmpty(cell)
        ? add(other.bytes, 0, 0, false)
        : add(other.bytes, other.from[cell], other.to[cell], other.isQuoted(cell));
  }

  /** Appends bytes that {@link Text#raw} has turned into a string. */
  public final Cells addRaw(String raw) {
    return add(raw.getBytes(ISO_8859_1), 0, raw.length(), false);
  }

  /** Appends text as it stands to a row that {@link #clear} started. */
  public final void addText(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    add(utf8, 0, utf8.length, false);
    sorts[count - 1] = TEXT;
  }

  /** Appends a cell that only {@link #number} and {@link #text} can read. */
  public final void addNumber(double value) {
    add(DIGIT, 0, 1, false);
    numbers = numbers.length < count ? Arrays.copyOf(numbers, 2 * count) : numbers;
    numbers[count - 1] = value;
    sorts[count - 1] = NUMBER;
  }

  private Cells add(byte[] source, int start, int end, boolean quoted) {
    set(count++, own.size(), own.size() + end - start, quoted);
    own.addElements(own.size(), source, start, end - start);
    own.add((byte) '\n');
    bytes = own.elements();
    return this;
  }

  final void set(int cell, int start, int end, boolean quoted) {
    if (cell == from.length) {
      from = Arrays.copyOf(from, 2 * cell);
      to = Arrays.copyOf(to, 2 * cell);
      sorts = Arrays.copyOf(sorts, 2 * cell);
    }
    from[cell] = start;
    to[cell] = end;
    sorts[cell] = quoted ? QUOTED : 0;
  }
}
