package org.negdsd.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.problem.Paths;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.TieGraph;
import org.negdsd.internal.storage.Rows;

/**
 * Makes connected sets from shortest paths. They hold the required vertices, and heed no other
 * limit.
 */
public final class Joiner {
  private final Problem problem;
  private final TieGraph ties;
  private final @Nullable Paths fromRequired;

  /**
   * Ties must join the required vertices, and the problem must have some allowed or free vertex.
   */
  public Joiner(Problem problem, TieGraph ties) {
    this.problem = problem;
    this.ties = ties;
    fromRequired =
        problem.constraints.requiredCount() == 0
            ? null
            : new Paths(problem, ties, Arrays.copyOf(problem.constraints.required(), 1));
  }

  /** The vertex, with a path to the required ones if there are any. */
  int[] reach(int v) {
    if (fromRequired == null) {
      return new int[] {v};
    }
    IntSet set = new IntOpenHashSet();
    for (int end : problem.constraints.withRequired(new int[] {v})) {
      fromRequired.addPath(end, set);
    }
    return set.toIntArray();
  }

  /** The largest part of a set, and those of the others that a path reaches from there. */
  int[] join(int[] set) {
    List<int[]> parts = problem.constraints.ties().orElseThrow().parts(problem.rows, set);
    int[] largest = Collections.max(parts, Comparator.comparingInt(part -> part.length));
    Paths paths = new Paths(problem, ties, largest);
    IntSet joined = new IntOpenHashSet(largest);
    for (int[] part : parts) {
      int nearest = part[0];
      for (int v : part) {
        nearest = paths.depth(v) < paths.depth(nearest) ? v : nearest;
      }
      if (paths.depth(nearest) != Paths.UNREACHED) {
        paths.addPath(nearest, joined);
        Arrays.stream(part).forEach(joined::add);
      }
    }
    return joined.toIntArray();
  }

  /**
   * The answer of last resort: the required vertices or any one, filled up to the least size with
   * the nearest vertices that no member forbids.
   */
  public int[] filled() {
    IntArrayList set =
        new IntArrayList(
            reach(
                problem.constraints.requiredCount() > 0
                    ? problem.constraints.required()[0]
                    : problem.constraints.free()[0]));
    BitSet blocked = new BitSet();
    set.forEach(v -> block(v, blocked));
    for (int next = 0; next < set.size(); next++) {
      int v = set.getInt(next);
      for (int i = ties.start[v];
          i < ties.start[v + 1] && set.size() < problem.sizes().min();
          i++) {
        int u = ties.target[i];
        if (problem.constraints.isFree(u) && !blocked.get(u)) {
          set.add(u);
          block(u, blocked);
        }
      }
    }
    return set.toIntArray();
  }

  private void block(int member, BitSet blocked) {
    Rows rows = problem.rows;
    blocked.set(member);
    for (int i = rows.split[member]; i < rows.start[member + 1]; i++) {
      if (rows.weight(i) == Double.NEGATIVE_INFINITY) {
        blocked.set(rows.target[i]);
      }
    }
  }
}
