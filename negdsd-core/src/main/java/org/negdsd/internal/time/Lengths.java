package org.negdsd.internal.time;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.negdsd.internal.advice.Quoting;

/** Lengths of time as people write them: a number and one of s, m, h and d. */
public final class Lengths {
  public static final double DAY = 86_400;
  private static final String UNITS = "smhd";
  private static final double[] SECONDS = {1, 60, 3600, DAY};

  private Lengths() {}

  /**
   * The seconds. A bare number is seconds, or steps.
   *
   * @throws IllegalArgumentException if the text is no length
   */
  public static double parse(String text) {
    Matcher parts = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?([smhd]?)").matcher(text.strip());
    checkArgument(
        parts.matches(),
        "%s is no length of time; write a number and one of s, m, h and d, as in 30s or 7d",
        Quoting.quote(text));
    return Double.parseDouble(parts.group(1)) * SECONDS[UNITS.indexOf(parts.group(2))];
  }

  /** In the largest unit that divides it. */
  public static String show(double seconds) {
    int unit = SECONDS.length - 1;
    while (unit > 0 && (seconds == 0 || seconds % SECONDS[unit] != 0)) {
      unit--;
    }
    return TimeStyle.NUMBERS.show(seconds / SECONDS[unit]) + UNITS.charAt(unit);
  }

  public static double seconds(Duration length) {
    return length.getSeconds() + length.getNano() / 1e9;
  }
}
