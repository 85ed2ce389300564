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
  /** After so many groups in a row without a proof, ever more go by between two tries. */
  private static final int PATIENCE = 4;

  private static final int LONGEST_WAIT = 32;

  /** Where there is no proof, the gap is halved up to so many times. */
  private static final int HALVINGS = 3;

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
  private final long stepsPerProof;
  private final PriorityQueue<Seed> seeds = new PriorityQueue<>();
  private int[] best = new int[0];
  private long price;
  private int failures;
  private int waits;

  public LongList(Problem problem, boolean overlapping) {
    this.overlapping = overlapping;
    graph = new Residue(problem);
    grower = new Grower(graph);
    stepsPerProof = Thresholds.stepsOfLocalProof(problem.rows.entries());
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
  }

  /**
   * The best group that is found, in ascending order. It is empty if none is above 0, or the run
   * must stop first.
   */
  public int[] find(Budget budget) {
    best = new int[0];
    try {
      findBest(budget);
      if (best.length > 0 && --waits < 0) {
        prove(budget);
      }
    } catch (Halt halt) {
      // The best set so far and the bound both stand.
      waits = 0;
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

  /** Takes a better set, and returns the price that a still better one must beat. */
  private long offer(int[] set) {
    best = set.clone();
    Arrays.sort(best);
    long value = graph.total(best) / best.length + 1;
    price = value + (long) (Tolerance.MARGIN * value);
    return price;
  }

  private void prove(Budget budget) {
    failures = refuter.refute(price, stepsPerProof, budget) ? 0 : failures + 1;
    waits =
        failures < PATIENCE
            ? 0
            : (int) Math.min(LONGEST_WAIT, Math.scalb(1.0, failures - PATIENCE));
    long tooLow = price;
    for (int i = 0; i < HALVINGS && failures > 0 && tooLow < refuter.bound(); i++) {
      long middle = Math.max(price, (tooLow + refuter.bound()) / 2);
      tooLow = refuter.refute(middle, stepsPerProof / 8, budget) ? tooLow : middle;
    }
  }
}
