package org.negdsd.internal.math;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.function.DoubleConsumer;
import org.negdsd.internal.shared.Up;

/** A sum of finite numbers that is exact until it is read, so that huge terms can cancel safely. */
public final class Sum {
  private double high;
  private double low;

  /** What neither of the two could hold: parts that do not overlap, smallest first (Shewchuk). */
  private final DoubleArrayList rest = new DoubleArrayList();

  public void add(double term) {
    double sum = high + term;
    double carried = Up.error(high, term, sum);
    high = sum;
    sum = low + carried;
    carried = Up.error(low, carried, sum);
    low = sum;
    if (carried != 0) {
      grow(rest, carried);
    }
  }

  public double value() {
    return minus(0, this);
  }

  /** A new sum: this one less a product, which must be finite. */
  public Sum lessProduct(double a, double b) {
    Sum less = new Sum();
    less.high = high;
    less.low = low;
    less.rest.addAll(rest);
    less.add(-(a * b));
    less.add(-Math.fma(a, b, -(a * b)));
    return less;
  }

  /** This sum less {@code factor} times another. */
  public double minus(double factor, Sum other) {
    if (!Double.isFinite(2 * factor * other.high)) {
      return Double.NEGATIVE_INFINITY;
    }
    DoubleArrayList parts = new DoubleArrayList();
    forEachPart(part -> grow(parts, part));
    other.forEachPart(
        part -> {
          double product = factor * part;
          grow(parts, -product);
          grow(parts, -Math.fma(factor, part, -product));
        });
    double total = 0;
    for (int i = parts.size() - 1; i >= 0; i--) {
      total += parts.getDouble(i);
    }
    return total;
  }

  private void forEachPart(DoubleConsumer action) {
    action.accept(high);
    action.accept(low);
    for (int i = 0; i < rest.size(); i++) {
      action.accept(rest.getDouble(i));
    }
  }

  private static void grow(DoubleArrayList parts, double term) {
    double carried = term;
    int kept = 0;
    for (int i = 0; i < parts.size(); i++) {
      double sum = carried + parts.getDouble(i);
      double error = Up.error(carried, parts.getDouble(i), sum);
      if (error != 0) {
        parts.set(kept++, error);
      }
      carried = sum;
    }
    parts.size(kept);
    parts.add(carried);
  }
}
