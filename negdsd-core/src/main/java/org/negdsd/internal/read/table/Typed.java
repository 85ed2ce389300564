package org.negdsd.internal.read.table;

import com.google.common.reflect.TypeToken;
import java.math.BigDecimal;
import java.util.Calendar;
import java.util.Date;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.Refusal;

/** The text of a cell that is an object. Equal numbers of any type have the same text. */
public final class Typed {
  /** From here on a double no longer holds every whole number, and its text shows that. */
  private static final double EXACT = 0x1p53;

  private static final int MAX_PLAIN_SCALE = 100;

  /** By name, since a program that reads no database need not have the module java.sql. */
  private static final ClassValue<Boolean> IS_SQL_ARRAY =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return TypeToken.of(type).getTypes().rawTypes().stream()
              .anyMatch(own -> own.getName().equals("java.sql.Array"));
        }
      };

  private Typed() {}

  /** Empty for a missing value, which NaN is too. */
  public static String text(@Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    if (value instanceof Double || value instanceof Float) {
      return ofFloatingPoint((Number) value);
    }
    if (value instanceof BigDecimal number) {
      BigDecimal bare = number.stripTrailingZeros();
      return Math.abs(bare.scale()) > MAX_PLAIN_SCALE ? bare.toString() : bare.toPlainString();
    }
    if (value instanceof byte[] bytes) {
      return HexFormat.of().formatHex(bytes);
    }
    return value == null ? "" : value.toString();
  }

  /**
   * As {@link #text}, but refuses an object that only its place in memory would tell from others.
   */
  public static String name(@Nullable Object value) {
    String text = text(value);
    if (value != null
        && !(value instanceof String || value instanceof Number)
        && !text.startsWith("{")
        && !text.startsWith("[")
        && IS_SQL_ARRAY.get(value.getClass())) {
      throw new Refusal(
          "this SQL array does not print its elements, so it is no name; give a row for each of its"
              + " elements, as UNNEST does, or cast it to text");
    }
    if (value != null
        && !(value instanceof String)
        && text.indexOf('@') > 0
        && text.equals(value.getClass().getName() + "@" + Integer.toHexString(value.hashCode()))) {
      throw new Refusal(
          "a "
              + value.getClass().getTypeName()
              + " has no text to serve as a name; give a string or a number");
    }
    return text;
  }

  /** As {@link #text}, but in a form that means the same time in any zone and locale. */
  @SuppressWarnings("JavaUtilDate") // The cells are the user's.
  public static String time(@Nullable Object value) {
    if (value instanceof Timed timed) {
      return timed.exact().toString();
    }
    if (value instanceof Calendar calendar) {
      return calendar.toInstant().toString();
    }
    // SQL's subclasses print the fields that they were made from.
    return value instanceof Date date && !Character.isDigit(date.toString().charAt(0))
        ? date.toInstant().toString()
        : text(value).strip();
  }

  /** A cell whose own text depends on the machine's zone, with the time that it stands for. */
  public record Timed(Object cell, Object exact) {
    @Override
    public String toString() {
      return text(cell);
    }
  }

  private static String ofFloatingPoint(Number number) {
    double value = number.doubleValue();
    if (Double.isNaN(value)) {
      return "";
    }
    if (value != Math.rint(value) || Double.isInfinite(value)) {
      return number.toString();
    }
    return Math.abs(value) < EXACT
        ? Long.toString((long) value)
        : number.toString().replace("E", "E+");
  }
}
