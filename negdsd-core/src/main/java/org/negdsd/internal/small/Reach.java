package org.negdsd.internal.small;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.TieGraph;

/** Keeps a tree among connected sets. */
final class Reach {
  private static final int ABSENT = 0;
  private static final int CANDIDATE = -1;
  private static final int MEMBER = -2;

  private final Kernel kernel;
  private final TieGraph ties;
  private final int[] required;

  /** For each of the problem's vertices, a constant above, or one more than its distance. */
  private final int[] state;

  private final IntArrayList queue = new IntArrayList();
  private final IntArrayList further = new IntArrayList();

  Reach(Kernel kernel, TieGraph ties) {
    this.kernel = kernel;
    this.ties = ties;
    required = kernel.problem.constraints.required();
    state = new int[kernel.problem.rows.size];
  }

  /**
   * Measures how many candidates it takes to reach each vertex from the first member. Drops those
   * that are too far, and all if a member is. Only the nearest stay eligible. Returns the steps.
   */
  long restrict(Candidates node, int[] chosen, int count) {
    if (count + required.length == 0) {
      return 0;
    }
    int[] members =
        Ints.concat(
            required, IntStream.range(0, count).map(i -> kernel.original(chosen[i])).toArray());
    for (int i = 0; i < node.count; i++) {
      state[original(node, i)] = CANDIDATE;
    }
    for (int v : members) {
      state[v] = MEMBER;
    }
    long steps = 4L * node.count + spread(members[0], node.room);
    boolean joinable = true;
    for (int v : members) {
      joinable &= state[v] > 0;
      state[v] = ABSENT;
    }
    int kept = 0;
    for (int i = 0; i < node.count; i++) {
      int v = original(node, i);
      node.eligible[i] = state[v] == 2;
      if (joinable && state[v] > 0) {
        node.move(i, kept++);
      }
      state[v] = ABSENT;
    }
    node.count = kept;
    return steps;
  }

  private int original(Candidates node, int place) {
    return kernel.original(node.host.id[node.vertex[place]]);
  }

  private long spread(int first, int room) {
    long steps = 0;
    state[first] = 1;
    further.clear();
    further.add(first);
    for (int distance = 0; !further.isEmpty(); distance++) {
      queue.clear();
      queue.addAll(further);
      further.clear();
      for (int next = 0; next < queue.size(); next++) {
        int v = queue.getInt(next);
        for (int i = ties.start[v]; i < ties.start[v + 1]; i++) {
          int u = ties.target[i];
          if (state[u] == MEMBER) {
            state[u] = distance + 1;
            queue.add(u);
          } else if (state[u] == CANDIDATE && distance < room) {
            state[u] = distance + 2;
            further.add(u);
          }
        }
        steps += ties.degree(v) + 2;
      }
    }
    return steps;
  }
}
