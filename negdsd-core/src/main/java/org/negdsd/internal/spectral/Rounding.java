package org.negdsd.internal.spectral;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.negdsd.internal.kernel.Grid;
import org.negdsd.internal.linear.Pattern;
import org.negdsd.internal.run.Budget;

/** Turns a relaxed solution into a set. */
final class Rounding {
  private static final int DRAWS = 12;

  /** Vertices that go with the centre less than this are taken only to reach a least size. */
  private static final double LEAST_LEAN = 0.05;

  @SuppressWarnings("ArrayRecordComponent") // Candidates are never compared for equality.
  private record Candidate(int[] set, double density) {}

  private Rounding() {}

  /** The best of a few draws. */
  static int[] of(MatrixForm form, Factor factor, SplittableRandom random, Budget budget) {
    double[] shares = new double[form.function.size];
    Arrays.setAll(shares, v -> factor.product(v, v));
    Candidate best = new Candidate(new int[0], Double.NEGATIVE_INFINITY);
    for (int draw = 0; draw < DRAWS; draw++) {
      int centre = 0;
      double total = 0;
      for (int v = 0; v < shares.length; v++) {
        total += shares[v] * shares[v];
        centre = random.nextDouble() * total < shares[v] * shares[v] ? v : centre;
      }
      Candidate drawn = around(centre, form, factor, budget);
      best = drawn.density > best.density ? drawn : best;
    }
    return best.set;
  }

  /**
   * Ranks the vertices by how far they go with the centre, and takes the densest allowed start of
   * that order. A vertex that a chosen one forbids is passed over.
   */
  private static Candidate around(int centre, MatrixForm form, Factor factor, Budget budget) {
    Pattern pattern = form.pattern;
    int free = form.function.size;
    double[] lean = new double[free];
    for (int v = 0; v < free; v++) {
      lean[v] = factor.product(centre, v);
    }
    int[] order = IntStream.range(0, free).toArray();
    IntArrays.mergeSort(order, (a, b) -> Double.compare(lean[b], lean[a]));
    double[] gain = Arrays.copyOfRange(form.weight, pattern.pairs, pattern.terms());
    double forbidden = form.scaled(Grid.FORBIDDEN / 2);
    double weight = form.anchor < 0 ? 0 : gain[form.anchor];
    double most = Double.NEGATIVE_INFINITY;
    int count = 0;
    int bestCount = 0;
    for (int v : order) {
      if (lean[v] < LEAST_LEAN * lean[centre] && bestCount > 0) {
        break;
      }
      if (gain[v] > forbidden) {
        budget.spend(pattern.degree(v) / 4 + 1L);
        weight += gain[v];
        order[count++] = v;
        int size = count + form.function.fixed;
        if (form.sizes.allows(size) && weight / size > most) {
          most = weight / size;
          bestCount = count;
        }
        for (int i = pattern.start[v]; i < pattern.start[v + 1]; i++) {
          gain[pattern.neighbor[i]] += form.weight[pattern.pair[i]];
        }
      }
    }
    budget.spend(factor.entries.length / 8 + 10L * free);
    return new Candidate(Arrays.copyOf(order, bestCount), most);
  }
}
