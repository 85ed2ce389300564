package org.negdsd.internal.small;

import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.sorted.SortedGraph;
import org.negdsd.internal.sorted.Triangles;
import org.negdsd.internal.sorted.Units;

/**
 * Thins a large graph out for one size. Any two members of a heavy set touch all of its weight but
 * that of the others, which takes common neighbours. Where the ends of an edge have too few, no
 * such set holds both, so the edge can go.
 */
final class PairRule {

  private static final int SAMPLES = 64;

  final SortedGraph whole;
  private final long[] heaviest;
  private final Thresholds thresholds;

  /**
   * Found once, since most of a sparse graph can survive at every size. For later groups they only
   * overrate what is left.
   */
  private @Nullable Triangles ofWhole;

  /**
   * Leaves roots with few candidates alone.
   *
   * @param heaviest bounds the weight of each number of vertices, and may fall at any time
   */
  PairRule(SortedGraph whole, long[] heaviest, Thresholds thresholds) {
    this.thresholds = thresholds;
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
    if (size < 3 || isFew(root) || !bites(root, need - heaviest[size - 2])) {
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
    return Optional.of(keep(triangles, root, need, budget));
  }

  /** Whether the tree does well enough on this root as it is. */
  boolean isFew(Candidates root) {
    return root.count <= thresholds.candidatesWorthNoThinning();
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

  /** On a huge graph its triangles, which are found once, cost less than the sieve's copies. */
  boolean goesBeforeTheSieve(Candidates root) {
    return thresholds.isSlowToPass(root.host.target.length);
  }
}
