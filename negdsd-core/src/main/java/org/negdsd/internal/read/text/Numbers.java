package org.negdsd.internal.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Refusal;

/** Parses numbers as people and programs write them, and notes which decimal marks it saw. */
public final class Numbers {
  /** What a number shows about its file. */
  public enum Mark {
    POINT,
    COMMA,
    /** A comma before exactly three digits, which may also group thousands. */
    DOUBTFUL_COMMA
  }

  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();
  private static final int MAX_DIGITS = 18;
  private static final int MAX_LENGTH = 1200;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d*+)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})++(,\\d*+)?");
  private static final Pattern SPACE_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([ '\u2019\u00a0\u202f]\\d{3})++([.,]\\d*+)?");
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?(inf|infinity|\u221e)");

  private final char mark;

  /** The first number of each sort, by {@link Mark}. */
  public final Map<Mark, String> seen = new EnumMap<>(Mark.class);

  private boolean sawPoint;

  /** Where the last call of {@link #scan} stopped. */
  public int end;

  public Numbers(@Nullable Character mark) {
    this.mark = mark == null ? '?' : mark;
  }

  public static boolean isNumber(String text) {
    return !Double.isNaN(valueOf(text));
  }

  /** The value of a cell with either decimal mark, or NaN. */
  public static double valueOf(String text) {
    // Names are far more common than numbers here, and a pattern costs more than this look.
    if (text.isEmpty()
        || (Character.isLetter(text.charAt(0)) && !text.regionMatches(true, 0, "inf", 0, 3))) {
      return Double.NaN;
    }
    byte[] bytes = (text + '\n').getBytes(UTF_8);
    return new Numbers(null).parse(bytes, 0, bytes.length - 1);
  }

  /** Whether the cell is digits alone, and fits a long. */
  public static boolean isCount(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return !cell.isEmpty() && cell.length() <= MAX_DIGITS;
  }

  /** The value of a field, or NaN if it is no number. */
  public double parse(byte[] bytes, int from, int to) {
    double value = scan(bytes, from);
    return end == to && !Double.isNaN(value) ? value : parse(Text.of(bytes, from, to));
  }

  /** Reads a plain decimal of up to 18 digits, correctly rounded. Anything else gives NaN. */
  public double scan(byte[] bytes, int from) {
    // The sign is random in a signed graph, so it is taken without a branch.
    int negative = ((bytes[from] ^ '-') - 1 & ~bytes[from]) >>> 31;
    int first = from + negative;
    int at = first;
    long digits = 0;
    for (int d = bytes[at] - '0'; d >= 0 && d <= 9; d = bytes[++at] - '0') {
      digits = 10 * digits + d;
    }
    int count = at - first;
    int decimals = 0;
    if (bytes[at] == '.' && mark != ',') {
      int point = at++;
      for (int d = bytes[at] - '0'; d >= 0 && d <= 9; d = bytes[++at] - '0') {
        digits = 10 * digits + d;
      }
      decimals = at - point - 1;
      count += decimals;
      if (!sawPoint && bytes[at] != ',' && bytes[at] != '.') {
        sawPoint = true;
        seen.putIfAbsent(Mark.POINT, Text.of(bytes, from, at));
      }
    }
    end = at;
    if (count == 0 || count - (bytes[first] == '0' ? 1 : 0) > MAX_DIGITS) {
      return Double.NaN;
    }
    return (1 - 2 * negative) * divide(digits, POWERS[decimals]);
  }

  private static double divide(long digits, double power) {
    double high = (double) digits;
    double quotient = high / power;
    if (digits <= 1L << 53) {
      return quotient;
    }
    double correction =
        (Math.fma(-quotient, power, high) + (double) (digits - (long) high)) / power;
    double rounded = quotient + correction * (1 - 0x1p-30);
    // Too near a tie to call, in rare cases.
    return rounded == quotient + correction * (1 + 0x1p-30) ? rounded : Double.NaN;
  }

  private double parse(String field) {
    String text = field.strip().replace('\u2212', '-').replace('\u2013', '-');
    if (text.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    if (INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (SPACE_GROUPS.matcher(text).matches()) {
      text = text.replaceAll("[^-+.,\\d]", "");
    }
    String plain = withPoint(text);
    if (!PLAIN.matcher(plain).matches()) {
      return Double.NaN;
    }
    double value = Double.parseDouble(plain);
    // A number too large for a double must not pass for the infinity that forbids a pair.
    return Math.abs(value) == Double.POSITIVE_INFINITY ? Double.POSITIVE_INFINITY : value;
  }

  private String withPoint(String text) {
    boolean point = text.indexOf('.') >= 0;
    boolean comma = text.indexOf(',') >= 0;
    boolean commaGroups = comma && COMMA_GROUPS.matcher(text).matches();
    boolean pointGroups = point && POINT_GROUPS.matcher(text).matches();
    if (mark == '.'
        || (mark != ',' && commaGroups && (point || text.indexOf(',') != text.lastIndexOf(',')))) {
      seen.putIfAbsent(Mark.POINT, text);
      return commaGroups ? text.replace(",", "") : text;
    }
    if (mark == ',' || (pointGroups && (comma || text.indexOf('.') != text.lastIndexOf('.')))) {
      seen.putIfAbsent(Mark.COMMA, text);
      return point && !pointGroups ? "" : text.replace(".", "").replace(',', '.');
    }
    if (point || comma) {
      seen.putIfAbsent(point ? Mark.POINT : commaGroups ? Mark.DOUBTFUL_COMMA : Mark.COMMA, text);
    }
    return text.replace(',', '.');
  }

  /** Refuses a file whose numbers could mean two things, and returns whether it uses commas. */
  public static boolean checkMarks(Map<Mark, String> seen, char delimiter) {
    String comma = seen.getOrDefault(Mark.COMMA, seen.get(Mark.DOUBTFUL_COMMA));
    String remedy = "; name the decimal mark with " + Cure.DECIMAL_MARK;
    if (comma != null && seen.containsKey(Mark.POINT)) {
      throw new Refusal(
          "the numbers mix commas and points, as in "
              + comma
              + " and "
              + seen.get(Mark.POINT)
              + remedy);
    }
    if (comma != null && !seen.containsKey(Mark.COMMA) && delimiter != ';') {
      throw new Refusal("the comma in " + comma + " may mark decimals or thousands" + remedy);
    }
    return comma != null;
  }
}
