package org.negdsd.internal.local;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.shared.Tolerance;

/**
 * Finds one tight group after another without starting over. Each vertex keeps the set that grew
 * from it in a queue, and is looked at again only when it comes to the top after that set has lost
 * weight.
 */
public final class LongList {

  /** The set is empty until it is grown, and the value then only a hope. */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared.
  private record Seed(int vertex, int[] set, long total, double value) implements Comparable<Seed> {
    @Override
    public int compareTo(Seed other) {
      return value != other.value
          ? Double.compare(other.value, value)
          : Integer.compare(vertex, other.vertex);
    }
  }

  private final Residue graph;
  private final boolean overlapping;
  private final Grower grower;
  private final Refuter refuter;

  private final PriorityQueue<Seed> seeds = new PriorityQueue<>();
  private int[] best = new int[0];
  private long price;

  public LongList(Problem problem, boolean overlapping) {
    this.overlapping = overlapping;
    graph = new Residue(problem);
    grower = new Grower(graph);

    int[] all = problem.constraints.free();
    long bound = 0;
    for (int v : all) {
      long hope = 2 * graph.loop[v];
      for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
        hope += Math.max(0, graph.weight[graph.edge[i]] - graph.penalty);
      }
      bound = Math.max(bound, hope / 2 + 1);
      seeds.add(new Seed(v, new int[0], 0, hope / 2.0));
    }
    refuter = new Refuter(graph, all, bound, this::offer);
    refuter.grant(Thresholds.stepsBeforeLocalProofs(graph.target.length));
  }

  /**
   * The best group that is found, in ascending order. It is empty if none is above 0, or the run
   * must stop first.
   */
  public int[] find(Budget budget) {
    best = new int[0];
    price = 0;

    try {
      findBest(budget);
      if (best.length > 0) {
        refuter.grant(Thresholds.stepsOfLocalProof(graph.target.length, best.length));
        refuter.press(() -> price, budget);
      }
    } catch (Halt halt) {
      // The best set so far and the bound both stand.
      return best;
    }
    return best;
  }

  /** No allowed set is worth more, now or later. */
  public double bound() {
    return graph.valueOf(refuter.bound());
  }

  /** The weights that are left inside a set, with their ends numbered by place. */
  public IndexedEdges inside(int[] set) {
    return graph.inside(set);
  }

  /** Takes a group, whoever has found it. */
  public void take(int[] set) {
    graph.take(set, overlapping);
  }

  private void findBest(Budget budget) {
    while (!seeds.isEmpty() && seeds.element().value() > 0) {
      Seed top = seeds.element();
      budget.spend(10L * top.set().length + 10);
      if (top.set().length > 0 && graph.total(top.set()) == top.total()) {
        offer(top.set());
        return;
      }
      int[] set = graph.gone[top.vertex()] ? new int[0] : grower.from(top.vertex(), budget);
      seeds.remove();
      if (set.length > 0) {
        long total = graph.total(set);
        seeds.add(new Seed(top.vertex(), set, total, (double) total / set.length));
      }
    }
  }

  /** Takes a set if it is better, and raises the price that a still better one must beat. */
  private void offer(int[] set) {
    long value = graph.total(set) / set.length + 1;
    if (value > price) {
      best = set.clone();
      Arrays.sort(best);
      price = value + (long) (Tolerance.MARGIN * value);
    }
  }
}
