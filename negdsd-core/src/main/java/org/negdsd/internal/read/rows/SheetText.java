package org.negdsd.internal.read.rows;

import static com.google.common.base.Preconditions.checkNotNull;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Calendar;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.table.Typed;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.shared.Vertices;

/**
 * Rows without a header as tab-separated text, a line for each, so that titles, headers and
 * matrices are found in them as they are in a file.
 */
public final class SheetText extends InputStream {
  private static final int CHUNK = 1 << 14;
  private static final CharMatcher CONTROL = CharMatcher.inRange('\0', '\37');

  /** A control character in a name goes through the text as one of these, which no script uses. */
  private static final char FIRST_STAND_IN = '\uf700';

  private static final CharMatcher STAND_IN =
      CharMatcher.inRange(FIRST_STAND_IN, (char) (FIRST_STAND_IN + ' ' - 1));

  private final Iterator<? extends List<?>> rows;
  private final boolean decimalComma;
  private final boolean needsTimes;
  private boolean escaped;
  private ByteArrayInputStream chunk = new ByteArrayInputStream(new byte[0]);

  public SheetText(Iterator<? extends List<?>> rows, ReadOptions options) {
    this.rows = rows;
    decimalComma = Objects.equals(options.decimalMark, ',');
    needsTimes = options.needsTimes();
  }

  /** The options under which this text is read. */
  public static ReadOptions options(ReadOptions given) {
    ReadOptions options = given.copy();
    options.charset = UTF_8;
    options.delimiter = '\t';
    options.quotes = true;
    options.comments = given.comments == null ? "" : given.comments;
    options.counts = Boolean.TRUE.equals(given.counts);

    options.sheet = true;
    return options;
  }

  @Override
  public int read() {
    return fill() ? chunk.read() : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    return length == 0 ? 0 : fill() ? chunk.read(into, offset, length) : -1;
  }

  private boolean fill() {
    if (chunk.available() == 0) {
      StringBuilder text = new StringBuilder();
      while (text.length() < CHUNK && rows.hasNext()) {
        for (Object cell : checkNotNull(rows.next(), "a row is null")) {
          text.append(field(cell)).append('\t');
        }
        text.append('\n');
      }
      chunk = new ByteArrayInputStream(text.toString().getBytes(UTF_8));
    }
    return chunk.available() > 0;
  }

  private String field(@Nullable Object cell) {
    boolean time = needsTimes && (cell instanceof Date || cell instanceof Calendar);
    String text = withStandIns(time ? Typed.time(cell) : Typed.name(cell));
    if (cell instanceof Number) {
      return decimalComma ? text.replace('.', ',') : text;
    }
    return text.indexOf('"') < 0 ? text : '"' + text.strip().replace("\"", "\"\"") + '"';
  }

  private String withStandIns(String cell) {
    if (CONTROL.matchesNoneOf(cell)) {
      return cell;
    }
    String inner = cell.trim();
    String spaced = CONTROL.replaceFrom(inner, ' ');
    escaped |= !spaced.equals(inner);
    return Numbers.isNumber(spaced) ? spaced : shift(inner, CONTROL, FIRST_STAND_IN);
  }

  private static String shift(String text, CharMatcher which, int distance) {
    StringBuilder shifted = new StringBuilder();
    text.chars().forEach(c -> shifted.append((char) (which.matches((char) c) ? c + distance : c)));
    return shifted.toString();
  }

  /** A cell with the control characters that it had in its sheet. */
  public static String original(String cell) {
    return STAND_IN.matchesNoneOf(cell) ? cell : shift(cell, STAND_IN, -FIRST_STAND_IN);
  }

  /** The name that {@link #restore} has made of a cell, among all that it has made. */
  public static String restored(String cell, List<String> names) {
    return STAND_IN.matchesNoneOf(cell) || names.contains(original(cell))
        ? original(cell)
        : STAND_IN.replaceFrom(cell, ' ');
  }

  /** A line break in a name becomes a blank, unless the name would then be another vertex's. */
  public Vertices<String> restore(Vertices<String> names) {
    if (!escaped) {
      return names;
    }
    Multiset<String> spaced =
        HashMultiset.create(Lists.transform(names, name -> STAND_IN.replaceFrom(name, ' ')));
    return Vertices.copyOf(
        names.stream()
            .map(
                name -> {
                  String plain = STAND_IN.replaceFrom(name, ' ');
                  return spaced.count(plain) == 1 ? plain : shift(name, STAND_IN, -FIRST_STAND_IN);
                })
            .toList());
  }
}
