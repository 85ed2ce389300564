package org.negdsd.internal.sorted;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Tries to show that a vertex is in no set of some size and weight. It branches like the tree for
 * that size, but looks only at the neighbours of the chosen vertices, and takes all others for
 * strangers as good as the best. So a node costs a few rows, however large the graph is.
 */
public final class Probe {
  /** Added to the gain of a vertex that is chosen or ruled out. */
  private static final long OUT = -(1L << 61);

  private final SortedGraph graph;
  private final long[] heaviest;
  private final long[] strangerShares;
  private final int size;
  private final long need;

  /** Each vertex's weight into the chosen ones. */
  private final long[] gain;

  /** 1 for a vertex that is not among the touched. */
  private final byte[] untouched;

  private final int[] touched;
  private int touchedCount;

  /** What each node on the path has to branch on, the greatest gain first. */
  private int[] branches = new int[64];

  private int branchCount;

  private final GreatestValues gains = new GreatestValues();
  private final GreatestValues shares = new GreatestValues();
  private long work;
  private long workLimit;

  /**
   * Looks for sets among the first so many of the given vertices.
   *
   * @param heaviest bounds the weight of each number of vertices
   * @param strangerShares from {@link #strangerShares}
   */
  public Probe(
      SortedGraph graph,
      int[] vertices,
      int count,
      long[] heaviest,
      long[] strangerShares,
      long need) {
    this.graph = graph;
    this.heaviest = heaviest;
    this.strangerShares = strangerShares;
    this.need = need;
    size = strangerShares.length;
    gain = new long[graph.size];
    untouched = new byte[graph.size];
    Arrays.fill(untouched, (byte) 1);
    touched = new int[graph.size + 1];
    Arrays.fill(gain, OUT);
    for (int i = 0; i < count; i++) {
      gain[vertices[i]] = 0;
    }
    work = graph.size / 2;
  }

  /**
   * For each j below the size, the most that one of these vertices has in two loops and j edges.
   */
  public static long[] strangerShares(SortedGraph graph, int[] vertices, int count, int size) {
    long[] most = new long[size];
    Arrays.fill(most, 2 * Units.HOPELESS);
    for (int i = 0; i < count; i++) {
      int v = vertices[i];
      long sum = 2 * graph.loop[v];
      for (int j = 0, at = graph.start[v]; j < size; j++, at++) {
        most[j] = Math.max(most[j], sum);
        sum += at < graph.split[v] ? graph.weight[at] : 0;
      }
    }
    return most;
  }

  /** The steps so far. */
  public long work() {
    return work;
  }

  /** False if the vertex is in such a set, or if about so many steps do not tell. */
  public boolean rulesOut(int v, long steps) {
    workLimit = work + steps;
    gain[v] = OUT;
    boolean refuted = refutesWith(v, graph.loop[v], size - 1);
    gain[v] = refuted ? OUT : 0;
    return refuted;
  }

  /** The weight is that of the chosen vertices, v among them. */
  private boolean refutesWith(int v, long weight, int room) {
    if (room == 0) {
      return weight < need;
    }
    if (work > workLimit) {
      return false;
    }
    int touchedBefore = touchedCount;
    addRow(v);
    boolean refuted = refutes(weight, room);
    takeRowBack(v, touchedBefore);
    return refuted;
  }

  private void addRow(int v) {
    int count = touchedCount;
    for (int i = graph.start[v], end = graph.start[v + 1]; i < end; i++) {
      int u = graph.target[i];
      gain[u] += graph.weight[i];
      touched[count] = u;
      count += untouched[u];
      untouched[u] = 0;
    }
    touchedCount = count;
    work += graph.start[v + 1] - graph.start[v] + 8;
  }

  private void takeRowBack(int v, int touchedBefore) {
    for (int i = graph.start[v], end = graph.start[v + 1]; i < end; i++) {
      gain[graph.target[i]] -= graph.weight[i];
    }
    for (int i = touchedBefore; i < touchedCount; i++) {
      untouched[touched[i]] = 1;
    }
    touchedCount = touchedBefore;
  }

  private boolean refutes(long weight, int room) {
    // The others weigh at most heaviest[room] among themselves, so their gains must make up this.
    long wanted = need - weight - heaviest[room];
    int first = branchCount;
    // The first of them to be taken has the greatest gain, and so at least the mean.
    gather(Math.max(1, -Math.floorDiv(-wanted, room)), room);
    boolean refuted = branch(first, weight, wanted, room);
    branchCount = first;
    return refuted;
  }

  /** Lists the vertices with at least some gain, and notes the greatest gains below it. */
  private void gather(long least, int room) {
    gains.reset(room, 0);
    long bar = 0;
    for (int i = 0; i < touchedCount; i++) {
      int u = touched[i];
      if (gain[u] > bar) {
        if (gain[u] >= least) {
          branches = IntArrays.grow(branches, branchCount + 1);
          branches[branchCount++] = u;
        } else {
          gains.add(gain[u]);
          bar = gains.least();
        }
      }
    }
    work += touchedCount / 2 + room;
  }

  /** Sorts the list. Returns its gains, then the greatest below it, and zeros for strangers. */
  private long[] rank(int first, int room) {
    int end = branchCount;
    IntArrays.unstableSort(
        branches,
        first,
        end,
        (u, v) -> gain[u] == gain[v] ? u - v : Long.compare(gain[v], gain[u]));
    work += 4L * (end - first);
    long[] ranked = new long[end - first + room];
    for (int k = 0; k < ranked.length; k++) {
      ranked[k] = first + k < end ? gain[branches[first + k]] : gains.fromTop(first + k - end);
    }
    return ranked;
  }

  private boolean branch(int first, long weight, long wanted, int room) {
    int end = branchCount;
    if (first == end && wanted > 0) {
      return true;
    }
    long[] ranked = rank(first, room);
    long most = 0;
    for (int k = 0; k < room; k++) {
      most += ranked[k];
    }
    if (most < wanted) {
      return true;
    }
    // Strangers alone might do, and those are not tried.
    if (wanted <= 0 && 2 * (weight - need) + room * strangerShares[room - 1] >= 0) {
      return false;
    }
    long slack = 2 * (weight - need) + greatestShares(first, ranked, room);
    if (slack < 0) {
      return true;
    }
    long leastShare = shares.least() - slack;
    int taken = 0;
    boolean refuted = true;
    for (; refuted && first + taken < end && most >= wanted; taken++) {
      int v = branches[first + taken];
      long with = weight + gain[v] + graph.loop[v];
      boolean hopeful =
          twiceShare(v, room) >= leastShare
              && mayGain(v, need - with - heaviest[room - 1], room - 1, ranked, taken + 1);
      gain[v] += OUT;
      refuted = !hopeful || refutesWith(v, with, room - 1);
      most += ranked[taken + room] - ranked[taken];
    }
    while (taken > 0) {
      gain[branches[first + --taken]] -= OUT;
    }
    return refuted;
  }

  /**
   * Whether the greatest so many gains could reach a sum once v is chosen. It only reads v's row,
   * and settles most nodes. For any bar, they are at most the bar each, plus all that stands above
   * it.
   *
   * @param ranked the greatest gains without v, from a place on
   */
  private boolean mayGain(int v, long wanted, int count, long[] ranked, int from) {
    if (count == 0) {
      return wanted <= 0;
    }
    int at = graph.start[v];
    int end = graph.split[v];
    long bar =
        Math.max(ranked[from + count - 1], at + count <= end ? graph.weight[at + count - 1] : 0);
    long sum = 0;
    for (int k = from; k < from + count; k++) {
      sum += Math.max(bar, ranked[k]);
    }
    for (; at < end && sum < wanted; at++) {
      long below = gain[graph.target[at]] - bar;
      long rise = graph.weight[at] + (below & (below >> 63));
      sum += rise & ~(rise >> 63);
    }
    work += (at - graph.start[v]) / 4 + count;
    return sum >= wanted;
  }

  /** Those of the listed vertices are looked up. The others get a stranger's edges. */
  private long greatestShares(int first, long[] ranked, int room) {
    long stranger = strangerShares[room - 1];
    shares.reset(room, stranger);
    int listed = branchCount - first;
    for (int k = 0; k < listed && 2 * ranked[k] + stranger > shares.least(); k++) {
      shares.add(twiceShare(branches[first + k], room));
    }
    for (int k = listed; k < ranked.length; k++) {
      shares.add(2 * ranked[k] + stranger);
    }
    return shares.sum();
  }

  /** Twice the most that it can add, with its edges to the others shared evenly. */
  private long twiceShare(int v, int room) {
    long sum = 2 * (gain[v] + graph.loop[v]);
    int at = graph.start[v];
    for (int left = room - 1; left > 0 && at < graph.split[v]; at++) {
      int open = gain[graph.target[at]] > OUT / 2 ? 1 : 0;
      sum += graph.weight[at] & -open;
      left -= open;
    }
    work += at - graph.start[v];
    return sum;
  }
}
