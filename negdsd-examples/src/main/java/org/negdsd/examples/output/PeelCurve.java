package org.negdsd.examples.output;

import java.util.BitSet;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.negdsd.graph.SignedGraph;
import org.negdsd.peel.HeuristicPeeler;

/** The objective of the last 1, 2, 3, ... vertices of a peel. */
public final class PeelCurve {
  private final double[] values;

  private PeelCurve(double[] values) {
    this.values = values;
  }

  public static PeelCurve ofDensity(SignedGraph<String> graph) {
    return of(graph, 1, (positive, negative) -> positive - negative);
  }

  /** The objective takes the positive and the negative weight per vertex. */
  public static PeelCurve of(SignedGraph<String> graph, double c, DoubleBinaryOperator objective) {
    int[] order = new HeuristicPeeler(c).removalOrder(graph);
    double[] values = new double[order.length];
    double[] totals = new double[2];
    BitSet inside = new BitSet();
    for (int size = 1; size <= order.length; size++) {
      inside.set(order[order.length - size]);
      graph.forEachEdgeAt(
          order[order.length - size],
          (u, v, weight) -> totals[weight > 0 ? 0 : 1] += inside.get(v) ? Math.abs(weight) : 0);
      values[size - 1] = objective.applyAsDouble(totals[0] / size, totals[1] / size);
    }
    return new PeelCurve(values);
  }

  /** The curve under a penalty on every pair. The order of a peel does not depend on that. */
  public PeelCurve less(double pairPenalty) {
    return new PeelCurve(
        IntStream.range(0, values.length)
            .mapToDouble(i -> values[i] - pairPenalty * i / 2)
            .toArray());
  }

  public int length() {
    return values.length;
  }

  /** Not finite where the set is not allowed. */
  public double value(int size) {
    return values[size - 1];
  }
}
