package org.negdsd.internal.local;

import java.util.Arrays;
import org.negdsd.internal.peel.VertexHeap;
import org.negdsd.internal.run.Budget;

/**
 * The rows of the graph on an anchor and the vertices after it, without the weights of 0. A tree
 * reads the same few rows again and again, so each is copied out when it is first needed.
 */
final class LaterRows {
  /** Each vertex's place in the order of the anchors, from 1, or 0 if it has none. */
  private final int[] rank;

  /** Where each row that has been copied starts and ends. */
  final int[] start;

  final int[] end;
  final int[] target;
  final int[] edge;
  final long[] weight;

  private final Residue graph;
  private final long[] copiedFor;
  private long tree;
  private int anchorRank;
  private int used;

  LaterRows(Residue graph) {
    this.graph = graph;
    rank = new int[graph.size];
    start = new int[graph.size];
    end = new int[graph.size];
    copiedFor = new long[graph.size];
    target = new int[graph.target.length];
    edge = new int[target.length];
    weight = new long[target.length];
  }

  /** An anchor then has little weight to the vertices after it, which keeps its sets small. */
  void rankWeakestFirst(int[] vertices, Budget budget) {
    long[] degree = new long[graph.size];
    VertexHeap weakest = new VertexHeap(graph.size);
    Arrays.fill(rank, 0);
    for (int v : vertices) {
      weakest.insert(v, 0);
    }
    for (int v : vertices) {
      addToNeighbours(v, 1, degree, weakest, budget);
    }
    for (int place = 1; place <= vertices.length; place++) {
      int v = weakest.pop();
      rank[v] = place;
      addToNeighbours(v, -1, degree, weakest, budget);
    }
  }

  private void addToNeighbours(int v, int sign, long[] degree, VertexHeap weakest, Budget budget) {
    for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
      int u = graph.target[i];
      if (graph.weight[graph.edge[i]] > 0 && weakest.contains(u)) {
        degree[u] += sign * graph.weight[graph.edge[i]];
        weakest.update(u, (double) degree[u]);
      }
    }
    budget.spend(2L * (graph.start[v + 1] - graph.start[v]));
  }

  void startAt(int anchor) {
    tree++;
    anchorRank = rank[anchor];
    used = 0;
  }

  /** Makes a row ready to be read, and returns the steps of copying it and of reading it once. */
  int fetch(int v) {
    return (copiedFor[v] == tree ? 0 : copy(v)) + end[v] - start[v];
  }

  private int copy(int v) {
    copiedFor[v] = tree;
    start[v] = used;
    for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
      int u = graph.target[i];
      if (rank[u] >= anchorRank && graph.weight[graph.edge[i]] != 0 && !graph.gone[u]) {
        target[used] = u;
        edge[used] = graph.edge[i];
        weight[used++] = graph.weight[graph.edge[i]];
      }
    }
    end[v] = used;
    return graph.start[v + 1] - graph.start[v];
  }
}
