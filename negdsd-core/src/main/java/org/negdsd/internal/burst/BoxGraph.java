package org.negdsd.internal.burst;

import com.google.common.base.Suppliers;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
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
  private static final double WORTH_ANOTHER_ROUND = 0.8;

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

  /** The vertex at each place. The required ones come first, and one place is spare. */
  final int[] vertex;

  /** Minus what the vertex at each place pays for its usual activity, rounded up. */
  final double[] loop;

  private final double[] degree;

  int cellsRead;
  int vertices;
  int edges;
  int[] source = new int[0];
  int[] target = new int[0];
  double[] weight = new double[0];

  /** What each sum has lost to rounding, and afterwards free for the user of this graph. */
  double[] spare = new double[0];

  boolean hasNegativeEdge;

  BoxGraph(Cells cells, Constraints constraints) {
    this.cells = cells;
    this.constraints = constraints;
    required = constraints.required();
    left = cells.weight;
    edgeOfPair = new int[cells.pairs()];
    placeOfVertex = new int[cells.activity.length];
    vertex = new int[cells.activity.length + 1];
    loop = new double[vertex.length];
    degree = new double[vertex.length];
    byActivity =
        Suppliers.memoize(
            () -> {
              int[] all = IntStream.range(0, placeOfVertex.length).toArray();
              DoubleArrays.radixSortIndirect(all, cells.activity, true);
              return Arrays.stream(all).filter(this::isAllowed).toArray();
            });
    if (constraints.freeCount() + required.length < placeOfVertex.length) {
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
   * @param exact whether to sum exactly, so that cells that cancel make no tie
   */
  void gather(Box box, int fixed, int idle, boolean exact, LongConsumer steps) {
    int from = cells.firstFrom(box.firstStart());
    int to = cells.firstFrom(box.lastEnd() + 1);
    int sureFrom = cells.firstFrom(box.lastStart());
    int sureTo = Math.max(sureFrom, cells.firstFrom(box.firstEnd() + 1));
    steps.accept(100L + to - from + Math.min(idle, vertex.length));
    reserve(Math.min(to - from, cells.pairs()));
    cellsRead = to - from;
    edges = 0;
    add(from, sureFrom, 0, exact);
    add(sureFrom, sureTo, Double.NEGATIVE_INFINITY, exact);
    add(sureTo, to, 0, exact);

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
    // The factor covers the rounding of the quotient and of each product.
    double rate = (1 - 0x1p-50) * box.leastLength() / (2.0 * cells.bins.count());
    for (int place = 0; place < vertices; place++) {
      placeOfVertex[vertex[place]] = 0;
      loop[place] = Math.min(0, Double.MIN_VALUE - rate * cells.activity[vertex[place]]);
    }
    steps.accept(2L * edges + vertices);
  }

  /**
   * Drops vertices that bring no more than a price, which is 0 or more. If any set has more than
   * that for each member, then a best one of any size stays.
   */
  void prune(double price, Budget budget) {
    int before;
    do {
      budget.spend(2L * edges + vertices);
      before = edges;
      System.arraycopy(loop, 0, degree, 0, vertices);
      for (int edge = 0; edge < edges; edge++) {
        double gain = (weight[edge] + Math.abs(weight[edge])) / 2;
        degree[source[edge]] = Up.ofRounded(degree[source[edge]] + gain);
        degree[target[edge]] = Up.ofRounded(degree[target[edge]] + gain);
      }
      keepAbove(price);
    } while (edges < WORTH_ANOTHER_ROUND * before);
  }

  private void keepAbove(double price) {
    int all = vertices;
    vertices = 0;
    for (int place = 0; place < all; place++) {
      if (degree[place] > price) {
        vertex[vertices] = vertex[place];
        loop[vertices] = loop[place];
        placeOfVertex[place] = ++vertices;
      }
    }
    int kept = 0;
    hasNegativeEdge = false;
    for (int edge = 0; edge < edges; edge++) {
      int u = placeOfVertex[source[edge]] - 1;
      int v = placeOfVertex[target[edge]] - 1;
      if ((u | v) >= 0) {
        source[kept] = u;
        target[kept] = v;
        hasNegativeEdge |= weight[edge] < 0;
        weight[kept++] = weight[edge];
      }
    }
    edges = kept;
    Arrays.fill(placeOfVertex, 0, all, 0);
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
  private void add(int from, int to, double floor, boolean exact) {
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
        } else if (!exact) {
          weight[edge] = Up.ofRounded(weight[edge] + more);
        } else {
          double sum = weight[edge] + more;
          spare[edge] = Up.add(spare[edge], Up.error(weight[edge], more, sum));
          weight[edge] = sum;
        }
      }
    }
  }

  /** Without a branch, so that the cache misses of many calls overlap. */
  private int place(int v) {
    int known = placeOfVertex[v];
    int isNew = (known - 1) >>> 31;
    vertex[vertices] = v;
    vertices += isNew;
    placeOfVertex[v] = known | (vertices & -isNew);
    return placeOfVertex[v] - 1;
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
                i -> i < edges ? Math.max(0, -weight[i]) : -loop[i - edges])));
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
