package org.negdsd.internal.small;

import java.util.Arrays;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.math.Selection;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;

/**
 * Shares the search for heavy sets between the whole kernel and its hubs, where a start is cheap.
 */
final class HeavySetSearch {
  private static final int HUBS = 400;

  private final Kernel kernel;
  private final SizeBounds bounds;
  private final Growth everywhere;
  private final @Nullable Growth amongHubs;
  private int[] variedBest = new int[0];
  private int[] suggested = new int[0];
  private long steps;
  private long hubSteps;

  HeavySetSearch(Kernel kernel, SortedGraph graph, SizeBounds bounds, Budget budget) {
    this.kernel = kernel;
    this.bounds = bounds;
    everywhere = new Growth(graph, bounds.room, budget);
    amongHubs = graph.size > 3 * HUBS ? new Growth(hubs(graph, budget), bounds.room, budget) : null;
  }

  private SortedGraph hubs(SortedGraph graph, Budget budget) {
    double[] degrees = IntStream.range(0, graph.size).mapToDouble(v -> degree(graph, v)).toArray();
    double least = Selection.partition(degrees, graph.size, graph.size - HUBS);
    int[] vertices =
        IntStream.concat(
                IntStream.range(0, graph.size).filter(v -> degree(graph, v) > least),
                IntStream.range(0, graph.size).filter(v -> degree(graph, v) == least))
            .limit(HUBS)
            .toArray();
    SortedGraph hubs = new SortedGraph();
    budget.spend(graph.size + hubs.copy(graph, vertices, HUBS, new int[graph.size]));
    return hubs;
  }

  private double degree(SortedGraph graph, int v) {
    return graph.loop[v] == Units.HOPELESS ? 0 : kernel.rows.positiveDegree(v);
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
    if (amongHubs != null && 2 * hubSteps < steps) {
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
