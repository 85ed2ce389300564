package org.negdsd.internal.burst;

import com.google.common.base.Suppliers;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.Constraints;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Members;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.storage.Rows;

/**
 * A graph in which every set weighs at least what it does in any interval of a box: the positive
 * cells of the longest interval, with the negative cells and the fees of the shortest. For a single
 * interval it is exact, but for rounding up. One instance serves box after box.
 */
final class BoxGraph {
  private final Cells cells;
  private final Constraints constraints;
  private final int[] required;

  /** The weights of the cells that are left. They are the cells' own until one is taken. */
  private double[] left;

  /** The free vertices, the least active first. Only limits make a group hold idle ones. */
  private final Supplier<int[]> byActivity;

  /** The edge of each pair and the place of each vertex, counted from 1. Zero between two boxes. */
  private final int[] edgeOfPair;

  private final int[] placeOfVertex;

  /** The vertex at each place. The required ones come first. */
  final int[] vertex;

  int vertices;
  int edges;
  int[] source = new int[0];
  int[] target = new int[0];
  double[] weight = new double[0];

  /** What each sum has lost to rounding, and afterwards free for the user of this graph. */
  double[] spare = new double[0];

  boolean hasNegativeEdge;
  private double feeRate;

  BoxGraph(Cells cells, Constraints constraints) {
    this.cells = cells;
    this.constraints = constraints;
    required = constraints.required();
    left = cells.weight;
    edgeOfPair = new int[cells.pairs()];
    placeOfVertex = new int[cells.activity.length];
    vertex = new int[cells.activity.length];
    byActivity =
        Suppliers.memoize(
            () -> {
              int[] all = IntStream.range(0, vertex.length).toArray();
              DoubleArrays.radixSortIndirect(all, cells.activity, true);
              return Arrays.stream(all).filter(this::isAllowed).toArray();
            });
    if (constraints.freeCount() + required.length < vertex.length) {
      remove(
          0,
          cells.size(),
          cell -> !isAllowed(cells.source(cell)) || !isAllowed(cells.target(cell)));
    }
  }

  private boolean isAllowed(int v) {
    return constraints.isFree(v) || constraints.isRequired(v);
  }

  /** Takes away the positive cells inside a set and an interval. */
  void take(int[] set, Box interval) {
    Members inside = new Members(set);
    remove(
        cells.firstFrom(interval.firstStart()),
        cells.firstFrom(interval.lastEnd() + 1),
        cell ->
            left[cell] > 0
                && inside.indexOf(cells.source(cell)) >= 0
                && inside.indexOf(cells.target(cell)) >= 0);
  }

  @SuppressWarnings("ReferenceEquality") // Other runs share the cells' own array.
  private void remove(int from, int to, IntPredicate goes) {
    left = left == cells.weight ? left.clone() : left;
    for (int cell = from; cell < to; cell++) {
      left[cell] = goes.test(cell) ? 0 : left[cell];
    }
  }

  /**
   * Becomes the graph of a box.
   *
   * @param fixed how many of the required vertices a set must hold: all or none
   * @param idle how many vertices without a cell it needs, which are then the least active
   */
  void gather(Box box, int fixed, int idle, Budget budget) {
    int from = cells.firstFrom(box.firstStart());
    int to = cells.firstFrom(box.lastEnd() + 1);
    int sureFrom = cells.firstFrom(box.lastStart());
    int sureTo = Math.max(sureFrom, cells.firstFrom(box.firstEnd() + 1));
    budget.spend(100L + to - from + Math.min(idle, vertex.length));
    reserve(Math.min(to - from, cells.pairs()));
    edges = 0;
    add(from, sureFrom, 0);
    add(sureFrom, sureTo, Double.NEGATIVE_INFINITY);
    add(sureTo, to, 0);

    vertices = 0;
    for (int i = 0; i < fixed; i++) {
      place(required[i]);
    }
    hasNegativeEdge = false;
    for (int edge = 0; edge < edges; edge++) {
      int pair = source[edge];
      edgeOfPair[pair] = 0;
      source[edge] = place(cells.ends[2 * pair]);
      target[edge] = place(cells.ends[2 * pair + 1]);
      weight[edge] = spare[edge] == 0 ? weight[edge] : Up.add(weight[edge], spare[edge]);
      hasNegativeEdge |= weight[edge] < 0;
    }
    int[] idlest = idle == 0 ? new int[0] : byActivity.get();
    for (int i = 0, busy = vertices; i < idlest.length && vertices - busy < idle; i++) {
      place(idlest[i]);
    }
    for (int place = 0; place < vertices; place++) {
      placeOfVertex[vertex[place]] = 0;
    }
    feeRate = Up.divide((double) -box.leastLength(), 2.0 * cells.bins.count());
    budget.spend(2L * edges + vertices);
  }

  private void reserve(int room) {
    if (room > source.length) {
      source = new int[room];
      target = new int[room];
      weight = new double[room];
      spare = new double[room];
    }
  }

  /** Adds the cells of a range that are above a floor. Meanwhile the sources hold the pairs. */
  private void add(int from, int to, double floor) {
    int[] pairs = cells.pair;
    for (int cell = from; cell < to; cell++) {
      double more = left[cell];
      if (more > floor && more != 0) {
        int edge = edgeOfPair[pairs[cell]] - 1;
        if (edge < 0) {
          source[edges] = pairs[cell];
          weight[edges] = more;
          spare[edges] = 0;
          edgeOfPair[pairs[cell]] = ++edges;
        } else {
          // Summed exactly, so that cells that cancel make no tie.
          double sum = weight[edge] + more;
          spare[edge] = Up.add(spare[edge], Up.error(weight[edge], more, sum));
          weight[edge] = sum;
        }
      }
    }
  }

  private int place(int v) {
    if (placeOfVertex[v] == 0) {
      vertex[vertices] = v;
      placeOfVertex[v] = ++vertices;
    }
    return placeOfVertex[v] - 1;
  }

  /** Minus what the vertex at a place pays for its usual activity, rounded up. */
  double loop(int place) {
    return Math.min(0, Up.multiply(feeRate, cells.activity[vertex[place]]));
  }

  /** This graph for the solver, with the fees as loops. */
  Rows rows(Budget budget) {
    budget.spend(8L * (edges + vertices));
    return GraphRows.of(
        SignedGraph.fromEdges(
            Vertices.range(vertices),
            IndexedEdges.of(
                edges + vertices,
                i -> i < edges ? source[i] : i - edges,
                i -> i < edges ? target[i] : i - edges,
                i -> i < edges ? Math.max(0, weight[i]) : 0,
                i -> i < edges ? Math.max(0, -weight[i]) : -loop(i - edges))));
  }

  /** The edges among some vertices, with their ends numbered by place in that set. */
  IndexedEdges among(int[] set) {
    Members inside = new Members(set);
    int[] places =
        IntStream.range(0, vertices).map(place -> inside.indexOf(vertex[place])).toArray();
    int[] kept =
        IntStream.range(0, edges)
            .filter(edge -> (places[source[edge]] | places[target[edge]]) >= 0)
            .toArray();
    int[] sources = Arrays.stream(kept).map(edge -> places[source[edge]]).toArray();
    int[] targets = Arrays.stream(kept).map(edge -> places[target[edge]]).toArray();
    double[] weights = Arrays.stream(kept).mapToDouble(edge -> weight[edge]).toArray();
    return IndexedEdges.of(
        kept.length,
        i -> sources[i],
        i -> targets[i],
        i -> Math.max(0, weights[i]),
        i -> Math.max(0, -weights[i]));
  }
}
