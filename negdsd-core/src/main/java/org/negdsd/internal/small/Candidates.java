package org.negdsd.internal.small;

import org.negdsd.internal.sorted.SortedGraph;

/** A node of a tree: some vertices are chosen, and these may fill the room that is left. */
final class Candidates {
  /** The graph whose vertices the candidates are. */
  SortedGraph host;

  int count;
  int[] vertex = new int[0];

  /** Each one's weight into the chosen vertices. */
  long[] gain = new long[0];

  /** At least the weight of each one's heaviest edges to others: room − 1 of them, and room − 2. */
  long[] top = new long[0];

  long[] shorterTop = new long[0];

  /** Whether each one may be chosen next. */
  boolean[] eligible = new boolean[0];

  int room;

  /** The weight of the chosen vertices. */
  long weight;

  /** The count when the heaviest edges were last looked up; zero if they never were. */
  int scanned;

  private final SortedGraph own = new SortedGraph();

  Candidates(SortedGraph host) {
    this.host = host;
  }

  void clear(SortedGraph newHost, int capacity, int newRoom, long newWeight) {
    host = newHost;
    count = 0;
    scanned = 0;
    room = newRoom;
    weight = newWeight;
    if (vertex.length < capacity) {
      int length = Math.max(capacity, Math.min(2 * vertex.length, newHost.size));
      vertex = new int[length];
      gain = new long[length];
      top = new long[length];
      shorterTop = new long[length];
      eligible = new boolean[length];
    }
  }

  void add(int v, long itsGain, long itsTop) {
    vertex[count] = v;
    gain[count] = itsGain;
    top[count] = itsTop;
    shorterTop[count] = itsTop;
    eligible[count++] = true;
  }

  void move(int from, int to) {
    vertex[to] = vertex[from];
    gain[to] = gain[from];
    top[to] = top[from];
    shorterTop[to] = shorterTop[from];
    eligible[to] = eligible[from];
  }

  /** The most that the candidate at this place can add, with its edges in full. */
  long marginal(int place) {
    return gain[place] + host.loop[vertex[place]] + top[place];
  }

  /** Twice the most that it can add, with its edges to other candidates shared evenly. */
  long twiceShare(int place) {
    return 2 * (gain[place] + host.loop[vertex[place]]) + top[place];
  }

  /**
   * Copies the rows if most of their entries lead to vertices that are gone, and returns the steps.
   */
  long compact(int[] scratch) {
    if (3L * count > 2L * host.size) {
      return 0;
    }
    // Each copy has at most two thirds of the one before, so copies of copies cost little.
    SortedGraph copy = host == own ? new SortedGraph() : own;
    long steps = copy.copy(host, vertex, count, scratch);
    host = copy;
    for (int i = 0; i < count; i++) {
      vertex[i] = i;
    }
    return steps;
  }
}
