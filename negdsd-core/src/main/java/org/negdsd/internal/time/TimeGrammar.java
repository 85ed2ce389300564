package org.negdsd.internal.time;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Set;
import org.negdsd.internal.time.Moment.Sort;

/**
 * The times that are read without a pattern: a number, a time of day, or a date with an optional
 * time of day and zone. Without a zone it is UTC, and names are English. A column mixes these forms
 * freely, and is tried on every cell of a sample, so {@code DateTimeFormatter}, which takes one
 * form and fails by exception, would not do. Each thread has its own.
 */
final class TimeGrammar {
  private static final String MONTHS =
      " january february march april may june july august september october november december ";
  private static final String WEEKDAYS =
      " monday tuesday wednesday thursday friday saturday sunday ";

  /** As in POSIX, a year of two digits is one of the hundred up to this. */
  static final int LAST_SHORT_YEAR = 2068;

  private static final int MAX_DIGITS = 18;
  private static final int MAX_OFFSET_HOURS = 18;

  private String text = "";
  private int at;

  /** How many digits the last number had. */
  private int digits;

  Moment read(String cell) {
    start(cell, 0);
    double number = plainNumber();
    if (!Double.isNaN(number)) {
      return Moment.of(Sort.NUMBER, number);
    }
    at = 0;
    if (startsOneOf(word(), WEEKDAYS)) {
      skipAny(".,");
      skipAny(" ");
    } else {
      at = 0;
    }
    return isDigit() ? fromNumber() : fromMonth();
  }

  /** The seconds that the time of day and the zone after a date add to it, or NaN. */
  double rest(String cell, int from) {
    start(cell, from);
    return restOfDate();
  }

  private void start(String cell, int from) {
    text = cell;
    at = from;
  }

  private double plainNumber() {
    long whole = number();
    if (digits > 0 && digits <= MAX_DIGITS && isOver()) {
      return (double) whole;
    }
    // Dates and names are ruled out before the slow parser sees them.
    boolean may = at == 0 ? "+-.".indexOf(peek()) >= 0 : isOver() || ".eE".indexOf(peek()) >= 0;
    Double value =
        may && Character.isDigit(text.charAt(text.length() - 1)) ? Doubles.tryParse(text) : null;
    return value == null || !Double.isFinite(value) ? Double.NaN : value;
  }

  private Moment fromNumber() {
    int from = at;
    long first = number();
    int length = digits;
    if (length <= 2 && peek() == ':') {
      at = from;
      double clock = clock();
      if (Double.isNaN(clock) || !(isOver() || " T:".indexOf(peek()) >= 0)) {
        // A length such as 45:10 is built alike.
        return text.matches("\\d\\d?:\\d\\d([ T:].*)?") ? Moment.UNREADABLE : Moment.NONE;
      }
      return isOver() ? Moment.of(Sort.CLOCK, clock) : Moment.UNREADABLE;
    }
    if (length == 8 && peek() == 'T') {
      return ended(date(first / 10_000, first / 100 % 100, first % 100));
    }
    char mark = peek();
    if ((length > 2 && length != 4) || !skipAny("-/. ")) {
      return Moment.NONE;
    }
    boolean named = !isDigit();
    String name = word();
    long middle = named ? month(name) : number();
    if (named ? middle == 0 && (name.length() != 3 || mark == ' ') : digits > 2 || mark == ' ') {
      return Moment.NONE;
    }
    if (length == 4 && mark == '-' && !named && digits == 2 && (isOver() || peek() == ' ')) {
      return ended(date(first, middle, 1));
    }
    if (mark == ' ') {
      skipAny(".,");
    }
    long last = skip(mark) ? number() : -1;
    if (length == 4) {
      return last < 0 || digits > 2 ? Moment.NONE : ended(date(first, middle, last));
    }
    if (last < 0 || (digits != 2 && digits != 4)) {
      return Moment.NONE;
    }
    return ended(named ? date(year(last), middle, first) : either(first, middle, year(last)));
  }

  /** As in "Sep 15, 2010 7:17 PM", and in "Sep 15 19:17:44 +0100 2010" with its year last. */
  private Moment fromMonth() {
    int month = month(word());
    skip('.');
    long day = month > 0 && skipAny(" -/") ? number() : -1;
    if (day < 0 || digits > 2) {
      return Moment.NONE;
    }
    skip(',');
    skipAny(" -/");
    int from = at;
    long year = number();
    if (peek() != ':') {
      return digits == 4 ? ended(date(year, month, day)) : Moment.NONE;
    }
    int blank = text.lastIndexOf(' ');
    start(text, blank + 1);
    year = number();
    if (digits != 4 || !isOver() || blank < from) {
      return Moment.UNREADABLE;
    }
    return date(year, month, day).plus(rest(text.substring(0, blank), from - 1));
  }

  private long year(long written) {
    return digits == 4 ? written : written + (written <= LAST_SHORT_YEAR % 100 ? 2000 : 1900);
  }

  private static Moment date(long year, long month, long day) {
    boolean exists =
        month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of((int) month).length(Year.isLeap(year));
    return exists
        ? Moment.of(
            Sort.DATE, LocalDate.of((int) year, (int) month, (int) day).toEpochDay() * Lengths.DAY)
        : Moment.UNREADABLE;
  }

  private static Moment either(long first, long second, long year) {
    Moment dayFirst = date(year, second, first);
    Moment monthFirst = date(year, first, second);
    if (first == second || !(dayFirst.isReadable() || monthFirst.isReadable())) {
      return dayFirst;
    }
    if (dayFirst.isReadable() && monthFirst.isReadable()) {
      int shift = (int) ((monthFirst.seconds() - dayFirst.seconds()) / Lengths.DAY);
      return new Moment(Sort.EITHER, dayFirst.seconds(), shift);
    }
    return dayFirst.isReadable()
        ? Moment.of(Sort.DAY_FIRST, dayFirst.seconds())
        : Moment.of(Sort.MONTH_FIRST, monthFirst.seconds());
  }

  /** What follows a date must be set off from it, or the cell is an address or a version. */
  private Moment ended(Moment date) {
    return isOver() || " T:,Z+".indexOf(peek()) >= 0 ? date.plus(restOfDate()) : Moment.NONE;
  }

  private double restOfDate() {
    boolean marked = skip('T');
    skipAny(",:_");
    skipAny(" ");
    boolean compact = marked && !text.startsWith(":", at + 1) && !text.startsWith(":", at + 2);
    double clock = !isDigit() ? 0 : compact ? compactClock() : clock();
    skipAny(" ");
    int zone = at;
    double offset = offset();
    boolean zoned = at > zone;
    skipAny(" ");
    // The name of the zone may follow its offset: "(PDT)", "[Europe/Paris]".
    return isOver() || (zoned && isRemark()) ? clock - offset : Double.NaN;
  }

  private boolean isRemark() {
    if (peek() == '(' || peek() == '[') {
      return text.endsWith(")") || text.endsWith("]");
    }
    return !word().isEmpty() && isOver();
  }

  private double clock() {
    long hours = number();
    long minutes = digits <= 2 && skip(':') ? twoDigits() : -1;
    double seconds = skip(':') ? twoDigits() + fraction() : 0;
    int end = at;
    skipAny(" \u00a0\u202f");
    String half = word();
    if ((half.equals("am") || half.equals("pm")) && hours <= 12) {
      hours = hours % 12 + (half.equals("pm") ? 12 : 0);
    } else {
      at = end;
    }
    return secondsOf(hours, minutes, seconds);
  }

  /** As in T19, T1917 and T191744. */
  private double compactClock() {
    long all = number();
    return switch (digits) {
      case 2 -> secondsOf(all, 0, 0);
      case 4 -> secondsOf(all / 100, all % 100, 0);
      case 6 -> secondsOf(all / 10_000, all / 100 % 100, all % 100 + fraction());
      default -> Double.NaN;
    };
  }

  /** A day may end at 24:00, and a minute have a leap second. */
  private static double secondsOf(long hours, long minutes, double seconds) {
    double sum = 3600.0 * hours + 60.0 * minutes + seconds;
    return minutes >= 0 && minutes < 60 && seconds >= 0 && seconds < 61 && sum < Lengths.DAY + 1
        ? sum
        : Double.NaN;
  }

  private double fraction() {
    int from = at;
    if (!skip('.') && !skip(',')) {
      return 0;
    }
    long value = number();
    at = digits == 0 ? from : at;
    return digits == 0 ? 0 : (double) value / Math.pow(10, Math.min(digits, MAX_DIGITS));
  }

  /**
   * How far the zone is ahead of UTC. Names such as CST mean several zones, and are left unread.
   */
  private double offset() {
    int from = at;
    at = Set.of("z", "utc", "gmt", "ut").contains(word()) ? at : from;
    int sign = skip('+') ? 1 : skip('-') ? -1 : 0;
    if (sign == 0) {
      return 0;
    }
    long hours = number();
    if (digits == 0 || digits > 4) {
      return Double.NaN;
    }
    long minutes = digits > 2 ? hours % 100 : 0;
    hours = digits > 2 ? hours / 100 : hours;
    minutes = digits <= 2 && skip(':') ? twoDigits() : minutes;
    return hours > MAX_OFFSET_HOURS
        ? Double.NaN
        : sign * secondsOf(hours, minutes, (double) (skip(':') ? twoDigits() : 0));
  }

  /** From 1, or 0 for a word that is no month. */
  private static int month(String word) {
    return startsOneOf(word, MONTHS)
        ? CharMatcher.is(' ').countIn(MONTHS.substring(0, MONTHS.indexOf(' ' + word) + 1))
        : 0;
  }

  private static boolean startsOneOf(String word, String names) {
    return word.length() >= 3 && names.contains(' ' + word);
  }

  /** The letters that come next, in lower case. */
  private String word() {
    int from = at;
    while (Character.isLetter(peek())) {
      at++;
    }
    return at == from ? "" : Ascii.toLowerCase(text.substring(from, at));
  }

  private long twoDigits() {
    long value = number();
    return digits == 2 ? value : -1;
  }

  /** The value of the first digits that fit a long, or -1 if no digit comes next. */
  private long number() {
    long value = 0;
    for (digits = 0; isDigit(); digits++, at++) {
      value = digits < MAX_DIGITS ? 10 * value + peek() - '0' : value;
    }
    return digits == 0 ? -1 : value;
  }

  private boolean skip(char mark) {
    boolean found = peek() == mark;
    at += found ? 1 : 0;
    return found;
  }

  /** Passes one of the marks, and the blanks after a blank. */
  private boolean skipAny(String marks) {
    char next = peek();
    if (marks.indexOf(next) < 0) {
      return false;
    }
    do {
      at++;
    } while (next == ' ' && peek() == ' ');
    return true;
  }

  private char peek() {
    return isOver() ? '\n' : text.charAt(at);
  }

  private boolean isDigit() {
    return peek() >= '0' && peek() <= '9';
  }

  private boolean isOver() {
    return at >= text.length();
  }
}
