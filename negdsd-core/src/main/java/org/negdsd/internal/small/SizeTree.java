package org.negdsd.internal.small;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.sorted.SortedGraph;
import org.negdsd.internal.sorted.Units;

/**
 * Visits the sets of one size that reach a weight, depth first on a stack of its own, so that it
 * can be paused. A node takes a candidate, and when that branch is done, goes on without it.
 */
final class SizeTree {
  /**
   * Takes a set, as kernel ids, and returns the weight that further ones need. It must not fall.
   */
  interface Visitor {
    long visit(int[] set, long weight);
  }

  final Survivors survivors;
  private final PairRule pairs;
  private final @Nullable Reach reach;
  private final long[] heaviest;
  private final Pruner pruner;
  private final int[] scratch;
  private final long[] row;
  private final Candidates[] stack;
  private final int[] chosen;
  private int size;
  private int depth = -1;

  /** While the root is still being sieved. */
  private @Nullable Sieve sieve;

  /**
   * With a reach, only connected sets are visited.
   *
   * @param heaviest bounds the weight of each number of vertices, and may fall at any time
   */
  SizeTree(PairRule pairs, Survivors survivors, long[] heaviest, @Nullable Reach reach) {
    this.pairs = pairs;
    this.survivors = survivors;
    this.reach = reach;
    this.heaviest = heaviest;
    scratch = new int[pairs.whole.size];
    row = new long[pairs.whole.size];
    pruner = new Pruner(heaviest, scratch);
    stack = new Candidates[heaviest.length];
    Arrays.setAll(stack, i -> new Candidates(pairs.whole));
    chosen = new int[heaviest.length];
  }

  /** Starts on the sets of this size that reach this weight. */
  void open(int newSize, long need, Budget budget) {
    size = newSize;

    depth = 0;
    fillRoot(survivors.graphFor(size, need));
    if (pairs.goesBeforeTheSieve(stack[0])) {
      thin(need, budget);
    }
    sieve = new Sieve(stack[0], heaviest);
    pay(budget);
  }

  /** Takes the root one step further: by the sieve, and when that is done, by the rule on pairs. */
  private void sift(Sieve unfinished, long need, Budget budget) {
    Candidates root = stack[0];
    root.count = pruner.prune(root, size, need) ? root.count : 0;
    pruner.work += root.compact(scratch);
    if (!pairs.isFew(root) && unfinished.advance(need, budget)) {
      return;
    }

    sieve = null;
    thin(need, budget);

    survivors.keep(root, need, scratch);
  }

  private void thin(long need, Budget budget) {
    Candidates root = stack[0];
    long entries = Long.MAX_VALUE;
    while (pruner.prune(root, size, need) && 10L * root.host.start[root.host.size] < entries) {
      entries = 8L * root.host.start[root.host.size];
      pay(budget);
      Optional<SortedGraph> thinner = pairs.thin(root, need, scratch, budget);
      if (thinner.isEmpty()) {
        break;
      }
      fillRoot(thinner.get());
    }
    root.scanned = 0;
  }

  private void fillRoot(SortedGraph graph) {
    stack[0].clear(graph, graph.size, size, 0);
    for (int v = 0; v < graph.size; v++) {
      int end = Math.min(graph.split[v], graph.start[v] + size - 1);
      long top = 0;
      for (int i = graph.start[v]; i < end; i++) {
        top += graph.weight[i];
      }
      stack[0].add(v, 0, top);
      pruner.work += (end - graph.start[v]) / 2 + 2;
    }
  }

  void close() {
    depth = -1;
  }

  private void pay(Budget budget) {
    // These visits stay in the cache, and take about half as long as steps elsewhere.
    long work = pruner.work / 2 + 5;
    pruner.work = 0;
    budget.spend(work);
  }

  boolean isOpen() {
    return depth >= 0;
  }

  /** Goes on for about so many steps. The needed weight must never be less than it was before. */
  void advance(long need, Visitor visitor, long steps, Budget budget) {
    long until = budget.spent() + steps;
    long needed = need;
    while (depth >= 0 && budget.spent() < until) {
      if (sieve != null) {
        sift(sieve, needed, budget);
        pay(budget);
        continue;
      }
      Candidates node = stack[depth];
      int place = survives(node, needed) ? pick(node) : -1;
      if (place < 0) {
        depth--;
      } else {
        needed = take(node, place, needed, visitor);
      }
      pay(budget);
    }
  }

  private boolean survives(Candidates node, long need) {
    boolean fresh = node.scanned == 0;
    if (!pruner.prune(node, size, need)) {
      return false;
    }
    if (reach == null || !fresh) {
      return true;
    }
    pruner.work += reach.restrict(node, chosen, depth);
    return pruner.prune(node, size, need);
  }

  /** The greatest share, and of equals the shortest row, which leaves the fewest candidates. */
  private int pick(Candidates node) {
    SortedGraph host = node.host;
    int best = -1;
    long most = Long.MIN_VALUE;
    for (int i = 0; i < node.count; i++) {
      int v = node.vertex[i];
      long score = node.twiceShare(i) - (host.split[v] - host.start[v]);
      if (score > most && node.eligible[i]) {
        most = score;
        best = i;
      }
    }
    pruner.work += node.count;
    return best;
  }

  /**
   * Moves the candidate from this node into a new one, and returns the weight needed from now on.
   */
  private long take(Candidates node, int place, long need, Visitor visitor) {
    if (node.room > 2) {
      pruner.work += node.compact(scratch);
    }
    SortedGraph host = node.host;
    int v = node.vertex[place];
    long weight = node.weight + node.gain[place] + host.loop[v];
    chosen[depth] = host.id[v];

    node.move(--node.count, place);
    if (node.room == 1) {
      return weight >= need ? visitor.visit(Arrays.copyOf(chosen, size), weight) : need;
    }
    for (int i = host.start[v]; i < host.start[v + 1]; i++) {
      row[host.target[i]] = host.weight[i];
    }
    Candidates child = stack[++depth];
    child.clear(host, node.count, node.room - 1, weight);
    for (int i = 0; i < node.count; i++) {
      long gain = node.gain[i] + row[node.vertex[i]];
      if (gain > Units.HOPELESS) {
        child.add(node.vertex[i], gain, node.shorterTop[i]);
      }
    }
    for (int i = host.start[v]; i < host.start[v + 1]; i++) {
      row[host.target[i]] = 0;
    }
    pruner.work += host.start[v + 1] - host.start[v] + 2L * node.count;
    return need;
  }
}
