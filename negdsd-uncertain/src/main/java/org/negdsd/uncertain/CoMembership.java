package org.negdsd.uncertain;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.negdsd.internal.shared.Numbering;

/**
 * Builds an uncertain graph from scored groups, as the paper did from the casts of films.
 *
 * <p>Two vertices that share a group get an edge. Its probability is the Jaccard coefficient of
 * their sets of groups, and its reward s₀ + s₁/2 + … + s₄/16 over the five best scores that they
 * share. Building takes time in the sum of the squared sizes of the groups. Not safe to share
 * between threads.
 *
 * @param <V> the type of the members
 */
public final class CoMembership<V> {
  private static final int BEST_SCORES = 5;

  private final Numbering<V> vertices = new Numbering<>("member");
  private final List<int[]> groups = new ArrayList<>();
  private final DoubleArrayList scores = new DoubleArrayList();

  private CoMembership() {}

  /** Starts without groups. */
  public static <V> CoMembership<V> builder() {
    return new CoMembership<>();
  }

  /**
   * Adds one group. A member that is listed twice counts once.
   *
   * @throws IllegalArgumentException if the score is negative or not finite
   */
  public CoMembership<V> addGroup(Collection<? extends V> members, double score) {
    checkArgument(
        score >= 0 && Double.isFinite(score),
        "a score must be finite and not negative, but is %s",
        score);
    groups.add(members.stream().mapToInt(vertices::number).distinct().toArray());
    scores.add(score);
    return this;
  }

  /** Builds the graph. The builder can go on being used. */
  public UncertainGraph<V> build() {
    List<V> members = vertices.snapshot();
    List<IntArrayList> memberships = membershipsBestFirst(members.size());
    UncertainGraph.Builder<V> graph = UncertainGraph.builder();
    members.forEach(graph::addVertex);
    int[] shared = new int[members.size()];
    double[] reward = new double[members.size()];
    IntArrayList partners = new IntArrayList();
    for (int u = 0; u < members.size(); u++) {
      for (int group : memberships.get(u).toIntArray()) {
        for (int v : groups.get(group)) {
          if (v > u) {
            if (shared[v] == 0) {
              partners.add(v);
            }
            reward[v] +=
                shared[v] < BEST_SCORES ? Math.scalb(scores.getDouble(group), -shared[v]) : 0;
            shared[v]++;
          }
        }
      }
      for (int v : partners.toIntArray()) {
        double union = memberships.get(u).size() + memberships.get(v).size() - shared[v];
        graph.addEdge(members.get(u), members.get(v), shared[v] / union, reward[v]);
        shared[v] = 0;
        reward[v] = 0;
      }
      partners.clear();
    }
    return graph.build();
  }

  private List<IntArrayList> membershipsBestFirst(int size) {
    int[] order = IntStream.range(0, groups.size()).toArray();
    IntArrays.stableSort(order, (a, b) -> Double.compare(scores.getDouble(b), scores.getDouble(a)));
    List<IntArrayList> memberships = Stream.generate(IntArrayList::new).limit(size).toList();
    for (int group : order) {
      for (int v : groups.get(group)) {
        memberships.get(v).add(group);
      }
    }
    return memberships;
  }
}
