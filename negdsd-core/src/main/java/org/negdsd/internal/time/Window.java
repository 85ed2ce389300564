package org.negdsd.internal.time;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * The times from one moment, which is included, until another, which is not. Ends may be infinite.
 */
public record Window(double from, double until) {
  public static final Window ALL = new Window(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Refuses ends that are NaN. */
  public Window {
    checkArgument(!Double.isNaN(from) && !Double.isNaN(until), "an end of the window is NaN");
  }

  /** The fault of a window that ends before it starts. */
  public String reversal(TimeStyle style) {
    return "the window starts at " + style.show(from) + ", after its end at " + style.show(until);
  }

  public boolean holds(double time) {
    return time >= from && time < until;
  }

  /** Such as "from 2014-06-01 until 2014-07-01". */
  public String show(TimeStyle style) {
    String start = from == ALL.from ? "" : "from " + style.show(from);
    String end =
        until == ALL.until ? "" : (start.isEmpty() ? "before " : " until ") + style.show(until);
    return start + end;
  }

  /** The note on a window that left out so many rows. */
  public String note(TimeStyle style, long outside) {
    return "kept the rows " + show(style) + "; rows outside that window: " + outside;
  }
}
