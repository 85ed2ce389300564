package org.negdsd.internal.local;

import it.unimi.dsi.fastutil.Swapper;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/**
 * What the groups of a list have left of a graph, with each pair's signs netted. Weights are whole
 * numbers of a small unit, rounded up, and the pair penalty is rounded down. So sums are exact, and
 * no set is worth less here than it truly is. Weights only fall.
 */
final class Residue {
  /** The greatest positive degree has this many bits, which leaves room for the sums of a part. */
  private static final int BITS = 47;

  final int size;
  final int[] start;

  /** A row's positive weights are in falling order. Any others may stand between them. */
  final int[] target;

  /** Both entries of a pair have the number of its edge. */
  final int[] edge;

  final long[] weight;
  final long[] loop;
  final long penalty;
  final int least;

  /** The least size of a set that can be worth more than 0. */
  final int smallest;

  final boolean[] gone;

  private final Rows rows;
  private final Objective objective;
  private final int exponent;
  private final double[] positive;
  private final double[] negative;
  private final double[] positiveLoop;
  private final int[] place;

  Residue(Problem problem) {
    rows = problem.rows;
    objective = problem.objective;
    size = rows.size;
    least = problem.sizes().min();
    start = new int[size + 1];
    target = new int[rows.entries()];
    edge = new int[rows.entries()];
    positive = new double[rows.entries() / 2];
    negative = new double[positive.length];
    positiveLoop = new double[size];
    gone = new boolean[size];
    place = new int[size];

    double most = Double.MIN_NORMAL;
    for (int v = 0; v < size; v++) {
      positiveLoop[v] = rows.positiveLoop(v);
      gone[v] = !problem.constraints.isFree(v);
      most = Math.max(most, rows.positiveDegree(v) + positiveLoop[v]);
    }
    smallest = Arrays.stream(positiveLoop).anyMatch(own -> own > 0) ? 1 : 2;
    exponent = BITS - 1 - Math.getExponent(most);
    penalty = -units(-objective.pairPenalty());
    weight = new long[link()];
    loop = new long[size];
    for (int e = 0; e < weight.length; e++) {
      weight[e] = units(Up.add(positive[e], negative[e]));
    }
    for (int v = 0; v < size; v++) {
      loop[v] = units(rows.loop(v, 1));
    }
    sortRows();
  }

  private void sortRows() {
    IntComparator heavierFirst = (i, j) -> Long.compare(weight[edge[j]], weight[edge[i]]);
    Swapper swapper =
        (i, j) -> {
          swap(target, i, j);
          swap(edge, i, j);
        };
    for (int v = 0; v < size; v++) {
      it.unimi.dsi.fastutil.Arrays.quickSort(start[v], start[v + 1], heavierFirst, swapper);
    }
  }

  private static void swap(int[] column, int i, int j) {
    int held = column[i];
    column[i] = column[j];
    column[j] = held;
  }

  /** Fills the rows with one entry for each neighbour, and returns the number of edges. */
  private int link() {
    int[] seenFrom = new int[size];
    for (int v = 0; v < size; v++) {
      start[v + 1] = start[v];
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        start[v + 1] += seenFrom[rows.target[i]] == v + 1 ? 0 : 1;
        seenFrom[rows.target[i]] = v + 1;
      }
    }
    int[] next = start.clone();
    int[] edgeTo = new int[size];
    Arrays.fill(edgeTo, -1);
    int edges = 0;
    for (int v = 0; v < size; v++) {
      for (int i = rows.start[v], firstOwn = edges; i < rows.start[v + 1]; i++) {
        int u = rows.target[i];
        if (u > v && edgeTo[u] < firstOwn) {
          edgeTo[u] = edges++;
          target[next[v]] = u;
          edge[next[v]++] = edgeTo[u];
          target[next[u]] = v;
          edge[next[u]++] = edgeTo[u];
        }
        if (u > v) {
          (i < rows.split[v] ? positive : negative)[edgeTo[u]] = rows.weight(i);
        }
      }
    }
    return edges;
  }

  /**
   * Rounded up. A weight so negative that no vertex could make up for it is raised to just that.
   */
  long units(double value) {
    double scaled = Math.ceil(Math.scalb(value, exponent));
    return (long) Math.max(value > 0 ? 1 : -0x1p48, scaled);
  }

  /** Rounded up. */
  double valueOf(long units) {
    return Math.nextUp(Math.scalb(Up.ofLong(units), -exponent));
  }

  /** Takes a group's vertices away, or only its positive weights. */
  void take(int[] set, boolean keepsVertices) {
    mark(set, 1);
    for (int v : set) {
      gone[v] = !keepsVertices;
      positiveLoop[v] = 0;
      loop[v] = units(rows.negativeLoop(v));
      for (int i = start[v]; i < start[v + 1]; i++) {
        if (place[target[i]] != 0) {
          positive[edge[i]] = 0;
          weight[edge[i]] = units(negative[edge[i]]);
        }
      }
    }
    mark(set, 0);
  }

  private void mark(int[] set, int on) {
    for (int i = 0; i < set.length; i++) {
      place[set[i]] = on * (i + 1);
    }
  }

  /** The weight of a set less its pairs' penalty, or the least long if it has lost a member. */
  long total(int[] set) {
    long total = -penalty * set.length * (set.length - 1) / 2;
    boolean whole = true;
    mark(set, 1);
    for (int v : set) {
      whole &= !gone[v];
      total += loop[v];
      for (int i = start[v]; i < start[v + 1]; i++) {
        total += target[i] > v && place[target[i]] != 0 ? weight[edge[i]] : 0;
      }
    }
    mark(set, 0);
    return whole ? total : Long.MIN_VALUE;
  }

  /** The true weights that are left inside a set, with their ends numbered by place. */
  IndexedEdges inside(int[] set) {
    IntArrayList ends = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    mark(set, 1);
    for (int v : set) {
      ends.add(place[v] - 1);
      ends.add(place[v] - 1);
      weights.add(positiveLoop[v]);
      weights.add(0 - rows.negativeLoop(v));
      for (int i = start[v]; i < start[v + 1]; i++) {
        if (target[i] > v && place[target[i]] != 0) {
          ends.add(place[v] - 1);
          ends.add(place[target[i]] - 1);
          weights.add(positive[edge[i]]);
          weights.add(0 - negative[edge[i]]);
        }
      }
    }
    mark(set, 0);
    return IndexedEdges.of(
        ends.size() / 2,
        e -> ends.getInt(2 * e),
        e -> ends.getInt(2 * e + 1),
        e -> weights.getDouble(2 * e),
        e -> weights.getDouble(2 * e + 1));
  }
}
