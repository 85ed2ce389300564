package org.negdsd.spark;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.math.BigDecimal;
import java.util.List;
import org.negdsd.Result;
import org.negdsd.StopReason;
import org.negdsd.graph.SignedGraph;
import org.negdsd.spark.internal.Kernel;
import org.negdsd.spark.internal.Objective;

/**
 * A set that was found on the driver, with its figures worked out afresh.
 *
 * @param subgraph the members and their edges, which is all of the kernel that it keeps alive
 */
record Group(
    SignedGraph<String> subgraph,
    double positiveWeight,
    double negativeWeight,
    double netWeight,
    double value,
    boolean connected,
    double tieShare,
    double meanPairWeight,
    List<String> remarks) {
  static final Group NONE =
      new Group(
          SignedGraph.<String>builder().build(),
          0,
          0,
          0,
          Double.NEGATIVE_INFINITY,
          false,
          0,
          0,
          List.of());

  /** The result may come from the kernel's generous graph. */
  static Group of(Result<String> found, Kernel kernel, Objective objective) {
    if (found.size() == 0) {
      return new Group(NONE.subgraph, 0, 0, 0, NONE.value, false, 0, 0, found.remarks());
    }
    SignedGraph<String> subgraph = kernel.graph().subgraph(found.vertices());
    DoubleArrayList weights = new DoubleArrayList();
    subgraph.forEachEdge((source, target, weight) -> weights.add(weight));
    double positive = weights.doubleStream().filter(weight -> weight > 0).sum();
    double negative = weights.doubleStream().filter(weight -> weight < 0).map(Math::abs).sum();
    // Large weights of both signs can cancel, and the value must not lose what is left.
    double net =
        negative == 0
            ? positive
            : weights
                .doubleStream()
                .mapToObj(BigDecimal::new)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    int size = found.size();
    return new Group(
        subgraph,
        positive,
        negative,
        net,
        objective.value(positive / size, negative / size, net / size, size),
        found.isConnected(),
        found.tieShare(),
        found.meanPairWeight(),
        found.remarks());
  }

  int size() {
    return subgraph.vertexCount();
  }

  /**
   * A group with what is known of it when its search has ended.
   *
   * @param bound true for the whole graph
   * @param ending why the search ended, should the bound not prove the group
   * @param remarks those of the group, and those on the bound
   */
  record Answer(
      Group group,
      double bound,
      StopReason ending,
      List<String> remarks,
      List<Round> rounds,
      int kernelEdges,
      long graphVertices,
      long graphEdges) {
    /** For an answer that does not know the size of the whole graph yet. */
    Answer(
        Group group,
        double bound,
        StopReason ending,
        List<String> remarks,
        List<Round> rounds,
        int kernelEdges) {
      this(group, bound, ending, remarks, rounds, kernelEdges, -1, -1);
    }

    Answer inGraphOf(long vertices, long edges) {
      return new Answer(group, bound, ending, remarks, rounds, kernelEdges, vertices, edges);
    }

    static Answer none(double bound, StopReason ending) {
      return new Answer(NONE, bound, ending, List.of(), List.of(), 0);
    }

    boolean wasCutShort() {
      return !group.isProvedBy(bound)
          && (ending == StopReason.TIME_LIMIT || ending == StopReason.INTERRUPTED);
    }
  }

  /** Whether no set is better by more than a relative 1e-9, as {@link Result#isOptimal} has it. */
  boolean isProvedBy(double bound) {
    return Double.isFinite(value) && bound - value <= 1e-9 * Math.abs(value);
  }
}
