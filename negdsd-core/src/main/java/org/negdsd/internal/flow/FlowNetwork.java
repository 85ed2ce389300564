package org.negdsd.internal.flow;

import java.util.Arrays;
import org.negdsd.internal.run.Budget;

/**
 * Moves excess along arcs to nodes that have a deficit, until no more can get there: Goldberg and
 * Tarjan's push-relabel method, in waves from the highest label down, with periodic exact labels.
 * All amounts are integers, so no rounding residue can pass for spare capacity.
 *
 * <p>The state is a valid preflow at every moment, also after a {@link Halt}.
 */
public final class FlowNetwork {
  private static final int NONE = -1;

  private final int size;
  private final int[] first;
  private final int[] head;
  private final int[] reverse;
  private final long[] residual;

  /** The sum of the residuals of an arc and its reverse, so that one tells the other nearby. */
  private final long[] capacity;

  private final long[] excess;

  /** At most the distance to a deficit; {@code size} where none can be reached. */
  private final int[] label;

  /** While arcs are added, the next free arc of each node; later, the next arc to try. */
  private final int[] current;

  private final int[] queue;
  private final int[] bucket;
  private final int[] nextInBucket;

  private final Levels levels;
  private int highest;

  /** Makes room for exactly {@code degree[v]} links at each node. */
  public FlowNetwork(int[] degree) {
    size = degree.length;
    first = new int[size + 1];
    for (int v = 0; v < size; v++) {
      first[v + 1] = Math.addExact(first[v], degree[v]);
    }
    head = new int[first[size]];
    reverse = new int[first[size]];
    residual = new long[first[size]];
    capacity = new long[first[size]];
    excess = new long[size];
    levels = new Levels(size);
    label = new int[size];
    current = Arrays.copyOf(first, size);
    queue = new int[size];
    bucket = new int[size + 1];
    nextInBucket = new int[size];
  }

  /** Adds an arc and its reverse, and returns the first. */
  public int link(int from, int to, long forward, long backward) {
    int arc = current[from]++;
    int back = current[to]++;
    head[arc] = to;
    head[back] = from;
    reverse[arc] = back;
    reverse[back] = arc;
    residual[arc] = forward;
    residual[back] = backward;
    capacity[arc] = forward + backward;
    capacity[back] = forward + backward;
    return arc;
  }

  public void addExcess(int node, long amount) {
    excess[node] += amount;
  }

  /** Negative for a deficit. */
  public long excess(int node) {
    return excess[node];
  }

  public int firstArc(int node) {
    return first[node];
  }

  public int head(int arc) {
    return head[arc];
  }

  public long residual(int arc) {
    return residual[arc];
  }

  public long reverseResidual(int arc) {
    return capacity[arc] - residual[arc];
  }

  /** After {@link #drain}: whether the node is on the deficit's side of every minimum cut. */
  public boolean reachesDeficit(int node) {
    return label[node] < size;
  }

  /**
   * One pass that evens out the excess of neighbours. It is cheap, and lowers the peaks quickly.
   */
  public void level(Budget budget) {
    for (int v = 0; v < size; v++) {
      levelAt(v);
      budget.spend(first[v + 1] - first[v] + 1L);
    }
  }

  private void levelAt(int v) {
    for (int arc = first[v]; arc < first[v + 1]; arc++) {
      long amount = Math.min(residual[arc], (excess[v] - excess[head[arc]]) / 2);
      if (amount > 0) {
        residual[arc] -= amount;
        residual[reverse[arc]] = capacity[arc] - residual[arc];
        excess[v] -= amount;
        excess[head[arc]] += amount;
      }
    }
  }

  /** Pushes as much excess as can reach a deficit. It may be called again after changes. */
  public void drain(Budget budget) {
    long patience = first[size] + 4L * size;
    relabelAll(budget);
    while (highest >= 0) {
      for (long work = 0; highest >= 0 && work <= patience; ) {
        work += wave(budget);
      }
      relabelAll(budget);
    }
  }

  /**
   * Discharges from the highest label down. A node that is relabelled waits for the next wave, so
   * on long paths small amounts gather and travel together. Returns the steps.
   */
  private long wave(Budget budget) {
    int top = highest;
    long work = top + 1L;
    highest = NONE;
    for (int level = top; level >= 0; level--) {
      for (int v = bucket[level]; v != NONE; v = bucket[level]) {
        bucket[level] = nextInBucket[v];
        // A gap may have cut it off while it waited.
        int steps = label[v] < size ? discharge(v) : 1;
        work += steps;
        budget.spend(steps);
      }
    }
    while (highest >= 0 && bucket[highest] == NONE) {
      highest--;
    }
    return work;
  }

  /** Pushes from v until it is empty or has to be relabelled. Returns the arcs looked at. */
  private int discharge(int v) {
    int from = current[v];
    int end = first[v + 1];
    int last = push(v, from, end);
    if (last < end) {
      current[v] = last;
      return last - from + 4;
    }
    int old = label[v];
    label[v] = lowestNeighbor(v) + 1;
    levels.move(v, old, label[v]);
    if (levels.isEmpty(old)) {
      // No path leads down across an empty label.
      levels.clearAbove(old, lifted -> label[lifted] = size);
    }
    current[v] = first[v];
    if (label[v] < size) {
      activate(v);
    }
    return 2 * end - from - first[v] + 4;
  }

  /** Returns the arc that took the last of the excess, or the end. */
  private int push(int v, int from, int end) {
    int below = label[v] - 1;
    long left = excess[v];
    int arc = from;
    for (; arc < end; arc++) {
      int u = head[arc];
      if (label[u] == below && residual[arc] > 0) {
        long amount = Math.min(left, residual[arc]);
        residual[arc] -= amount;
        residual[reverse[arc]] = capacity[arc] - residual[arc];
        long before = excess[u];
        excess[u] = before + amount;
        if (before <= 0 && before + amount > 0) {
          activate(u);
        }
        left -= amount;
        if (left == 0) {
          break;
        }
      }
    }
    excess[v] = left;
    return arc;
  }

  private int lowestNeighbor(int v) {
    int lowest = size - 1;
    for (int arc = first[v], end = first[v + 1]; arc < end; arc++) {
      lowest = Math.min(lowest, residual[arc] > 0 ? label[head[arc]] : size);
    }
    return lowest;
  }

  private void activate(int v) {
    nextInBucket[v] = bucket[label[v]];
    bucket[label[v]] = v;
    highest = Math.max(highest, label[v]);
  }

  /** Makes the labels exact, by a search backward from the deficits. */
  private void relabelAll(Budget budget) {
    int tail = 0;
    for (int v = 0; v < size; v++) {
      label[v] = excess[v] < 0 ? 0 : size;
      current[v] = first[v];
      if (excess[v] < 0) {
        queue[tail++] = v;
      }
    }
    Arrays.fill(bucket, NONE);
    highest = NONE;
    for (int next = 0; next < tail && tail < size; next++) {
      int v = queue[next];
      tail = labelNeighbors(v, tail);
      budget.spend(first[v + 1] - first[v] + 2L);
    }
    levels.clear();
    for (int next = 0; next < tail; next++) {
      levels.add(queue[next], label[queue[next]]);
    }
    budget.spend(size);
  }

  /** Queues the nodes without a label that can push to v, and returns the queue's new end. */
  private int labelNeighbors(int v, int queued) {
    int tail = queued;
    for (int arc = first[v], end = first[v + 1]; arc < end; arc++) {
      int u = head[arc];
      if (label[u] == size && residual[arc] < capacity[arc]) {
        label[u] = label[v] + 1;
        queue[tail++] = u;
        if (excess[u] > 0) {
          activate(u);
        }
      }
    }
    return tail;
  }
}
