package org.negdsd.internal.small;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.run.Budget;

/**
 * Thins a large graph out for one size. Any two members of a heavy set touch all of its weight but
 * that of the others, which takes common neighbours. Where the ends of an edge have too few, no
 * such set holds both, so the edge can go.
 */
final class PairRule {

  private static final int SAMPLES = 64;

  final SortedGraph whole;
  private final long[] heaviest;
  private final int few;

  /** Most of a sparse graph survives the degrees at every size, so its triangles are found once. */
  private @Nullable Triangles ofWhole;

  /** A graph that holds every set of some size from this weight on. */
  private record Thinned(SortedGraph graph, long need) {}

  /** The last one for each size, while later groups may want it and all fit in twice the whole. */
  private final Map<Integer, Thinned> thinned = new HashMap<>();

  /** The part of the greatest size's tree that was still to come when it found its best set. */
  private @Nullable Thinned unvisited;

  private boolean remembers;

  /**
   * Leaves roots of up to {@code few} candidates alone.
   *
   * @param heaviest bounds the weight of each number of vertices, and may fall at any time
   */
  PairRule(SortedGraph whole, long[] heaviest, int few) {
    this.few = few;
    this.whole = whole;
    this.heaviest = heaviest;
  }

  /**
   * A graph in which every set of the root's candidates that reaches the weight still has it, and
   * no set is heavier than before. It is empty where that would not pay.
   *
   * @param scratch zeros, one for each vertex of the whole graph
   */
  Optional<SortedGraph> thin(Candidates root, long need, int[] scratch, Budget budget) {
    int size = root.room;
    if (size < 3 || root.count <= few || !bites(root, need - heaviest[size - 2])) {
      return Optional.empty();
    }
    Triangles triangles;
    if (root.host == whole && (ofWhole != null || 8L * root.count > whole.size)) {
      ofWhole = ofWhole == null ? new Triangles(whole, budget) : ofWhole;
      triangles = ofWhole;
    } else {
      budget.spend(root.compact(scratch));
      triangles = new Triangles(root.host, budget);
    }
    SortedGraph kept = keep(triangles, root, need, budget);
    long stored = thinned.values().stream().mapToLong(old -> old.graph().target.length).sum();
    if (remembers && stored + kept.target.length <= 2L * whole.target.length) {
      thinned.put(size, new Thinned(kept, need));
    }
    return Optional.of(kept);
  }

  /** A graph in which every set of this size that reaches the weight has it. */
  SortedGraph graphFor(int size, long need) {
    Thinned last = resumes(size, need) ? unvisited : thinned.get(size);
    return last != null && need >= last.need() ? last.graph() : whole;
  }

  boolean resumes(int size, long need) {
    return unvisited != null && size == heaviest.length - 1 && need >= unvisited.need();
  }

  /**
   * Takes note that all sets of this size and weight lie among the root's candidates and one more.
   */
  void keepUnvisited(Candidates root, int taken, long weight, int[] scratch) {
    if (remembers && root.room == heaviest.length - 1) {
      int[] vertices = Arrays.copyOf(root.vertex, root.count + 1);
      vertices[root.count] = taken;
      SortedGraph graph = new SortedGraph();
      graph.copy(root.host, vertices, vertices.length, scratch);
      unvisited = new Thinned(graph, weight);
    }
  }

  /** The triangles of the whole stay as they are: they only overrate what is left. */
  void leaveOut(IntPredicate gone) {
    whole.leaveOut(gone);
    thinned.values().forEach(old -> old.graph().leaveOut(gone));
    if (unvisited != null) {
      unvisited.graph().leaveOut(gone);
    }
    remembers = true;
  }

  /** Whether many edges would go if their ends had no common neighbour. */
  private boolean bites(Candidates root, long touch) {
    SortedGraph graph = root.host;
    int lost = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int v = root.vertex[(int) ((long) sample * root.count / SAMPLES)];
      int i = (graph.start[v] + graph.split[v]) >>> 1;
      if (i < graph.split[v]
          && graph.weight[i] + apart(graph, v, graph.target[i], root.room - 2) < touch) {
        lost++;
      }
    }
    return 4 * lost >= SAMPLES;
  }

  private SortedGraph keep(Triangles triangles, Candidates root, long need, Budget budget) {
    SortedGraph graph = triangles.graph;
    int others = root.room - 2;
    long touch = need - heaviest[others];
    BitSet alive = new BitSet();
    long first = 0;
    long loop = Units.HOPELESS;
    for (int k = 0; k < root.count; k++) {
      int v = root.vertex[k];
      alive.set(v);
      first = Math.max(first, graph.start[v] < graph.split[v] ? graph.weight[graph.start[v]] : 0);
      loop = Math.max(loop, graph.loop[v]);
    }
    // Most edges fail even with the heaviest rows and loops, which takes no look at their ends.
    long least = touch - others * first - 2 * loop;
    SortedGraph.Edges kept = new SortedGraph.Edges(graph);
    for (int v = alive.nextSetBit(0); v >= 0; v = alive.nextSetBit(v + 1)) {
      long steps = 2L + (triangles.start[v + 1] - triangles.start[v]) / 3;
      for (int e = triangles.start[v]; e < triangles.start[v + 1]; e++) {
        long own = triangles.weight[e] + triangles.support[e];
        if (own >= least && alive.get(triangles.head[e])) {
          steps += others;
          if (own + apart(graph, v, triangles.head[e], others) >= touch) {
            kept.add(v, triangles.head[e], triangles.weight[e]);
          }
        }
      }
      if (graph.loop[v] >= need - heaviest[others + 1]) {
        kept.addVertex(v);
      }
      budget.spend(steps);
    }
    return kept.build(budget);
  }

  /** The loops of two vertices, and so many of the heaviest entries of their rows together. */
  private static long apart(SortedGraph graph, int u, int v, int count) {
    long sum = graph.loop[u] + graph.loop[v];
    int i = graph.start[u];
    int j = graph.start[v];
    for (int taken = 0; taken < count; taken++) {
      long left = i < graph.split[u] ? graph.weight[i] : 0;
      long right = j < graph.split[v] ? graph.weight[j] : 0;
      sum += Math.max(left, right);
      i += left >= right ? 1 : 0;
      j += left >= right ? 0 : 1;
    }
    return sum;
  }
}
