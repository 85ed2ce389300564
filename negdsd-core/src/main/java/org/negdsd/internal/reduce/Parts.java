package org.negdsd.internal.reduce;

import java.util.Arrays;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * The parts of a kernel that no positive edge joins. A union is never denser than its best part.
 */
final class Parts {
  private Parts() {}

  /** The part with the greatest density, as kernel ids. */
  static int[] densest(Kernel kernel, Budget budget) {
    Rows rows = kernel.rows;
    int[] queue = new int[rows.size];
    // One more than the place in the queue where each vertex's part starts.
    int[] part = new int[rows.size];
    int end = 0;
    int bestFrom = 0;
    int bestTo = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int root = 0; root < rows.size; root++) {
      if (part[root] > 0) {
        continue;
      }
      int from = end;
      part[root] = from + 1;
      queue[end++] = root;
      double weight = 0;
      for (int next = from; next < end; next++) {
        int v = queue[next];
        for (int i = rows.start[v]; i < rows.split[v]; i++) {
          if (part[rows.target[i]] == 0) {
            part[rows.target[i]] = from + 1;
            queue[end++] = rows.target[i];
          }
        }
        weight += kernel.loop(v) + rows.positiveDegree(v) / 2;
        budget.spend(rows.length(v) + 1L);
      }
      for (int next = from; next < end; next++) {
        for (int i = rows.split[queue[next]]; i < rows.start[queue[next] + 1]; i++) {
          weight += part[rows.target[i]] == from + 1 ? rows.weight[i] / 2 : 0;
        }
      }
      if (weight / (end - from) > most) {
        most = weight / (end - from);
        bestFrom = from;
        bestTo = end;
      }
    }
    return Arrays.copyOfRange(queue, bestFrom, bestTo);
  }
}
