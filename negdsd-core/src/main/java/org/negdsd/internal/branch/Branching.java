package org.negdsd.internal.branch;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.shared.Parts;

/** Chooses how to split a subproblem. */
final class Branching {
  private Branching() {}

  /** The parts that no positive edge joins, each as ascending kernel ids. */
  static List<int[]> components(Quadratic function) {
    Parts parts = new Parts(function.size);
    for (int e = 0; e < function.edges; e++) {
      if (function.weight[e] > 0) {
        parts.join(function.tail[e], function.head[e]);
      }
    }
    List<int[]> components = parts.list();
    components.forEach(part -> Arrays.setAll(part, i -> function.vertexId[part[i]]));
    return components;
  }

  /**
   * The vertex with the largest product of positive and negative degree, each vertex counting by
   * its value in a relaxed solution, and those that the solution leaves undecided first.
   */
  static int vertex(Quadratic function, IntToDoubleFunction relaxed) {
    double[] value = new double[function.size];
    Arrays.setAll(value, v -> Math.min(1, relaxed.applyAsDouble(v)) + 1e-3);
    double[] positive = new double[function.size];
    double[] negative = new double[function.size];
    for (int e = 0; e < function.edges; e++) {
      if (function.weight[e] > 0) {
        positive[function.tail[e]] += function.weight[e] * value[function.head[e]];
        positive[function.head[e]] += function.weight[e] * value[function.tail[e]];
      }
    }
    for (int e = 0; e < function.edges; e++) {
      if (function.weight[e] < 0) {
        int u = function.tail[e];
        int v = function.head[e];
        double size = Math.min(-(double) function.weight[e], Math.min(positive[u], positive[v]));
        negative[u] += size * value[v];
        negative[v] += size * value[u];
      }
    }
    int best = 0;
    double most = -1;
    for (int v = 0; v < function.size; v++) {
      double doubt = value[v] * (1.01 - value[v]);
      double score = doubt * (positive[v] + 1) * (negative[v] + 1e-6 * positive[v] + 1);
      if (score > most) {
        most = score;
        best = v;
      }
    }
    return best;
  }
}
