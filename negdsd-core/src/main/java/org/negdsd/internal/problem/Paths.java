package org.negdsd.internal.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;

/** The shortest paths from some vertices, along ties and through vertices that a set may hold. */
public final class Paths {
  public static final int UNREACHED = Integer.MAX_VALUE;

  private final int[] depth;
  private final int[] parent;

  /** The sources must be distinct. */
  public Paths(Problem problem, TieGraph ties, int[] sources) {
    depth = new int[problem.rows.size];
    parent = new int[depth.length];
    Arrays.fill(depth, UNREACHED);
    IntArrayList queue = new IntArrayList(sources);
    queue.forEach(v -> depth[v] = 0);
    for (int next = 0; next < queue.size(); next++) {
      int v = queue.getInt(next);
      ties.checkpoint.accept(ties.degree(v) / 8 + 1L);
      for (int i = ties.start[v]; i < ties.start[v + 1]; i++) {
        int u = ties.target[i];
        if (depth[u] == UNREACHED
            && (problem.constraints.isFree(u) || problem.constraints.isRequired(u))) {
          depth[u] = depth[v] + 1;
          parent[u] = v;
          queue.add(u);
        }
      }
    }
  }

  public int depth(int v) {
    return depth[v];
  }

  /** Adds the path from v back to a source or to a vertex of the set, if v was reached. */
  public void addPath(int v, IntSet set) {
    int next = v;
    while (depth[next] != UNREACHED && set.add(next) && depth[next] > 0) {
      next = parent[next];
    }
  }
}
