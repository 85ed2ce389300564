package org.negdsd.internal.burst;

import java.util.Optional;
import java.util.stream.Stream;
import org.negdsd.internal.shared.Up;

/**
 * The intervals that start in one range of bins and end in another, both ends included. No start is
 * after the last end, and no end before the first start.
 */
record Box(long firstStart, long lastStart, long firstEnd, long lastEnd) {
  static Box all(Bins bins) {
    return new Box(bins.first(), bins.last(), bins.first(), bins.last());
  }

  private static Optional<Box> of(long firstStart, long lastStart, long firstEnd, long lastEnd) {
    Box box =
        new Box(firstStart, Math.min(lastStart, lastEnd), Math.max(firstEnd, firstStart), lastEnd);
    return box.firstStart <= box.lastStart && box.firstEnd <= box.lastEnd
        ? Optional.of(box)
        : Optional.empty();
  }

  boolean isSingle() {
    return firstStart == lastStart && firstEnd == lastEnd;
  }

  long leastLength() {
    return Math.max(1, firstEnd - lastStart + 1);
  }

  long greatestLength() {
    return lastEnd - firstStart + 1;
  }

  boolean meets(Box other) {
    return firstStart <= other.lastEnd && other.firstStart <= lastEnd;
  }

  /** Halves the wider side. */
  Stream<Box> halves() {
    if (lastStart - firstStart >= lastEnd - firstEnd) {
      long middle = Math.floorDiv(firstStart + lastStart, 2);
      return Stream.of(
              of(firstStart, middle, firstEnd, lastEnd),
              of(middle + 1, lastStart, firstEnd, lastEnd))
          .flatMap(Optional::stream);
    }
    long middle = Math.floorDiv(firstEnd + lastEnd, 2);
    return Stream.of(
            of(firstStart, lastStart, firstEnd, middle),
            of(firstStart, lastStart, middle + 1, lastEnd))
        .flatMap(Optional::stream);
  }

  /**
   * The least box around those intervals that start and end in occupied bins. A value above 0 only
   * rises when an empty bin is cut off, so no others can have the best one.
   */
  Optional<Box> onOccupied(Cells cells) {
    int[] places = {
      cells.placeFrom(firstStart),
      cells.placeFrom(lastStart + 1) - 1,
      cells.placeFrom(firstEnd),
      cells.placeFrom(lastEnd + 1) - 1
    };
    long[] bins = cells.occupied;
    return places[0] > places[1] || places[2] > places[3]
        ? Optional.empty()
        : of(bins[places[0]], bins[places[1]], bins[places[2]], bins[places[3]]);
  }

  /** A bound on the value in any of the intervals, from one on the net weight per member. */
  double valueOf(double density) {
    if (density == 0 || Double.isInfinite(density)) {
      return density;
    }
    long length = density > 0 ? leastLength() : greatestLength();
    double value = density / damping(length);
    // The two roots and the quotient are each off by at most half a unit in the last place.
    return length == 1 ? value : Up.add(value, 4 * Math.ulp(value));
  }

  /** The net weight per member that a set needs for this value. */
  double densityFor(double value) {
    return value * damping(value > 0 ? leastLength() : greatestLength());
  }

  static double damping(long length) {
    return Math.sqrt(Math.sqrt((double) length));
  }
}
