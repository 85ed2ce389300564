package org.negdsd.internal.small;

import java.util.Arrays;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.math.Selection;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.sorted.SortedGraph;
import org.negdsd.internal.sorted.Units;

/**
 * Shares the search for heavy sets between the whole kernel and its hubs, where a start is cheap.
 */
final class HeavySetSearch {
  private static final int HUBS = 400;

  private final Kernel kernel;
  private final SizeBounds bounds;
  private final Growth everywhere;
  private final SortedGraph graph;
  private @Nullable Growth amongHubs;
  private int[] variedBest = new int[0];
  private int[] suggested = new int[0];
  private long steps;
  private long hubSteps;

  HeavySetSearch(Kernel kernel, SortedGraph graph, SizeBounds bounds, Budget budget) {
    this.kernel = kernel;
    this.bounds = bounds;
    this.graph = graph;
    everywhere = new Growth(graph, bounds.room, budget);
  }

  /** Goes on for the next group, once the graph has left the last one out. */
  HeavySetSearch again() {
    everywhere.takeLoops();
    amongHubs = null;
    variedBest = new int[0];
    suggested = new int[0];
    steps = 0;
    hubSteps = 0;
    return this;
  }

  private SortedGraph hubs(Budget budget) {
    double[] degrees = new double[graph.size];
    Arrays.setAll(
        degrees, v -> graph.loop[v] == Units.HOPELESS ? 0 : kernel.rows.positiveDegree(v));
    int[] vertices = Selection.greatest(degrees, HUBS);
    SortedGraph hubs = new SortedGraph();
    budget.spend(graph.size + hubs.copy(graph, vertices, HUBS, new int[graph.size]));
    return hubs;
  }

  long steps() {
    return steps;
  }

  /** Names a set of kernel vertices that is worth varying. */
  void suggest(int[] set) {
    suggested = set;
  }

  boolean hasSuggestion() {
    return suggested.length > 0;
  }

  /** Grows from one more start, and from the best sets that others have found. */
  void advance(Incumbent incumbent, Budget budget) {
    long before = budget.spent();
    ObjLongConsumer<int[]> visitor = (set, weight) -> bounds.record(set, weight, incumbent, budget);
    if (graph.size > 3 * HUBS && 2 * hubSteps < steps) {
      amongHubs = amongHubs == null ? new Growth(hubs(budget), bounds.room, budget) : amongHubs;
      amongHubs.grow(visitor, budget);
      hubSteps += budget.spent() - before;
    } else {
      everywhere.grow(visitor, budget);
    }
    if (hasSuggestion()) {
      everywhere.vary(suggested, visitor, budget);
      suggested = new int[0];
    }
    if (!Arrays.equals(incumbent.best(), variedBest)) {
      variedBest = incumbent.best();
      everywhere.vary(kernel.project(variedBest), visitor, budget);
    }
    steps += budget.spent() - before;
  }
}
