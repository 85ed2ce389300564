package org.negdsd.internal.burst;

import java.util.Arrays;
import org.negdsd.internal.problem.LoadBound;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Up;

/**
 * Bounds the net weight per member in a {@link BoxGraph} without the solver. Each positive edge is
 * shared out between its ends so as to level their loads, which start at their loops.
 */
final class Loads {
  private static final int MAX_PASSES = 100;

  /**
   * Passes end when one gains less than this share of the bound, times its share of the work so
   * far.
   */
  private static final double WORTHWHILE = 0.01;

  private final BoxGraph graph;

  private final double[] load;

  Loads(BoxGraph graph) {
    this.graph = graph;

    load = new double[graph.vertex.length];
  }

  /**
   * A true bound for the sets of these sizes that hold the first so many vertices.
   *
   * @param enough a bound this low needs no further pass
   */
  double bound(int fixed, Sizes sizes, double enough, Budget budget) {
    System.arraycopy(graph.loop, 0, load, 0, graph.vertices);
    Arrays.fill(graph.spare, 0, graph.edges, 0);
    double estimate = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass < MAX_PASSES && estimate > enough; pass++) {
      budget.spend((long) graph.edges + graph.vertices);
      level(pass > 0 ? 1 : 0);
      double before = estimate;
      estimate = greatestAverage(fixed, sizes);
      if (before - estimate
          < Math.abs(estimate)
              * WORTHWHILE
              * graph.edges
              / (graph.cellsRead + (double) pass * graph.edges)) {
        break;
      }
    }
    budget.spend((long) graph.edges + graph.vertices);
    recount();
    return greatestAverage(fixed, sizes);
  }

  /** Shares each edge out anew. The factor is 0 while the loads do not hold the edges yet. */
  private void level(double held) {
    double[] share = graph.spare;
    for (int edge = 0; edge < graph.edges; edge++) {
      double weight = graph.weight[edge];
      if (weight > 0) {
        int u = graph.source[edge];
        int v = graph.target[edge];
        double atU = load[u] - share[edge];
        double atV = load[v] - held * (weight - share[edge]);
        double even = (atV - atU + weight) / 2;
        // Clamped to the edge's weight, without a branch that no processor could foresee.
        share[edge] = (Math.abs(even) - Math.abs(even - weight) + weight) / 2;
        load[u] = atU + share[edge];
        load[v] = atV + (weight - share[edge]);
      }
    }
  }

  /** The loads afresh from the shares, rounded up, so that no error of the passes counts. */
  private void recount() {
    System.arraycopy(graph.loop, 0, load, 0, graph.vertices);
    for (int edge = 0; edge < graph.edges; edge++) {
      double weight = graph.weight[edge];
      if (weight > 0) {
        double share = Math.abs(graph.spare[edge]);
        load[graph.source[edge]] = Up.ofRounded(load[graph.source[edge]] + share);
        load[graph.target[edge]] =
            Up.ofRounded(load[graph.target[edge]] + Up.ofRounded(Math.abs(weight - share)));
      }
    }
  }

  private double greatestAverage(int fixed, Sizes sizes) {
    double fixedLoad = 0;
    for (int place = 0; place < fixed; place++) {
      fixedLoad = Up.add(fixedLoad, load[place]);
    }
    return LoadBound.of(Arrays.copyOfRange(load, fixed, graph.vertices), fixedLoad, fixed, sizes);
  }
}
