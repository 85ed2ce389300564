package org.negdsd.internal.spectral;

import com.google.common.collect.Iterables;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.negdsd.internal.kernel.Grid;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.linear.Pattern;
import org.negdsd.internal.run.Budget;

/**
 * Finds violated cliques: if the vertices of Q exclude each other, the sum of X(uv) over Q is at
 * most X(uu).
 */
final class CliqueCuts {
  private static final double MIN_VIOLATION = 1e-2;
  private static final int TASKS = 16;

  /** Two legs make a wedge, which is found elsewhere. */
  private static final int MIN_LEGS = 3;

  private final MatrixForm form;
  private final Pattern pattern;

  /** For each vertex, a bit for each that it excludes; empty if there is none. */
  private final long[][] rivals;

  private final boolean anyRivals;

  CliqueCuts(MatrixForm form) {
    this.form = form;
    pattern = form.pattern;
    rivals = new long[pattern.size][0];
    Quadratic function = form.function;
    for (int e = 0; e < function.edges; e++) {
      if (function.weight[e] == Grid.FORBIDDEN) {
        exclude(function.tail[e], function.head[e]);
        exclude(function.head[e], function.tail[e]);
      }
    }
    anyRivals = Arrays.stream(rivals).anyMatch(bits -> bits.length > 0);
  }

  void add(Cuts cuts, double[] x, LongSet listed, Budget budget) {
    if (!anyRivals) {
      return;
    }
    List<List<int[]>> found = Stream.<List<int[]>>generate(ArrayList::new).limit(TASKS).toList();
    budget.spend(
        (long)
            budget
                .workers()
                .sum(
                    TASKS,
                    task -> {
                      long work = 0;
                      for (int u = task; u < pattern.size; u += TASKS) {
                        work += scan(u, x, found.get(task));
                      }
                      return work;
                    }));
    for (int[] terms : Iterables.concat(found)) {
      for (int i = 0; i < terms.length; i++) {
        cuts.put(terms[i], i == 0 ? -1 : 1);
      }
      cuts.finishUnlessListed(0, listed);
    }
  }

  /** Grows a clique greedily from each heavy leg that is in none yet, and returns the steps. */
  private long scan(int u, double[] x, List<int[]> found) {
    double centre = x[pattern.own(u)];
    int[] legs =
        IntStream.range(pattern.start[u], pattern.start[u + 1])
            .filter(i -> x[pattern.pair[i]] > MIN_VIOLATION && form.weight[pattern.pair[i]] > 0)
            .toArray();
    IntArrays.mergeSort(legs, (a, b) -> Double.compare(x[pattern.pair[b]], x[pattern.pair[a]]));
    int[] ends = Arrays.stream(legs).map(i -> pattern.neighbor[i]).toArray();
    boolean[] used = new boolean[legs.length];
    int[] all = IntStream.range(0, legs.length).toArray();
    int[] candidates = new int[legs.length];
    IntArrayList clique = new IntArrayList();
    long work = pattern.degree(u) + 8L * legs.length + 10;
    for (int first = 0; first < legs.length && 5 * x[pattern.pair[legs[first]]] > centre; first++) {
      if (used[first]) {
        continue;
      }
      clique.clear();
      clique.add(first);
      double sum = x[pattern.pair[legs[first]]];
      int count = keepRivals(ends[first], ends, all, legs.length, candidates);
      work += legs.length / 6 + count;
      while (count > 0) {
        int k = candidates[0];
        clique.add(k);
        sum += x[pattern.pair[legs[k]]];
        count = keepRivals(ends[k], ends, candidates, count, candidates);
      }
      if (clique.size() >= MIN_LEGS && sum > centre + MIN_VIOLATION) {
        clique.forEach(k -> used[k] = true);
        found.add(
            IntStream.concat(
                    IntStream.of(pattern.own(u)),
                    clique.intStream().map(k -> pattern.pair[legs[k]]))
                .toArray());
      }
    }
    return work;
  }

  /** Copies the legs whose ends exclude v, and returns their number. */
  private int keepRivals(int v, int[] ends, int[] legs, int count, int[] kept) {
    long[] bits = rivals[v];
    int size = 0;
    for (int i = 0; i < count && bits.length > 0; i++) {
      int leg = legs[i];
      kept[size] = leg;
      size += (int) (bits[ends[leg] >> 6] >>> ends[leg] & 1);
    }
    return size;
  }

  private void exclude(int u, int v) {
    if (rivals[u].length == 0) {
      rivals[u] = new long[pattern.size / Long.SIZE + 1];
    }
    rivals[u][v >> 6] |= 1L << v;
  }
}
