package org.negdsd.internal.time;

/**
 * What one cell says about a time.
 *
 * @param seconds since 1970 for a date, with the day first where that is open; else the number
 * @param shiftDays how many days later the date is if its month comes first
 */
public record Moment(Sort sort, double seconds, int shiftDays) {
  public static final Moment NONE = new Moment(Sort.NONE, Double.NaN, 0);
  static final Moment UNREADABLE = new Moment(Sort.UNREADABLE, Double.NaN, 0);

  /** The ways in which a cell can be a time. */
  public enum Sort {
    /** It is nothing like one. */
    NONE,
    /** It is built as a date is, but names none, or has an unknown month or zone. */
    UNREADABLE,
    /** Seconds, steps, or a finer unit of Unix time. */
    NUMBER,
    /** A time of day without a date, as seconds since midnight. */
    CLOCK,
    /** A date with one reading. */
    DATE,
    /** As 13/06/2014, which shows that its column has the day first. */
    DAY_FIRST,
    /** As 06/13/2014. */
    MONTH_FIRST,
    /** As 01/06/2014. */
    EITHER;

    public boolean isDate() {
      return compareTo(DATE) >= 0;
    }
  }

  public static Moment of(Sort sort, double seconds) {
    return new Moment(sort, seconds, 0);
  }

  public boolean isReadable() {
    return !Double.isNaN(seconds);
  }

  /** Whether the cell is written as a date or a time of day, and not as a number. */
  public boolean isSpelledOut() {
    return sort != Sort.NONE && sort != Sort.NUMBER;
  }

  /** So many seconds later. NaN makes it unreadable. */
  public Moment plus(double later) {
    return Double.isNaN(seconds + later)
        ? UNREADABLE
        : new Moment(sort, seconds + later, shiftDays);
  }
}
