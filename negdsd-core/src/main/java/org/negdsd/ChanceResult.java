package org.negdsd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.negdsd.internal.shared.Tolerance;

/**
 * What the best groups of some shuffled copies are worth. A copy without any allowed group has the
 * value negative infinity. Immutable and safe to share between threads.
 */
public final class ChanceResult {
  /** A shuffle that leaves so much of the input as it is can tell little. */
  private static final double HARDLY_CHANGED = 0.9;

  private final int copies;
  private final List<Double> values;
  private final double[] sorted;
  private final double shareKept;

  ChanceResult(int copies, List<Double> values, double shareKept) {
    this.copies = copies;
    this.values = values;
    this.sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
    this.shareKept = shareKept;
  }

  /** The number of copies that were asked for. */
  public int copies() {
    return copies;
  }

  /** The values of those that ran to their end, in the order of their seeds. */
  public List<Double> values() {
    return values;
  }

  /** How many a time limit or an interrupt cut short, or kept from running. */
  public int cutShort() {
    return copies - values.size();
  }

  /** How many copies are worth as much as this, to a relative 1e-9, or were cut short. */
  public int asGoodAs(double value) {
    return cutShort()
        + (int)
            Arrays.stream(sorted)
                .filter(copy -> copy >= value || Tolerance.proves(value, copy))
                .count();
  }

  /**
   * How likely chance alone is to give a group of this value: (1 + {@link #asGoodAs}) / (copies +
   * 1). Each group of a list is set against the copies' best, so a long list raises no more false
   * alarms.
   */
  public double p(double value) {
    return (1.0 + asGoodAs(value)) / (copies + 1.0);
  }

  /** The median of the {@link #values}; NaN if there are none. */
  public double median() {
    return sorted.length == 0
        ? Double.NaN
        : sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
  }

  /** The greatest of the {@link #values}; NaN if there are none. */
  public double best() {
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length - 1];
  }

  /** What weakens the comparison, in sentences. Their wording may change between releases. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (cutShort() > 0) {
      remarks.add(
          "A time limit or an interrupt cut short "
              + cutShort()
              + " of "
              + copies
              + " copies. Each counts as if it had done as well as the group.");
    }
    if (shareKept >= HARDLY_CHANGED) {
      remarks.add(
          "Shuffling can hardly change this input: a copy leaves "
              + (int) (100 * shareKept)
              + "% of it as it is, so the comparison with chance says little.");
    }
    return List.copyOf(remarks);
  }

  @Override
  public String toString() {
    return copies
        + " copies, median "
        + median()
        + ", best "
        + best()
        + ", "
        + cutShort()
        + " cut short";
  }
}
