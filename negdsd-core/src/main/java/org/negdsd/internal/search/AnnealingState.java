package org.negdsd.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/** A set of kernel vertices that changes one flip at a time, with each vertex's weight into it. */
final class AnnealingState {
  final Rows rows;

  /** The rows' weights, with the negative ones cut off where they only mean "not both". */
  final double[] weight;

  final boolean[] inside;

  /** The loop and the positive weight into the set. */
  final double[] pull;

  /** The negative weight into the set. */
  final double[] push;

  private final Kernel kernel;
  private final Objective objective;
  private double total;
  private int size;
  long work;

  /** The threshold is a density below which no set is of interest. */
  AnnealingState(Kernel kernel, double threshold) {
    this.kernel = kernel;
    objective = kernel.problem.objective;
    rows = kernel.rows;
    weight = rows.copyOfWeights();
    inside = new boolean[rows.size];
    pull = new double[rows.size];
    push = new double[rows.size];
    double[] reach = new double[rows.size];
    Arrays.setAll(
        reach, v -> 2 * (rows.positiveDegree(v) + rows.positiveLoop(v) + Math.abs(threshold)));
    for (int v = 0; v < rows.size; v++) {
      for (int i = rows.split[v]; i < rows.start[v + 1]; i++) {
        weight[i] = Math.max(weight[i], -Math.max(reach[v], reach[rows.target[i]]));
      }
    }
  }

  /** An empty state on the same weights. */
  AnnealingState(AnnealingState other) {
    kernel = other.kernel;
    objective = other.objective;
    rows = other.rows;
    weight = other.weight;
    inside = new boolean[rows.size];
    pull = new double[rows.size];
    push = new double[rows.size];
  }

  /** Starts afresh, which also clears any drift. */
  void reset(int[] set) {
    Arrays.fill(inside, false);
    Arrays.setAll(pull, kernel::loop);
    Arrays.fill(push, 0);
    total = kernel.constant;
    size = kernel.fixed;
    work += rows.size;
    for (int v : set) {
      flip(v);
    }
  }

  void flip(int v) {
    int sign = inside[v] ? -1 : 1;
    inside[v] = sign > 0;
    total += sign * (pull[v] + push[v]);
    size += sign;
    spread(pull, sign, rows.start[v], rows.split[v]);
    spread(push, sign, rows.split[v], rows.start[v + 1]);
    work += rows.length(v) / 2 + 8;
  }

  private void spread(double[] sums, double sign, int from, int to) {
    int[] target = rows.target;
    for (int i = from; i < to; i++) {
      sums[target[i]] += sign * weight[i];
    }
  }

  /** What the vertex adds to the set, or would add. */
  double gain(int v) {
    return pull[v] + push[v] - objective.costOfJoining(inside[v] ? size - 1 : size);
  }

  /** What the pairs of one more member cost. */
  double costOfJoining() {
    return objective.costOfJoining(size);
  }

  /** The size, with the required vertices. */
  int size() {
    return size;
  }

  double value() {
    return size == 0 ? Double.NEGATIVE_INFINITY : objective.ofNet(total, size);
  }

  int[] members() {
    return IntStream.range(0, rows.size).filter(v -> inside[v]).toArray();
  }

  void pay(Budget budget) {
    long steps = work;
    work = 0;
    budget.spend(steps);
  }
}
