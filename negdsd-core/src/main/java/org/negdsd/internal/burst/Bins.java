package org.negdsd.internal.burst;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.time.Lengths;

/**
 * The stretches of equal width into which a log's time is cut, from its first row's to its last's.
 */
public record Bins(double width, long first, long last) {
  private static final int MAX_BY_DEFAULT = 3000;
  private static final double MONTH = 30 * Lengths.DAY;
  private static final double[] USUAL = {1, 60, 600, 3600, 6 * 3600, Lengths.DAY, 7 * Lengths.DAY};

  /** Up to here, the numbers of bins and their differences are exact as doubles. */
  private static final double MAX_NUMBER = 0x1p51;

  static Bins covering(double earliest, double latest, OptionalDouble chosen) {
    double width = chosen.orElseGet(() -> usualWidth(earliest, latest));
    checkArgument(
        Math.max(-earliest, latest) / width < MAX_NUMBER,
        "bins of %s are too narrow for times of this size; take a wider %s",
        Lengths.show(width),
        Cure.BIN);
    return new Bins(width, number(earliest, width), number(latest, width));
  }

  private static double usualWidth(double earliest, double latest) {
    DoublePredicate fits =
        width -> Math.floor(latest / width) - Math.floor(earliest / width) < MAX_BY_DEFAULT;
    double months = Math.max(1, Math.floor((latest / MONTH - earliest / MONTH) / MAX_BY_DEFAULT));
    return DoubleStream.concat(
            Arrays.stream(USUAL),
            DoubleStream.iterate(months, count -> Math.ceil(count * (1 + 1e-6)))
                .map(count -> count * MONTH))
        .filter(fits)
        .findFirst()
        .orElseThrow();
  }

  /** The quotient is corrected for its rounding, so that the bin's reported ends hold the time. */
  private static long number(double time, double width) {
    long bin = (long) Math.floor(time / width);
    return bin * width > time ? bin - 1 : (bin + 1) * width <= time ? bin + 1 : bin;
  }

  long of(double time) {
    return number(time, width);
  }

  public long count() {
    return last - first + 1;
  }

  public double start(long bin) {
    return bin * width;
  }
}
