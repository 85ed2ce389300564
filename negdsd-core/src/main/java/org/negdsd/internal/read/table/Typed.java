package org.negdsd.internal.read.table;

import java.math.BigDecimal;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.Refusal;

/** The text of a cell that is an object. Equal numbers of any type have the same text. */
public final class Typed {
  /** From here on a double no longer holds every whole number, and its text shows that. */
  private static final double EXACT = 0x1p53;

  private static final int MAX_PLAIN_SCALE = 100;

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
