package org.negdsd.internal.time;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.time.Moment.Sort;

/**
 * Reads cells as times, by the user's format if there is one, and else by the grammar. Each thread
 * has its own.
 */
public final class Times {
  /** The formats that name the unit of numbers, each a thousandth of the one before. */
  static final ImmutableList<String> UNITS =
      ImmutableList.of("seconds", "milliseconds", "microseconds", "nanoseconds");

  /**
   * The format of a spreadsheet's dates where they have lost their style: days since 1899-12-30.
   */
  public static final String DAY_NUMBERS = "spreadsheet";

  private static final double DAY_NUMBER_OF_1970 = 25_569;

  private final boolean countsDays;
  private final TimeGrammar grammar = new TimeGrammar();
  private final @Nullable DateTimeFormatter formatter;
  private final boolean shortYears;

  /**
   * The format is a pattern of {@link DateTimeFormatter}, a unit, or null.
   *
   * @throws IllegalArgumentException if it is none that can give a time
   */
  @SuppressWarnings("exports") // Only this project calls it, and has the annotation.
  public Times(@Nullable String format) {
    countsDays = DAY_NUMBERS.equals(format);
    if (format == null || countsDays || UNITS.contains(format)) {
      formatter = null;
      shortYears = false;
      return;
    }
    String letters = letters(format);
    formatter = formatter(format, letters);
    shortYears = CharMatcher.anyOf("yu").countIn(letters) == 2;
  }

  /** Throws as the constructor does. */
  public static void checkFormat(String format) {
    if (!UNITS.contains(format) && !format.equals(DAY_NUMBERS)) {
      formatter(format, letters(format));
    }
  }

  private static String letters(String format) {
    return format.replaceAll("'[^']*'", "");
  }

  public boolean hasPattern() {
    return formatter != null || countsDays;
  }

  private static DateTimeFormatter formatter(String format, String letters) {
    String fault = fault(letters);
    DateTimeFormatterBuilder builder =
        new DateTimeFormatterBuilder().parseCaseInsensitive().parseLenient();
    try {
      builder.appendPattern(format);
    } catch (IllegalArgumentException unknown) {
      fault = fault.isEmpty() ? "cannot be used (" + unknown.getMessage() + ")" : fault;
    }
    checkArgument(
        fault.isEmpty(),
        "the time format %s %s; write it as in \"dd/MM/yyyy HH:mm:ss\", or name a unit: %s",
        Quoting.quote(format),
        fault,
        String.join(", ", UNITS));
    if (!has(letters, "MLD")) {
      builder.parseDefaulting(ChronoField.MONTH_OF_YEAR, 1);
    }
    if (!has(letters, "dD")) {
      builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
    }
    if (has(letters, "y") && !has(letters, "G")) {
      builder.parseDefaulting(ChronoField.ERA, 1);
    }
    return builder.toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT);
  }

  /** The slips that other languages' patterns lead to, most of which Java would read silently. */
  private static String fault(String letters) {
    if (has(letters, "%")) {
      return "is in the style of strftime";
    }
    if (!has(letters, "yu")) {
      return "has no year, which is yyyy";
    }
    if (has(letters, "d") && !has(letters, "ML")) {
      return "has no month, which is MM, since mm is the minute";
    }
    if (has(letters, "D") && has(letters, "ML")) {
      return "has D, the day of the year, where dd is the day of the month";
    }
    return has(letters, "hK") && !has(letters, "aB")
        ? "has hh without a, where HH has 24 hours"
        : "";
  }

  private static boolean has(String letters, String any) {
    return CharMatcher.anyOf(any).matchesAnyOf(letters);
  }

  public Moment read(String cell) {
    if (formatter == null) {
      Moment plain = grammar.read(countsDays ? cell.replace(',', '.') : cell);
      // To the millisecond, which is all that a spreadsheet keeps.
      return countsDays && plain.sort() == Sort.NUMBER
          ? Moment.of(
              Sort.DATE,
              Math.rint((plain.seconds() - DAY_NUMBER_OF_1970) * Lengths.DAY * 1000) / 1000)
          : plain;
    }
    Moment moment = byPattern(formatter, cell);
    if (moment.isReadable()) {
      return moment;
    }
    // A spreadsheet turns some cells of a column into dates of its own.
    Moment plain = grammar.read(cell);
    return plain.sort() == Sort.DATE ? plain : Moment.UNREADABLE;
  }

  /** A pattern for the date alone leaves the time of day to the grammar. */
  private Moment byPattern(DateTimeFormatter pattern, String cell) {
    ParsePosition end = new ParsePosition(0);
    try {
      TemporalAccessor parsed = pattern.parse(cell, end);
      LocalDate date = LocalDate.from(parsed);
      if (shortYears
          && date.getYear() > TimeGrammar.LAST_SHORT_YEAR
          && !cell.contains(Integer.toString(date.getYear()))) {
        date = date.minusYears(100);
      }
      LocalTime clock = parsed.query(TemporalQueries.localTime());
      ZoneId zone = parsed.query(TemporalQueries.zone());
      Instant instant =
          ZonedDateTime.ofLocal(
                  date.atTime(clock == null ? LocalTime.MIDNIGHT : clock),
                  zone == null ? ZoneOffset.UTC : zone,
                  parsed.query(TemporalQueries.offset()))
              .toInstant();
      String rest = cell.substring(end.getIndex());
      boolean cutShort = clock != null && !rest.isEmpty() && (zone != null || rest.startsWith(":"));
      // A lenient yyyy would take 14 for a year of the first century.
      return cutShort || date.getYear() < 100 || date.getYear() > 9999
          ? Moment.UNREADABLE
          : Moment.of(Sort.DATE, seconds(instant)).plus(grammar.rest(cell, end.getIndex()));
    } catch (DateTimeException noMatch) {
      return Moment.UNREADABLE;
    }
  }

  /**
   * One end of a window, in seconds or in the log's own numbers. The name is for messages.
   *
   * @throws IllegalArgumentException if the text is no time, or could be two
   */
  public double bound(String name, String text) {
    Moment moment = read(text.strip());
    moment = moment.isReadable() ? moment : grammar.read(text.strip());
    checkArgument(
        moment.isReadable() && moment.sort() != Sort.EITHER,
        "%s %s %s; write a date as 2014-06-01 or 2014-06-01T19:30Z, or give a number",
        name,
        Quoting.quote(text),
        moment.isReadable() ? "may have its day or its month first" : "is no time");
    return moment.seconds();
  }

  /** The seconds that a time of day, with any zone, adds to its date; or NaN. */
  public double ofDay(String cell) {
    return cell.contains(":") ? grammar.rest(cell, 0) : Double.NaN;
  }

  public static double seconds(Instant instant) {
    return instant.getEpochSecond() + instant.getNano() / 1e9;
  }
}
