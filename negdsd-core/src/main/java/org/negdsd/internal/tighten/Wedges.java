package org.negdsd.internal.tighten;

import java.util.Arrays;
import org.negdsd.internal.kernel.Grid;
import org.negdsd.internal.kernel.Quadratic;

/**
 * A list of wedges. Each is two positive edges (its legs) at a centre, a negative edge (its base)
 * between their far ends, and the amount θ that is cancelled.
 */
final class Wedges {
  int count;
  int[] centre = new int[16];
  int[] left = new int[16];
  int[] right = new int[16];
  int[] base = new int[16];
  double[] amount = new double[16];

  /** The amounts summed over sweeps; their mean is steadier than the last one. */
  double[] history = new double[16];

  void add(int vertex, int leftLeg, int rightLeg, int baseEdge, double theta) {
    if (count == centre.length) {
      int capacity = count + count / 2;
      centre = Arrays.copyOf(centre, capacity);
      left = Arrays.copyOf(left, capacity);
      right = Arrays.copyOf(right, capacity);
      base = Arrays.copyOf(base, capacity);
      amount = Arrays.copyOf(amount, capacity);
      history = Arrays.copyOf(history, capacity);
    }
    centre[count] = vertex;
    left[count] = leftLeg;
    right[count] = rightLeg;
    base[count] = baseEdge;
    amount[count] = theta;
    history[count++] = 0;
  }

  /** Forgets the wedges that cancel nothing. */
  void dropIdle() {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (amount[i] > 0 || history[i] > 0) {
        centre[kept] = centre[i];
        left[kept] = left[i];
        right[kept] = right[i];
        base[kept] = base[i];
        amount[kept] = amount[i];
        history[kept++] = history[i];
      }
    }
    count = kept;
  }

  /**
   * Takes θ from each leg and from the size of the base, and gives it to the centre. That adds θ·(u
   * − uv − uw + vw) to the function, which is never negative, so no set loses weight whatever the
   * amounts are. The arithmetic is exact.
   *
   * @param units turns the entries of {@code amounts} into the function's units
   */
  Quadratic apply(Quadratic function, double[] amounts, double units) {
    long[] linear = function.linear.clone();
    long[] weight = function.weight.clone();
    long allowance = Grid.TOTAL;
    for (int i = 0; i < count; i++) {
      long theta = Math.max(0, Math.min((long) (amounts[i] * units), allowance));
      allowance -= theta;
      linear[centre[i]] += theta;
      weight[left[i]] -= theta;
      weight[right[i]] -= theta;
      weight[base[i]] += theta;
    }
    return function.reweighted(linear, weight);
  }
}
