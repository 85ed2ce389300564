package org.negdsd.peel;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.concurrent.CancellationException;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.peel.Peel;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.storage.Rows;

/**
 * Algorithm 3 of Tsourakakis, Chen, Kakimura and Pachocki, "Novel Dense Subgraph Discovery
 * Primitives: Risk Aversion and Exclusion Queries": removes the vertex with the least C · deg⁺ −
 * deg⁻, and of equals the one that was added first. A forbidden pair outweighs any finite weight.
 *
 * <p>It takes O((n + m) log n) time and about 60 bytes a vertex. It is immutable and safe to share
 * between threads.
 */
public final class HeuristicPeeler implements Peeler {
  private final double c;

  /**
   * A C above 1 spares vertices that have many positive edges, and one below 1 removes vertices
   * with negative edges sooner.
   *
   * @throws IllegalArgumentException unless C is positive and finite
   */
  public HeuristicPeeler(double c) {
    checkArgument(c > 0 && Double.isFinite(c), "C must be positive and finite, but is %s", c);
    this.c = c;
  }

  /** The factor on the positive degree. */
  public double c() {
    return c;
  }

  /**
   * {@inheritDoc}
   *
   * @throws CancellationException if the thread is interrupted, whose flag then stays set
   */
  @Override
  public int[] removalOrder(SignedGraph<?> graph) {
    Rows rows = GraphRows.of(graph);
    try {
      return Ints.concat(
          rows.selfForbidden().stream().toArray(),
          Peel.run(Problem.of(rows), c, Budget.unlimited()).order());
    } catch (Halt halt) {
      throw new CancellationException("the peel was interrupted");
    }
  }
}
