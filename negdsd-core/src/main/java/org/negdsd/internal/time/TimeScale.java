package org.negdsd.internal.time;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.time.Moment.Sort;

/**
 * What only all the cells of a column of times can tell: whether the day or the month comes first,
 * and the unit of numbers. Immutable.
 *
 * @param unit how many of the column's numbers make a second
 * @param notes what was decided, in words
 * @param assumptions what another reading was possible for
 */
public record TimeScale(
    boolean monthFirst,
    double unit,
    TimeStyle style,
    List<String> notes,
    List<String> assumptions) {
  /** As seconds this is the year 5138, and as milliseconds 1973. */
  private static final double LEAST_MILLISECONDS = 1e11;

  /** From 1973 on. Smaller numbers are more often steps, or seconds since the log began. */
  private static final double LEAST_UNIX_TIME = 1e8;

  /** The years 1989 and 2039, between which a number alone suggests a time. */
  private static final double FIRST_USUAL = 6e8;

  private static final double LAST_USUAL = 2.2e9;

  private static final Pattern DIGITS_OF_DATE =
      Pattern.compile(
          "(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])([0-2]\\d([0-5]\\d){1,2})?");

  /**
   * Decides, or throws an {@code IllegalArgumentException} that names the cure.
   *
   * @param examples a cell of each sort that the column has
   * @param median of the column's values, before any unit
   * @param format as the user gave it, or null
   */
  @SuppressWarnings("exports") // Only this project calls it, and has the annotation.
  public static TimeScale of(Map<Sort, String> examples, double median, @Nullable String format) {
    List<String> notes = new ArrayList<>();
    List<String> assumptions = new ArrayList<>();
    Optional<String> date =
        examples.keySet().stream().filter(Sort::isDate).sorted().findFirst().map(examples::get);
    if (date.isPresent()) {
      for (Sort other : List.of(Sort.NUMBER, Sort.CLOCK)) {
        checkArgument(
            !examples.containsKey(other),
            "the times mix dates such as %s with %s; write them in one way",
            Quoting.quote(date.get()),
            Quoting.quote(examples.getOrDefault(other, "")));
      }
      boolean monthFirst = isMonthFirst(examples, notes, assumptions);
      return new TimeScale(monthFirst, 1, TimeStyle.DATES, notes, assumptions);
    }
    int step = format == null ? -1 : Times.UNITS.indexOf(format);
    if (step < 0) {
      step = stepOf(median);
      if (step > 0) {
        notes.add("the times are Unix " + Times.UNITS.get(step) + ", by their size");
      }
      doubtDigits(examples.getOrDefault(Sort.NUMBER, ""), median, assumptions);
    }
    double unit = Math.pow(1000, step);
    return new TimeScale(false, unit, styleOf(median / unit), notes, assumptions);
  }

  /** How to show times of which this many seconds are a usual one. */
  public static TimeStyle styleOf(double seconds) {
    return TimeStyle.of(
        Math.abs(seconds) >= LEAST_UNIX_TIME && Math.abs(seconds) < LEAST_MILLISECONDS);
  }

  private static int stepOf(double number) {
    int step = 0;
    while (step < Times.UNITS.size() - 1
        && Math.abs(number) >= LEAST_MILLISECONDS * Math.pow(1000, step)) {
      step++;
    }
    return step;
  }

  /** Whether all numbers of this range are Unix times of our own decades, in one unit. */
  public static boolean isUsualUnixTime(double least, double greatest) {
    double unit = Math.pow(1000, stepOf(least));
    return least >= FIRST_USUAL * unit && greatest <= LAST_USUAL * unit;
  }

  private static void doubtDigits(String example, double median, List<String> assumptions) {
    if (DIGITS_OF_DATE.matcher(example).matches()
        && DIGITS_OF_DATE.matcher(TimeStyle.NUMBERS.show(median)).matches()) {
      assumptions.add(
          "times such as "
              + example
              + " are taken for numbers; use "
              + Cure.TIME_FORMAT.is("yyyyMMddHHmmss".substring(0, example.length()))
              + " if they are dates");
    }
  }

  private static boolean isMonthFirst(
      Map<Sort, String> examples, List<String> notes, List<String> assumptions) {
    String day = examples.get(Sort.DAY_FIRST);
    String month = examples.get(Sort.MONTH_FIRST);
    String telling = day == null ? month : day;
    String open = examples.get(Sort.EITHER);
    if (day != null && month != null) {
      throw new IllegalArgumentException(
          Quoting.quote(day)
              + " has its day first, but "
              + Quoting.quote(month)
              + " its month; mend the rows, or choose "
              + eitherFormat(day)
              + " and add "
              + Cure.SKIP_MISSING.flags());
    }
    if (telling == null && open != null) {
      throw new IllegalArgumentException(
          "no row tells whether "
              + Quoting.quote(open)
              + " has its day or its month first; choose "
              + eitherFormat(open));
    }
    if (telling != null) {
      notes.add(
          "dates have the "
              + (day == null ? "month" : "day")
              + " first, as in "
              + Quoting.quote(telling));
      if (day != null && hasShortYear(day)) {
        assumptions.add(
            "the year is taken from the end of "
                + Quoting.quote(day)
                + "; use "
                + Cure.TIME_FORMAT.is(pattern("yy/M/d", day))
                + " if it comes first");
      }
    }
    return month != null;
  }

  private static boolean hasShortYear(String date) {
    return !date.matches("\\D*\\d+\\D\\d+\\D\\d{4}.*");
  }

  private static String eitherFormat(String date) {
    String year = hasShortYear(date) ? "yy" : "yyyy";
    return Cure.TIME_FORMAT.is(pattern("d/M/" + year, date)).flags()
        + " or "
        + Cure.TIME_FORMAT.is(pattern("M/d/" + year, date));
  }

  /** The pattern with the marks that this date has. */
  private static String pattern(String withSlashes, String date) {
    return withSlashes.replace('/', date.replaceFirst("\\D*\\d+", "").charAt(0));
  }

  /** The seconds of a cell, from the two numbers of its {@link Moment}. */
  public double seconds(double value, int shiftDays) {
    return value / unit + (monthFirst ? shiftDays * Lengths.DAY : 0);
  }

  /** The ends of a window may be in seconds, or in the column's own unit. */
  public Window inSeconds(Window window) {
    return unit == 1 ? window : new Window(inSeconds(window.from()), inSeconds(window.until()));
  }

  private static double inSeconds(double bound) {
    return bound / Math.pow(1000, stepOf(bound));
  }

  /** The doubts about a window, in seconds, that kept so many rows of a column with this range. */
  public List<String> warnings(Window window, long kept, double earliest, double latest) {
    List<String> warnings = new ArrayList<>();
    String range = "the times run from " + style.show(earliest) + " to " + style.show(latest);
    if (style == TimeStyle.DATES
        && (latest >= LEAST_MILLISECONDS
            || (earliest < LEAST_UNIX_TIME
                && unit > 1
                && isUsualUnixTime(earliest * unit, earliest * unit)))) {
      warnings.add(
          range
              + ", so they seem to mix units such as seconds and milliseconds; write them in one");
    }
    for (double bound : new double[] {window.from(), window.until()}) {
      // A year, a time of day or 20140601 would keep every row, or none.
      boolean small = bound > 0 && bound < LEAST_UNIX_TIME && earliest >= FIRST_USUAL;
      if (style == TimeStyle.DATES && (small || (bound >= 1000 && bound < 3000))) {
        warnings.add(
            "the window's "
                + TimeStyle.NUMBERS.show(bound)
                + " was taken for seconds since 1970, and "
                + range
                + "; write a date as 2014-06-01");
      }
    }
    if (kept == 0 && warnings.isEmpty()) {
      warnings.add(
          "no row lies " + window.show(style) + ", since " + range + "; change " + Cure.WINDOW);
    }
    return warnings;
  }
}
