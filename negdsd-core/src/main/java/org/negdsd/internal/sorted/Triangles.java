package org.negdsd.internal.sorted;

import java.util.Arrays;
import org.negdsd.internal.run.Budget;

/** Each positive edge of a graph once, with what the common neighbours of its ends can add. */
public final class Triangles {
  public final SortedGraph graph;

  /** An edge is listed at the end with the shorter row, which keeps the work near linear. */
  public final int[] start;

  public final int[] head;
  public final long[] weight;

  /** The sum, over the common neighbours, of the lighter of the two edges to each. */
  public final long[] support;

  public Triangles(SortedGraph graph, Budget budget) {
    this.graph = graph;
    start = new int[graph.size + 1];
    int[] degree = new int[graph.size];
    Arrays.setAll(degree, v -> graph.split[v] - graph.start[v]);
    head = new int[Arrays.stream(degree).sum() / 2];
    weight = new long[head.length];
    support = new long[head.length];
    for (int v = 0, next = 0; v < graph.size; v++) {
      for (int i = graph.start[v]; i < graph.split[v]; i++) {
        int u = graph.target[i];
        if (degree[v] < degree[u] || (degree[v] == degree[u] && v < u)) {
          head[next] = u;
          weight[next++] = graph.weight[i];
        }
      }
      start[v + 1] = next;
      budget.spend(degree[v] / 2 + 1L);
    }
    int[] edgeTo = new int[graph.size];
    long[] marks = new long[graph.size / Long.SIZE + 1];
    for (int v = 0; v < graph.size; v++) {
      budget.spend(closeAt(v, edgeTo, marks));
    }
  }

  /** Finds the triangles whose first vertex is v, and returns the steps. */
  private long closeAt(int v, int[] edgeTo, long[] marks) {
    long steps = 1;
    for (int e = start[v]; e < start[v + 1]; e++) {
      edgeTo[head[e]] = e;
      marks[head[e] >>> 6] |= 1L << head[e];
    }
    for (int e = start[v]; e < start[v + 1]; e++) {
      int end = start[head[e] + 1];
      for (int f = start[head[e]]; f < end; f++) {
        if ((marks[head[f] >>> 6] >>> head[f] & 1) != 0) {
          int g = edgeTo[head[f]];
          add(e, Math.min(weight[f], weight[g]));
          add(f, Math.min(weight[e], weight[g]));
          add(g, Math.min(weight[e], weight[f]));
          steps += 2;
        }
      }
      steps += (end - start[head[e]]) / 3 + 2;
    }
    for (int e = start[v]; e < start[v + 1]; e++) {
      marks[head[e] >>> 6] = 0;
    }
    return steps;
  }

  private void add(int edge, long amount) {
    support[edge] = Math.min(support[edge] + amount, -Units.HOPELESS);
  }
}
