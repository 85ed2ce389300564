package org.negdsd.internal.time;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;

/** How the times of one input are shown to people. Either form is read back as the same time. */
public enum TimeStyle {
  /** As dates in UTC. */
  DATES,
  /** As they are: steps, or seconds since some start. */
  NUMBERS;

  /** The years 1 and 9999. */
  private static final double EARLIEST = -6.2e10;

  private static final double LATEST = 2.5e11;

  public static TimeStyle of(boolean dates) {
    return dates ? DATES : NUMBERS;
  }

  /** A date leaves out a time of day, or its seconds, that are zero. */
  public String show(double seconds) {
    if (!Double.isFinite(seconds)) {
      return Double.toString(seconds);
    }
    if (this == NUMBERS || seconds < EARLIEST || seconds > LATEST) {
      return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
    }
    LocalDateTime time =
        LocalDateTime.ofInstant(
            Instant.EPOCH.plus(Math.round(seconds * 1e6), ChronoUnit.MICROS), ZoneOffset.UTC);
    return time.toLocalDate()
        + (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time.toLocalTime());
  }
}
