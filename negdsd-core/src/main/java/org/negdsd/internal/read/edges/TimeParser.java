package org.negdsd.internal.read.edges;

import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.time.Moment;
import org.negdsd.internal.time.Moment.Sort;
import org.negdsd.internal.time.Times;

/** Reads the time of one row at a time, or only a hash of it. Each thread has its own. */
final class TimeParser {
  private final Columns.Time place;
  private final ReadOptions options;
  private final Batch batch;
  private final Numbers numbers;
  private final @Nullable Times times;
  private double value;
  private int stamp;

  TimeParser(Columns columns, ReadOptions options, Batch batch, Numbers numbers) {
    this.place = columns.time();
    this.options = options;
    this.batch = batch;
    this.numbers = numbers;
    times = batch.rows.timed ? new Times(options.timeFormat) : null;
  }

  /** Returns false if the row is to be skipped. */
  boolean read(Cells cells) {
    if (times == null) {
      stamp =
          place.column() < 0
              ? 0
              : cells.hash(place.column())
                  + (place.clock() < 0 ? 0 : 31 * cells.hash(place.clock()));
      return true;
    }
    int column = place.column();
    Moment moment = cells.isMissing(column) ? Moment.NONE : moment(times, cells, column);
    if (place.clock() >= 0 && moment.isReadable()) {
      column = place.clock();
      moment = moment.plus(times.ofDay(cells.text(column)));
    }
    if (!moment.isReadable() && !options.timesAreOptional()) {
      if (options.skipMissing) {
        return false;
      }
      throw refusal(cells, column);
    }
    if (!batch.seen.times.containsKey(moment.sort())) {
      batch.seen.times.put(moment.sort(), cells.text(place.column()));
    }
    value = moment.seconds();
    stamp = moment.shiftDays();
    return true;
  }

  /** Gives a row of the batch what {@link #read} found. */
  void store(int row) {
    if (batch.rows.stamped) {
      batch.rows.stamp[row] = stamp;
    }
    if (batch.rows.timed) {
      batch.rows.time[row] = value;
    }
  }

  private Moment moment(Times reader, Cells cells, int column) {
    if (reader.hasPattern()) {
      return reader.read(cells.text(column).strip());
    }
    long whole = cells.wholeNumber(column);
    Moment moment =
        whole >= 0
            ? Moment.of(Sort.NUMBER, (double) whole)
            : reader.read(cells.text(column).strip());
    if (moment.sort() == Sort.NONE) {
      // It may have a decimal comma.
      double number = cells.number(column, numbers);
      moment = Double.isFinite(number) ? Moment.of(Sort.NUMBER, number) : moment;
    }
    // A 0 or a year among dates is a faulty row, and no second of 1970.
    boolean known = place.usual() == Sort.DATE || place.usual() == Sort.NUMBER;
    return known && moment.sort().isDate() != place.usual().isDate() ? Moment.NONE : moment;
  }

  private Refusal refusal(Cells cells, int column) {
    String skip = "leave such rows out with " + Cure.SKIP_MISSING;
    return new Refusal(
        cells.isMissing(column)
            ? "the time is missing; " + skip
            : Quoting.quote(cells.text(column))
                + " cannot be read as this column's time; "
                + skip
                + ", or say how times are written with "
                + Cure.TIME_FORMAT.flags());
  }
}
