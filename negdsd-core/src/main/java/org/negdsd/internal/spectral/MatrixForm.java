package org.negdsd.internal.spectral;

import java.util.Arrays;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.linear.Pattern;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.shared.Up;

/**
 * A function as a quadratic form in doubles, rounded up. The fixed vertices become one anchor, the
 * last vertex, which has a pair with each of the others and counts for all of them. A set's density
 * is at most form(x) / Σ mass · x², for the x that is 1 on its members and the anchor.
 */
final class MatrixForm {
  final Quadratic function;
  final Sizes sizes;
  final Pattern pattern;
  final double[] weight;
  final double[] mass;

  /** The anchor, or -1 if nothing is fixed. */
  final int anchor;

  /** A weight of 1 here is 2 to this power in the function's units. */
  final int exponent;

  MatrixForm(Quadratic function, Sizes sizes, int exponent) {
    this.function = function;
    this.sizes = sizes;
    this.exponent = exponent;
    int free = function.size;
    anchor = function.fixed > 0 ? free : -1;
    int extra = anchor < 0 ? 0 : 1;
    int[] firstPair = new int[free + extra + 1];
    int[] head = new int[function.edges + extra * free];
    weight = new double[head.length + free + extra];
    double[] row = new double[free];
    int p = 0;
    for (int v = 0, e = 0; v < free; v++) {
      for (; e < function.edges && function.tail[e] == v; e++) {
        head[p++] = function.head[e];
        row[function.head[e]] = scaled(function.weight[e]);
      }
      Arrays.sort(head, firstPair[v], p);
      for (int i = firstPair[v]; i < p; i++) {
        weight[i] = row[head[i]];
      }
      if (anchor >= 0) {
        head[p++] = anchor;
      }
      firstPair[v + 1] = p;
      weight[head.length + v] = scaled(function.linear[v]);
    }
    firstPair[free + extra] = p;
    pattern = new Pattern(firstPair, head);
    mass = new double[pattern.size];
    Arrays.fill(mass, 1);
    if (anchor >= 0) {
      mass[anchor] = function.fixed;
      weight[pattern.own(anchor)] = scaled(function.constant);
    }
  }

  /** The exponent that brings the mean positive edge to between 1 and 2. */
  static int exponentFor(Quadratic function) {
    return Math.getExponent(
        Arrays.stream(function.weight).filter(w -> w > 0).asDoubleStream().average().orElse(1));
  }

  /** Exact but for the rounding up, since integers are far from underflow. */
  double scaled(long units) {
    return Math.scalb(Up.ofLong(units), -exponent);
  }

  /** The most vertices, the fixed ones included, in an allowed set. */
  int greatestSize() {
    return Math.min(sizes.max(), function.size + function.fixed);
  }
}
