package org.negdsd.examples.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.negdsd.Result;
import org.negdsd.events.BurstResult;
import org.negdsd.events.EventLog;
import org.negdsd.events.TogetherResult;
import org.negdsd.internal.time.Lengths;
import org.negdsd.internal.time.TimeStyle;
import org.negdsd.internal.time.Window;

/** What all forms of an answer say about the time of a group that was found in a log. */
public final class LogWords {
  private LogWords() {}

  /** The times of a group: from one that is included until one that is not. */
  public record Span(double from, double until, TimeStyle style) {
    /** Empty unless the group is from a log with times. */
    public static Optional<Span> of(Result<String> group) {
      Span span = null;
      if (group instanceof BurstResult<String> burst) {
        span = new Span(burst.from(), burst.until(), styleOf(burst.log()));
      } else if (group instanceof TogetherResult<String> ring) {
        span = new Span(ring.first(), after(ring.last()), styleOf(ring.events()));
      }
      return Optional.ofNullable(span).filter(known -> !Double.isNaN(known.from));
    }

    public String shownFrom() {
      return style.show(from);
    }

    public String shownUntil() {
      return style.show(until);
    }
  }

  /** The next whole second, so that a window which ends there holds the time. */
  static double after(double time) {
    return Math.max(Math.floor(time) + 1, Math.nextUp(time));
  }

  public static TimeStyle styleOf(EventLog<?> log) {
    return TimeStyle.of(log.hasDates());
  }

  /** Whether any of the results has times. */
  static boolean areTimed(List<? extends Result<String>> results) {
    return results.stream()
        .anyMatch(result -> result instanceof BurstResult || Span.of(result).isPresent());
  }

  /** One sentence on when the group was active; empty unless it is from a log. */
  public static Optional<String> activity(Result<String> group) {
    if (group instanceof BurstResult<String> burst) {
      EventLog<String> rows = burst.events();
      double total = IntStream.range(0, rows.size()).mapToDouble(rows::weight).sum();
      return Optional.of(
          new Window(burst.from(), burst.until()).show(styleOf(rows))
              + (rows.hasDates() ? " UTC, " : ", ")
              + Words.count(Math.round((burst.until() - burst.from()) / burst.bin()), "bin", "bins")
              + " of "
              + Lengths.show(burst.bin())
              + ": "
              + Words.count(rows.size(), "row", "rows")
              + " among the members"
              + (total == rows.size() ? "" : ", with a raw weight of " + Words.number(total)));
    }
    if (group instanceof TogetherResult<String> ring && !ring.objects().isEmpty()) {
      TimeStyle style = styleOf(ring.events());
      return Optional.of(
          Words.count(ring.events().size(), "action", "actions")
              + " on "
              + Words.count(ring.objects().size(), "shared object", "shared objects")
              + (Double.isNaN(ring.first())
                  ? ""
                  : ", first at "
                      + style.show(ring.first())
                      + " and last at "
                      + style.show(ring.last())
                      + (style == TimeStyle.DATES ? " UTC" : "")));
    }
    return Optional.empty();
  }
}
