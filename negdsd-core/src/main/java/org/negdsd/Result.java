package org.negdsd;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.problem.Tally;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.shared.Members;
import org.negdsd.internal.shared.ReviewedSolution;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.shared.Tolerance;
import org.negdsd.internal.storage.Rows;

/**
 * A group, its value, and how far from the best it can be at most.
 *
 * <p>The group is empty only where no allowed set was found; {@link #stopReason} is then {@link
 * StopReason#INFEASIBLE} if none exists. Every figure is worked out from the group itself.
 *
 * <p>A result is immutable and safe to share between threads. It keeps the graph that the caller
 * made alive, and beside that takes memory only for the group and its edges. Accessors take
 * constant time unless they say otherwise.
 *
 * @param <V> the type of the vertices
 */
public class Result<V> {
  private final SignedGraph<V> graph;
  private final ReviewedSolution reviewed;
  private final Solution solution;
  private final ImmutableSet<V> vertices;
  private final Tally tally;

  /** For the library's own modules. */
  protected Result(SignedGraph<V> graph, ReviewedSolution reviewed) {
    this.graph = graph;
    this.reviewed = reviewed;
    this.solution = reviewed.solution();
    int[] set = solution.set();
    this.vertices =
        ImmutableSet.copyOf(Arrays.stream(set).mapToObj(graph.vertices()::get).toList());
    this.tally = Tally.of(GraphRows.of(graph), set);
  }

  /** The group, in the order of the graph's vertices. */
  public final Set<V> vertices() {
    return vertices;
  }

  /** The number of vertices in the group. */
  public final int size() {
    return vertices.size();
  }

  /**
   * The objective that the query maximised: the density, unless the query or a pair penalty says
   * otherwise. Negative infinity for an empty group.
   */
  public final double value() {
    return solution.value();
  }

  /**
   * The weight inside the group, per vertex; zero for an empty group. This is not the share of
   * possible edges.
   */
  public double density() {
    return vertices.isEmpty() ? 0 : Objective.DENSITY.value(tally, size());
  }

  /** The total positive weight inside the group. */
  public final double positiveWeight() {
    return tally.positive();
  }

  /** The size of the total negative weight inside the group. */
  public final double negativeWeight() {
    return tally.negative();
  }

  /**
   * The share of the group's pairs that have a tie, as {@link Query#around} defines those: from 0
   * to 1, and 0 without a pair. It takes time linear in the members' degrees.
   */
  public final double tieShare() {
    return perPair(
        (double)
            (reviewed.netsTies() ? Ties.NET : Ties.POSITIVE)
                .count(GraphRows.of(graph), solution.set()));
  }

  /**
   * The mean net weight of the group's pairs, joined or not, or in a risk query their mean expected
   * reward. Loops do not count, and it is 0 without a pair. It takes time linear in the members'
   * degrees.
   */
  public final double meanPairWeight() {
    return perPair(
        Tally.ofPairs(GraphRows.of(graph), solution.set()).net(reviewed.netsTies() ? 1 : 0));
  }

  private double perPair(double total) {
    return size() < 2 ? 0 : total / Objective.pairs(size());
  }

  /** No allowed set has a greater value than this, however the run ended. */
  public final double upperBound() {
    return solution.bound();
  }

  /**
   * The distance from the value to the bound, as a share of the value's size. It is infinite where
   * the value is zero or the group empty, unless the bound is the same.
   */
  public final double gap() {
    if (upperBound() == value()) {
      return 0;
    }
    return vertices.isEmpty()
        ? Double.POSITIVE_INFINITY
        : (upperBound() - value()) / Math.abs(value());
  }

  /** Whether it is proved that no allowed set is better by more than a relative 1e-9. */
  public final boolean isOptimal() {
    return Tolerance.proves(upperBound(), value());
  }

  /** Why the run ended. */
  public final StopReason stopReason() {
    if (isOptimal()) {
      return StopReason.OPTIMAL;
    }
    if (upperBound() == Double.NEGATIVE_INFINITY) {
      return StopReason.INFEASIBLE;
    }
    return solution.ending();
  }

  /** Whether the ties inside the group join it; false for an empty group. */
  public final boolean isConnected() {
    return reviewed.connected();
  }

  /**
   * What you may not expect of this group, such as that it falls into parts, in sentences that name
   * the option that changes it. Their wording may change between releases.
   */
  public final List<String> remarks() {
    return reviewed.remarks();
  }

  /** Each member's weight into the group, in time linear in the members' degrees. */
  public final List<Member<V>> members() {
    int[] set = solution.set();
    Rows rows = GraphRows.of(graph);
    Members inside = new Members(set);
    List<Member<V>> members = new ArrayList<>();
    for (int place = 0; place < set.length; place++) {
      int v = set[place];
      double[] sums = {rows.positiveLoop(v), Math.abs(rows.negativeLoop(v))};
      int end = rows.start[v + 1];
      for (int i = inside.next(rows.target, rows.start[v], end);
          i < end;
          i = inside.next(rows.target, i + 1, end)) {
        sums[i < rows.split[v] ? 0 : 1] += Math.abs(rows.weight(i));
      }
      members.add(new Member<>(vertices.asList().get(place), sums[0], sums[1]));
    }

    return List.copyOf(members);
  }

  /** The group with the edges inside it, in time linear in the members' degrees. */
  public final SignedGraph<V> subgraph() {
    return graph.subgraph(vertices);
  }

  @Override
  public String toString() {
    return size()
        + " vertices, value "
        + value()
        + ", upper bound "
        + upperBound()
        + ", "
        + stopReason();
  }
}
