package org.negdsd.internal.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The parts into which some edges join the vertices from 0 up, by union and find. */
public final class Parts {
  /** Each part is led by its lowest vertex. */
  private final int[] leader;

  private int count;

  public Parts(int vertices) {
    leader = IntStream.range(0, vertices).toArray();
    count = vertices;
  }

  public void join(int u, int v) {
    int a = leaderOf(u);
    int b = leaderOf(v);
    leader[Math.max(a, b)] = Math.min(a, b);
    count -= a == b ? 0 : 1;
  }

  /** The lowest vertex of the part that holds this one. */
  public int leaderOf(int vertex) {
    int v = vertex;
    while (leader[v] != v) {
      leader[v] = leader[leader[v]];
      v = leader[v];
    }
    return v;
  }

  public int count() {
    return count;
  }

  /** The parts in the order of their leaders, each in ascending order. */
  public List<int[]> list() {
    int[] sizes = new int[leader.length];
    for (int v = 0; v < leader.length; v++) {
      sizes[leaderOf(v)]++;
    }
    int[][] members = new int[leader.length][];
    List<int[]> parts = new ArrayList<>(count);
    for (int v = 0; v < leader.length; v++) {
      int first = leaderOf(v);
      if (first == v) {
        members[v] = new int[sizes[v]];
        parts.add(members[v]);
      }
      members[first][members[first].length - sizes[first]--] = v;
    }
    return parts;
  }
}
