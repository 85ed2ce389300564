package org.negdsd.examples.input;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.base.Throwables;
import com.google.common.collect.AbstractIterator;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Formulas;

/**
 * The rows of a sheet as lists of values. Empty rows are there too, so that messages have the
 * sheet's numbers.
 */
final class SheetRows extends AbstractIterator<List<?>> {
  private static final int MAX_ROWS = 1 << 20;

  /** A spreadsheet keeps 15 digits. */
  private static final double ROUNDED = 1e15;

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** Quoted text, brackets and escaped characters, which say nothing about the sort of a format. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");

  private final Sheet sheet;
  private final String label;
  private final FormulaSurvey formulas;
  private final Phonetics phonetics;
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private @Nullable Iterator<Row> rows;
  private @Nullable Row pending;
  private @Nullable String firstZeroFormula;
  private int given;
  private int hidden;

  SheetRows(Sheet sheet, String label, ArchiveCheck.Seen seen) {
    formulas = seen.formulas();
    phonetics = seen.phonetics();
    this.sheet = sheet;
    this.label = label;
  }

  /** The address of the first formula whose result is 0, if there was one. */
  Optional<String> firstZeroFormula() {
    return Optional.ofNullable(firstZeroFormula);
  }

  int hidden() {
    return hidden;
  }

  static IllegalArgumentException damaged(String label, Exception cause) {
    Throwable root = Throwables.getRootCause(cause);
    return new IllegalArgumentException(
        label
            + ": the workbook is damaged, or in a form that is not read"
            + (root.getMessage() == null || root instanceof NullPointerException
                ? ""
                : ": " + root.getMessage()),
        cause);
  }

  @Override
  protected @Nullable List<?> computeNext() {
    Row row = pending == null ? fetch() : pending;
    if (row == null) {
      return endOfData();
    }
    checkArgument(
        row.getRowNum() <= MAX_ROWS,
        "%s: the workbook is damaged: a row lies beyond the last",
        label);
    pending = ++given < row.getRowNum() ? row : null;
    if (pending != null) {
      return List.of();
    }
    List<@Nullable Object> cells = new ArrayList<>();
    row.forEach(cell -> cells.add(cell == null ? null : value(cell)));
    while (!cells.isEmpty() && cells.get(cells.size() - 1) == null) {
      cells.remove(cells.size() - 1);
    }
    hidden += row.isHidden() && !cells.isEmpty() ? 1 : 0;
    return cells;
  }

  /**
   * The library lets any sort of exception out of a damaged sheet. Closing the workbook closes the
   * stream.
   */
  @SuppressWarnings("StreamResourceLeak")
  private @Nullable Row fetch() {
    try {
      rows = rows == null ? sheet.openStream().iterator() : rows;
      return rows.hasNext() ? rows.next() : null;
    } catch (IOException | RuntimeException e) {
      throw damaged(label + ", row " + (given + 1), e);
    }
  }

  private @Nullable Object value(Cell cell) {
    Object value = cell.getValue();
    if (cell.getType() == CellType.FORMULA && formulas.isNoResult(cell.getRawValue())) {
      // The reader refuses this where it needs the cell.
      return Formulas.withoutResult(cell.getAddress().toString());
    }
    if (cell.getType() == CellType.FORMULA
        && firstZeroFormula == null
        && "0".equals(cell.getRawValue())) {
      firstZeroFormula = cell.getAddress().toString();
    }
    if (value instanceof BigDecimal exact) {
      return number(cell, exact);
    }
    String text = value == null ? "" : phonetics.without(value.toString());
    if (cell.getType() == CellType.ERROR
        || (cell.getType() == CellType.FORMULA && text.matches("#[A-Z/0_]+[!?]"))) {
      return "#N/A";
    }
    if (text.contains("_x")) {
      text =
          ESCAPE
              .matcher(text)
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(code.group(1), 16))));
    }
    return text.isEmpty() ? null : text;
  }

  private Object number(Cell cell, BigDecimal exact) {
    double number = exact.doubleValue();
    if (isDate(cell) && number >= 0 && number < 3e6) {
      LocalDateTime date = cell.asDate();
      // A time of day alone is a fraction of the day before the first.
      return number < 1
          ? date.toLocalTime().toString()
          : date.toString().replaceFirst("T00:00$", "");
    }
    // In this form, the reader warns if the number serves as a name.
    return Math.abs(number) < ROUNDED ? number : Double.toString(number).replace("E", "E+");
  }

  /** Days since 1900 must not pass for a weight. A duration, with its hours in brackets, may. */
  private boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = Strings.nullToEmpty(cell.getDataFormatString());
    return (id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)))
        || dateFormats.computeIfAbsent(format, SheetRows::isDateFormat);
  }

  /** A format with places for digits is a number's, whatever letters its currency has. */
  private static boolean isDateFormat(String format) {
    String code =
        LITERALS.matcher(Ascii.toLowerCase(format)).replaceAll("").replaceAll("s\\.0+", "s");
    return code.matches("(?s).*([ydhs]|mmm).*")
        && !code.matches("(?s).*([#0?]|general|standard).*")
        && !format.matches("(?i).*\\[[hms]+].*|mm:?ss.*");
  }
}
