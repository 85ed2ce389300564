package org.negdsd.internal.local;

import java.util.Arrays;
import org.negdsd.internal.run.Budget;

/**
 * Grows a connected set from one vertex, and then trims it. It touches only that set's neighbours.
 */
final class Grower {
  /** Growth goes on past the best set so far for this many vertices, and a share of its size. */
  private static final int OVERSHOOT = 4;

  /** More members could overflow a sum. */
  static final int MAX_SIZE = 128;

  private final Residue graph;

  /** Each vertex's weight into the set, and its number of ties to it. */
  private final long[] into;

  private final int[] ties;
  private final boolean[] inside;
  private final boolean[] listed;
  private final int[] near;
  private final int[] members = new int[MAX_SIZE];
  private final int[] reached = new int[MAX_SIZE];
  private int nearCount;
  private int size;
  private long total;
  private long steps;

  Grower(Residue graph) {
    this.graph = graph;
    into = new long[graph.size];
    ties = new int[graph.size];
    inside = new boolean[graph.size];
    listed = new boolean[graph.size];
    near = new int[graph.size];
  }

  /** An allowed set in ascending order, or none. */
  int[] from(int seed, Budget budget) {
    add(seed);
    grow();
    while (size >= graph.least && trim()) {
      grow();
    }
    int[] set = Arrays.copyOf(members, size >= graph.least ? size : 0);
    Arrays.sort(set);
    for (; nearCount > 0; nearCount--) {
      int v = near[nearCount - 1];
      into[v] = 0;
      ties[v] = 0;
      listed[v] = false;
    }
    for (; size > 0; size--) {
      inside[members[size - 1]] = false;
    }
    total = 0;
    long spent = steps;
    steps = 0;
    budget.spend(spent);
    return set;
  }

  /** Adds the best neighbour again and again, and goes back to the best set on the way. */
  private void grow() {
    int bestSize = size;
    double best = size >= graph.least ? value() : Double.NEGATIVE_INFINITY;
    while (size < MAX_SIZE && size < bestSize + OVERSHOOT + bestSize / 4) {
      int next = bestNeighbour();
      if (next < 0) {
        break;
      }
      add(next);
      if (size >= graph.least && value() > best) {
        best = value();
        bestSize = size;
      }
    }
    while (size > bestSize) {
      remove(size - 1);
    }
  }

  private int degree(int v) {
    return graph.start[v + 1] - graph.start[v];
  }

  private double value() {
    return (double) total / size;
  }

  /** Of equals, which abound where all weights are 1, the one with the most edges. */
  private int bestNeighbour() {
    int best = -1;
    long most = Long.MIN_VALUE;
    for (int i = 0; i < nearCount; i++) {
      int v = near[i];
      long promise = into[v] + graph.loop[v];
      if (promise >= most
          && ties[v] > 0
          && !inside[v]
          && (promise > most || degree(v) > degree(best))) {
        most = promise;
        best = v;
      }
    }
    steps += nearCount;
    return best;
  }

  /**
   * Drops the members that bring less than the average, weakest first. Returns whether any went.
   */
  private boolean trim() {
    int before = size;
    while (size > graph.least) {
      int weakest = -1;
      double least = value() * (1 - 1e-12);
      for (int i = 0; i < size; i++) {
        double brings =
            (double) (into[members[i]] + graph.loop[members[i]] - graph.penalty * (size - 1));
        if (brings < least - 1 && isDispensable(i)) {
          least = brings;
          weakest = i;
        }
      }
      if (weakest < 0) {
        break;
      }
      remove(weakest);
    }
    return size < before;
  }

  /** Whether the others stay connected without the member at this place. */
  private boolean isDispensable(int place) {
    int out = members[place];
    if (ties[out] == 1) {
      return true;
    }
    reached[0] = members[place == 0 ? 1 : 0];
    inside[out] = false;
    inside[reached[0]] = false;
    int count = 1;
    for (int next = 0; next < count && count < size - 1; next++) {
      int v = reached[next];
      for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
        if (inside[graph.target[i]] && graph.weight[graph.edge[i]] > 0) {
          inside[graph.target[i]] = false;
          reached[count++] = graph.target[i];
        }
      }
      steps += graph.start[v + 1] - graph.start[v];
    }
    for (int i = 0; i < size; i++) {
      inside[members[i]] = true;
    }
    return count == size - 1;
  }

  private void add(int v) {
    total += into[v] + graph.loop[v] - graph.penalty * size;
    members[size++] = v;
    inside[v] = true;
    spread(v, 1);
  }

  private void remove(int place) {
    int v = members[place];
    members[place] = members[--size];
    inside[v] = false;
    total -= into[v] + graph.loop[v] - graph.penalty * size;
    spread(v, -1);
  }

  private void spread(int v, int sign) {
    for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
      int u = graph.target[i];
      long weight = graph.weight[graph.edge[i]];
      if (weight != 0 && !graph.gone[u]) {
        if (!listed[u]) {
          listed[u] = true;
          near[nearCount++] = u;
        }
        into[u] += sign * weight;
        ties[u] += weight > 0 ? sign : 0;
      }
    }
    steps += graph.start[v + 1] - graph.start[v];
  }
}
