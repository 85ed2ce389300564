package org.negdsd.spark;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.negdsd.Member;
import org.negdsd.Result;
import org.negdsd.StopReason;
import org.negdsd.graph.SignedGraph;
import org.negdsd.spark.internal.EdgeInput;
import org.negdsd.spark.internal.Ids;

/**
 * A group from a Spark table, its value, and how far from the best in the whole graph it can be at
 * most. Its accessors mean what those of {@link Result} mean.
 *
 * <p>A result is immutable and safe to share between threads. It holds the group and its edges on
 * the driver, and nothing on the cluster.
 */
public sealed class SparkResult permits SparkRiskResult, SparkExclusionResult {
  private final Group.Answer answer;
  private final Group group;
  private final EdgeInput input;
  private final ImmutableSet<String> vertices;

  SparkResult(Group.Answer answer, EdgeInput input) {
    this.answer = answer;
    this.group = answer.group();
    this.input = input;
    this.vertices = ImmutableSet.copyOf(group.subgraph().vertices());
  }

  /**
   * The members' ids as text, in ascending order of the ids. {@link #membersFrame} keeps their
   * type.
   */
  public final Set<String> vertices() {
    return vertices;
  }

  /** The number of vertices in the group. It is zero only where no allowed set was found. */
  public final int size() {
    return group.size();
  }

  /** The objective that the query maximised; negative infinity for an empty group. */
  public final double value() {
    return group.value();
  }

  /** The weight inside the group, per vertex; zero for an empty group. */
  public double density() {
    return perMember(group.netWeight());
  }

  final double perMember(double total) {
    return total / Math.max(1, size());
  }

  /** The total positive weight inside the group. */
  public final double positiveWeight() {
    return group.positiveWeight();
  }

  /** The size of the total negative weight inside the group. */
  public final double negativeWeight() {
    return group.negativeWeight();
  }

  /** The share of the group's pairs that have a tie; zero without a pair. */
  public final double tieShare() {
    return group.tieShare();
  }

  /** The mean weight of the group's pairs, joined or not; zero without a pair. */
  public final double meanPairWeight() {
    return group.meanPairWeight();
  }

  /** No allowed set of the whole graph has a greater value than this, however the run ended. */
  public final double upperBound() {
    return answer.bound();
  }

  /** The distance from the value to the bound, as a share of the value's size. */
  public final double gap() {
    double distance = upperBound() == value() ? 0 : upperBound() - value();
    return distance == 0 || size() == 0 ? distance : distance / Math.abs(value());
  }

  /** Whether it is proved that no allowed set is better by more than a relative 1e-9. */
  public final boolean isOptimal() {
    return group.isProvedBy(upperBound());
  }

  /** Why the run ended. A gap that is due to the size of the kernel counts as a work limit. */
  public final StopReason stopReason() {
    return isOptimal()
        ? StopReason.OPTIMAL
        : upperBound() == Double.NEGATIVE_INFINITY ? StopReason.INFEASIBLE : answer.ending();
  }

  /** Whether the ties inside the group join it; false for an empty group. */
  public final boolean isConnected() {
    return group.connected();
  }

  /** What you may not expect of the group or its bound, with the option that changes it. */
  public final List<String> remarks() {
    return answer.remarks();
  }

  /** The rounds that this group took; none if the graph fit on the driver as it was. */
  public final List<Round> rounds() {
    return answer.rounds();
  }

  /** The number of edges in the last kernel that the driver solved; zero if there was none. */
  public final int kernelEdges() {
    return answer.kernelEdges();
  }

  /**
   * The vertices of the whole table. They go uncounted under {@code around}, or in a run that stops
   * early.
   */
  public final OptionalLong graphVertexCount() {
    return answer.graphVertices() < 0
        ? OptionalLong.empty()
        : OptionalLong.of(answer.graphVertices());
  }

  /**
   * The pairs of the whole table that have a weight, unless the run stopped before it had read
   * them.
   */
  public final OptionalLong graphEdgeCount() {
    return answer.graphEdges() < 0 ? OptionalLong.empty() : OptionalLong.of(answer.graphEdges());
  }

  /** The group with the edges inside it, as the query weighed them. */
  public final SignedGraph<String> subgraph() {
    return group.subgraph();
  }

  /** Each member's weight into the group, in time linear in the group's edges. */
  public final List<Member<String>> members() {
    List<Member<String>> members = new ArrayList<>();
    for (String vertex : vertices) {
      double[] bySign = new double[2];
      subgraph()
          .forEachEdgeAt(
              members.size(),
              (self, other, weight) -> bySign[weight > 0 ? 0 : 1] += Math.abs(weight));
      members.add(new Member<>(vertex, bySign[0], bySign[1]));
    }
    return List.copyOf(members);
  }

  /**
   * The {@link #members} as a table of {@code id}, {@code positiveWeight} and {@code
   * negativeWeight}. The ids are longs if both ends were integers, and else strings.
   */
  public final Dataset<Row> membersFrame() {
    Ids ids = input.ids();
    return input
        .session()
        .createDataFrame(
            members().stream()
                .map(
                    member ->
                        RowFactory.create(
                            ids.cell(member.vertex()),
                            member.positiveWeight(),
                            member.negativeWeight()))
                .toList(),
            new StructType()
                .add(Ids.ID, ids.type(), false)
                .add("positiveWeight", DataTypes.DoubleType, false)
                .add("negativeWeight", DataTypes.DoubleType, false));
  }

  /** The rows of your table that have both ends in the group. An action on it reads that table. */
  public final Dataset<Row> edgesFrame() {
    return input.rowsAmong(vertices);
  }

  @Override
  public String toString() {
    return "%d vertices, value %s, upper bound %s, %s"
        .formatted(size(), value(), upperBound(), stopReason());
  }
}
