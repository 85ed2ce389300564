package org.negdsd.internal.read.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.time.Moment.Sort;
import org.negdsd.internal.time.Times;
import org.negdsd.io.Column;

/**
 * Chooses the column of the times. A read that needs them must find one. Any other only uses one
 * that is plainly there, to tell a reply from a mirror.
 */
final class TimeChooser {
  // How much speaks for a column. Each is a class of its own, within which the place decides.
  private static final int NOTHING = 0;
  private static final int POSSIBLE = 1;
  private static final int COARSE = 2;
  private static final int NAMED = 3;
  private static final int DATED = 4;

  /** The years 1982 and 2064, as a spreadsheet counts days. */
  private static final int FIRST_DAY_NUMBER = 30_000;

  private static final int LAST_DAY_NUMBER = 60_000;

  private final Worksheet sheet;

  TimeChooser(Worksheet sheet) {
    this.sheet = sheet;
  }

  /** Takes the times away from the other roles. Their column must come before the weight's. */
  Columns.Time require() {
    if (sheet.time < 0) {
      sheet.time = fixed() >= 0 ? fixed() : guess();
    }
    Columns.Time time = describe(sheet.time);
    if (time.clock() >= 0) {
      sheet.reserve(time.clock());
      sheet.remarks.note("times of day from " + sheet.label(time.clock()));
    }
    if (sheet.options.timeFormat == null
        && sheet.name(sheet.time).isTime()
        && sheet.values(sheet.time).isNumeric()
        && sheet.values(sheet.time).isWithin(FIRST_DAY_NUMBER, LAST_DAY_NUMBER)) {
      sheet.remarks.assume(
          Cure.TIME_FORMAT,
          "the numbers in "
              + sheet.label(sheet.time)
              + " are taken for seconds or steps; use "
              + Cure.TIME_FORMAT.is(Times.DAY_NUMBERS)
              + " if they are a spreadsheet's dates");
    }
    return time;
  }

  /** Whether this read parses times. An input without rows needs no column for them. */
  boolean areNeeded() {
    boolean mayLack = sheet.options.timesAreOptional() || sheet.table.sample().isEmpty();
    return sheet.options.needsTimes() && (!mayLack || find().column() >= 0);
  }

  /** Among the columns that the other roles have left. */
  Columns.Time find() {
    if (sheet.time >= 0 || fixed() >= 0) {
      return describe(sheet.time >= 0 ? sheet.time : fixed());
    }
    List<Integer> ranked = ranked(COARSE);
    return ranked.isEmpty() ? Columns.Time.NONE : describe(ranked.get(0));
  }

  private int fixed() {
    int column = sheet.table.fixed().getOrDefault(Column.TIME, -1);
    return column >= 0 && column < sheet.table.width() && sheet.isOpen(column) ? column : -1;
  }

  private int guess() {
    List<Integer> ranked = ranked(POSSIBLE);
    int best = sheet.only("time", ranked.stream().limit(1).toList(), Cure.column(Column.TIME));
    boolean sure = likeness(best) > POSSIBLE;
    Optional<Integer> rival =
        ranked.stream()
            .skip(1)
            .filter(other -> other != clockBeside(best) && (!sure || likeness(other) > POSSIBLE))
            .findFirst();
    String start = "the time is taken from " + sheet.label(best) + "; use ";
    if (rival.isPresent()) {
      sheet.remarks.assume(
          Cure.column(Column.TIME),
          start + Cure.column(Column.TIME, rival.get()) + " if it is " + sheet.label(rival.get()));
    } else if (!sure && sheet.hasHeader() && !sheet.name(best).isTime()) {
      sheet.remarks.assume(
          Cure.column(Column.TIME), start + Cure.column(Column.TIME) + " if that is none");
    }
    return best;
  }

  /** A start comes before an end. Without names, the time is what rises, or else the last. */
  private List<Integer> ranked(int least) {
    List<Integer> columns = sheet.open(column -> likeness(column) >= least);
    columns.sort(
        Comparator.<Integer>comparingInt(column -> -likeness(column))
            .thenComparing(column -> sheet.name(column).isLaterTime())
            .thenComparing(column -> !sheet.name(column).isTime())
            .thenComparing(column -> !sheet.values(column).runsLikeClock())
            .thenComparingInt(
                column -> likeness(column) == POSSIBLE && !sheet.hasHeader() ? -column : column));
    return columns;
  }

  private int likeness(int column) {
    ColumnName name = sheet.name(column);
    Values values = sheet.values(column);
    Sort usual = values.usualTime();
    if (usual.isDate()) {
      return DATED;
    }
    if (name.isUsual() || name.isMeasure() || name.isId()) {
      return NOTHING;
    }
    if (values.isUnixTime() && (name.isTime() || !sheet.hasHeader())) {
      return DATED;
    }
    if (usual == Sort.CLOCK || (name.isCalendarPart() && usual == Sort.NUMBER)) {
      return COARSE;
    }
    if (sheet.isTime(column) && (usual != Sort.NONE || !values.isText())) {
      return NAMED;
    }
    boolean unnamed =
        sheet.hasHeader()
            ? name.normal().equals("t") || values.suggestsTime()
            : sheet.table.has(Table.Trait.FREE_FORM);
    return name.isTime() || values.isDates() || (unnamed && !values.isText()) ? POSSIBLE : NOTHING;
  }

  private Columns.Time describe(int column) {
    return new Columns.Time(column, clockBeside(column), sheet.values(column).usualTime());
  }

  /** The time of day may have a column of its own, also where a blank split it from its date. */
  private int clockBeside(int column) {
    Values dates = sheet.values(column);
    int next = column + 1;
    return next < sheet.table.width()
            && sheet.isOpen(next)
            && sheet.values(next).usualTime() == Sort.CLOCK
            && !sheet.name(next).isMeasure()
            && dates.usualTime().isDate()
            && dates.distinct().stream().noneMatch(date -> date.contains(":"))
        ? next
        : -1;
  }
}
