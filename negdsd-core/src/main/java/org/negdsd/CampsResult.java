package org.negdsd;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.camps.Camps;
import org.negdsd.internal.shared.ReviewedSolution;

/**
 * Two camps, with a bound on all others at the same hostility. The figures of {@link Result} are
 * about the members of both together, and {@link #isConnected} counts edges of either sign.
 * Immutable and safe to share between threads.
 *
 * @param <V> the type of the vertices
 */
public final class CampsResult<V> extends Result<V> {
  /**
   * The weight of some edges, by sign.
   *
   * @param positive the friendly weight
   * @param negative the size of the hostile weight
   */
  public record Weights(double positive, double negative) {}

  private final ImmutableList<Set<V>> camps;
  private final double hostility;

  /** Within the first camp, within the second, and between them. */
  private final ImmutableList<Weights> weights;

  private final ImmutableMap<V, Double> shares;

  CampsResult(SignedGraph<V> graph, ReviewedSolution reviewed, double hostility) {
    super(graph, reviewed);
    this.hostility = hostility;
    Camps split = Camps.of(reviewed.solution());
    List<V> names = graph.vertices();
    camps =
        Stream.of(split.first(), split.second())
            .<Set<V>>map(
                camp ->
                    IntStream.of(camp).mapToObj(names::get).collect(ImmutableSet.toImmutableSet()))
            .collect(ImmutableList.toImmutableList());
    double[][] sums = new double[3][2];
    double[] added = new double[split.size()];
    int[] members = split.members();
    subgraph()
        .forEachEdge(
            (u, v, weight) -> {
              int camp = split.isSecond(members[u]) ? 1 : 0;
              boolean within = split.isSecond(members[v]) == (camp == 1);
              sums[within ? camp : 2][weight > 0 ? 0 : 1] += Math.abs(weight);
              double half = (within ? weight : -hostility * weight) / 2;
              added[u] += half;
              added[v] += half;
            });
    weights =
        Arrays.stream(sums)
            .map(sum -> new Weights(sum[0], sum[1]))
            .collect(ImmutableList.toImmutableList());
    shares =
        IntStream.range(0, members.length)
            .boxed()
            .collect(
                ImmutableMap.toImmutableMap(
                    place -> names.get(members[place]), place -> added[place] / members.length));
  }

  /**
   * The first camp and the second, each in the order of the graph's vertices. The larger one is
   * first, unless the query has placed a vertex. Either may be empty.
   */
  public List<Set<V>> camps() {
    return camps;
  }

  /** The H that the value and the bound are for. */
  public double hostility() {
    return hostility;
  }

  /**
   * The weight inside the camp at this index of {@link #camps}, with its loops.
   *
   * @throws IndexOutOfBoundsException unless the index is 0 or 1
   */
  public Weights within(int camp) {
    return weights.get(Objects.checkIndex(camp, 2));
  }

  /** The weight of the edges from one camp to the other. */
  public Weights between() {
    return weights.get(2);
  }

  /**
   * What each member brings to the value: its loop and half of its edges. They add up to the value.
   */
  public Map<V, Double> shares() {
    return shares;
  }
}
