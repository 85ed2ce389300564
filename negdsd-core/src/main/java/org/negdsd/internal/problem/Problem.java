package org.negdsd.internal.problem;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/**
 * Maximise (w⁺(S) − scale · w⁻(S)) / |S| over the allowed sets of a graph.
 *
 * <p>With a cap, the objective is w⁺(S) / |S| among sets with w⁻(S) / |S| at most the cap, and the
 * scale is a Lagrange multiplier: the scaled density plus {@link #shift} is at least the objective
 * on every allowed set.
 */
public final class Problem {
  /** A set meets the cap if it does so up to rounding. */
  private static final double CAP_SLACK = 1 + 0x1p-48;

  public final Rows rows;
  public final double scale;
  public final Sizes sizes;
  public final double cap;
  private final int[] required;

  /** The vertices that are not open to choice: the required ones, and those that are ruled out. */
  private final BitSet closed;

  private final boolean contradictory;

  /** What must join an allowed set, if anything must. */
  private final @Nullable Ties ties;

  private Problem(
      Rows rows,
      double scale,
      Sizes sizes,
      double cap,
      int[] required,
      BitSet closed,
      boolean contradictory,
      @Nullable Ties ties) {
    this.rows = rows;
    this.scale = scale;
    this.sizes = sizes;
    this.cap = cap;
    this.required = required;
    this.closed = closed;
    this.contradictory = contradictory;
    this.ties = ties;
  }

  public static Problem of(Rows rows) {
    return of(rows, Sizes.ANY, new int[0], new BitSet());
  }

  /** The required vertices must be distinct. */
  public static Problem of(Rows rows, Sizes sizes, int[] required, BitSet removed) {
    BitSet closed = rows.selfForbidden();
    closed.or(removed);
    for (int v : required) {
      for (int i = rows.split[v]; i < rows.start[v + 1]; i++) {
        if (rows.weight[i] == Double.NEGATIVE_INFINITY) {
          closed.set(rows.target[i]);
        }
      }
    }
    boolean contradictory =
        Arrays.stream(required).anyMatch(closed::get)
            || Math.max(sizes.min(), required.length)
                > Math.min(sizes.max(), rows.size - closed.cardinality());
    Arrays.stream(required).forEach(closed::set);
    return new Problem(
        rows,
        1,
        sizes,
        Double.POSITIVE_INFINITY,
        Arrays.stream(required).sorted().toArray(),
        closed,
        contradictory,
        null);
  }

  public Problem withScale(double newScale) {
    return new Problem(rows, newScale, sizes, cap, required, closed, contradictory, ties);
  }

  public Problem withCap(double newCap) {
    return new Problem(
        rows, scale, sizes, newCap * CAP_SLACK, required, closed, contradictory, ties);
  }

  public Problem withoutCap() {
    return withCap(Double.POSITIVE_INFINITY);
  }

  public Problem withAnySize() {
    return withSizes(Sizes.ANY);
  }

  public Problem withSizes(Sizes newSizes) {
    return new Problem(rows, scale, newSizes, cap, required, closed, contradictory, ties);
  }

  /** Allows only sets that these ties join. */
  public Problem connectedBy(Ties newTies) {
    return new Problem(rows, scale, sizes, cap, required, closed, contradictory, newTies);
  }

  public Problem withAnyShape() {
    return new Problem(rows, scale, sizes, cap, required, closed, contradictory, null);
  }

  /** This problem with some free vertices required, and others ruled out. */
  public Problem narrowed(int[] in, BitSet out) {
    BitSet removed = (BitSet) closed.clone();
    Arrays.stream(required).forEach(removed::clear);
    removed.or(out);
    Problem narrow = of(rows, sizes, withRequired(in), removed);
    return new Problem(
        rows,
        scale,
        sizes,
        cap,
        narrow.required,
        narrow.closed,
        contradictory || narrow.contradictory,
        ties);
  }

  /** The ties that must join an allowed set; empty if it may fall into parts. */
  public Optional<Ties> ties() {
    return Optional.ofNullable(ties);
  }

  /** Whether the limits rule out every set on their face. */
  public boolean isContradictory() {
    return contradictory;
  }

  public int[] required() {
    return required.clone();
  }

  public int requiredCount() {
    return required.length;
  }

  public boolean isRequired(int v) {
    return Arrays.binarySearch(required, v) >= 0;
  }

  public boolean isFree(int v) {
    return !closed.get(v);
  }

  /** The vertices that a solver may take or leave, in order. */
  public int[] free() {
    int[] free = new int[freeCount()];
    int v = -1;
    for (int i = 0; i < free.length; i++) {
      v = closed.nextClearBit(v + 1);
      free[i] = v;
    }
    return free;
  }

  public int freeCount() {
    return rows.size - closed.cardinality();
  }

  /** The given free vertices, followed by the required ones. */
  public int[] withRequired(int[] chosen) {
    return Ints.concat(chosen, required);
  }

  public boolean isCapped() {
    return cap < Double.POSITIVE_INFINITY;
  }

  /** Whether an allowed set stays allowed when it loses free vertices (and is not left empty). */
  public boolean mayDrop() {
    return !isCapped() && sizes.minIsMetBy(required.length);
  }

  /** Whether free vertices may be both dropped and added at will. */
  public boolean isUnlimited() {
    return mayDrop() && sizes.max() >= rows.size;
  }

  /** What each vertex gains from the multiplier on the cap, rounded up. */
  public double shift() {
    return isCapped() ? Up.multiply(scale, cap * CAP_SLACK) : 0;
  }

  /** The objective from a set's totals, or negative infinity if they are not allowed. */
  public double value(double positive, double negative, int size) {
    if (!sizes.allows(size) || negative == Double.POSITIVE_INFINITY || negative / size > cap) {
      return Double.NEGATIVE_INFINITY;
    }
    return (isCapped() ? positive : positive - scale * negative) / size;
  }

  /** As above, but accurate where the totals cancel. */
  double value(Tally tally, int size) {
    double plain = value(tally.positive(), tally.negative(), size);
    // An allowed set never scores negative infinity, even if its scaled weight overflows.
    return isCapped() || !sizes.allows(size) || tally.negative() == Double.POSITIVE_INFINITY
        ? plain
        : Math.max(tally.net(scale) / size, -Double.MAX_VALUE);
  }

  /** Whether some pair of free vertices weighs less than nothing. */
  public boolean hasNetNegativeEdge() {
    double[] positive = new double[rows.size];
    for (int v : free()) {
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        int u = rows.target[i];
        if (i < rows.split[v]) {
          positive[u] = rows.weight[i];
        } else if (isFree(u) && positive[u] + Rows.scaled(rows.weight[i], scale) < 0) {
          return true;
        }
      }
      for (int i = rows.start[v]; i < rows.split[v]; i++) {
        positive[rows.target[i]] = 0;
      }
    }
    return false;
  }
}
