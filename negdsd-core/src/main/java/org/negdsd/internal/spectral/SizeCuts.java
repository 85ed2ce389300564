package org.negdsd.internal.spectral;

import it.unimi.dsi.fastutil.longs.LongSet;
import org.negdsd.internal.linear.Pattern;
import org.negdsd.internal.run.Budget;

/** The inequalities that size limits add. */
final class SizeCuts {
  /** Keeps every coefficient exact in a float, also when fixing adds those of a row up. */
  private static final int MAX_COEFFICIENT = 1 << 20;

  private SizeCuts() {}

  /** Lists those that X violates. */
  static void add(MatrixForm form, Cuts cuts, double[] x, LongSet listed, Budget budget) {
    Pattern pattern = form.pattern;
    int free = form.function.size;
    int fixed = form.function.fixed;
    int min = Math.min(form.sizes.min(), MAX_COEFFICIENT);
    int max = form.sizes.max();
    boolean hasMin = min > Math.max(1, fixed);
    boolean hasMax = max < Math.min(free + fixed, MAX_COEFFICIENT);
    if (!hasMin && !hasMax) {
      return;
    }
    double trace = 0;
    for (int v = 0; v < pattern.size; v++) {
      trace += form.mass[v] * x[pattern.own(v)];
    }
    for (int u = 0; u < pattern.size; u++) {
      int own = pattern.own(u);
      // A set that holds u has at least min members, and one that holds the anchor at most max.
      if (hasMin && min * x[own] > trace) {
        cuts.put(own, min);
        cuts.finishUnlessListed(1, listed);
      }
      if (u == form.anchor) {
        if (hasMax && max * x[own] < trace) {
          cuts.put(own, -max);
          cuts.finishUnlessListed(-1, listed);
        }
        continue;
      }
      // Of the other free members, all are neighbours but for those that share no pair with u.
      int end = pattern.start[u + 1] - (fixed > 0 ? 1 : 0);
      int strangers = free - 1 - (end - pattern.start[u]);
      double sum = 0;
      for (int i = pattern.start[u]; i < end; i++) {
        sum += x[pattern.pair[i]];
      }
      int least = min - fixed - 1 - strangers;
      if (hasMax && sum > (max - fixed - 1) * x[own]) {
        addRow(pattern, u, end, 1, max - fixed - 1, cuts, listed);
      } else if (least > 0 && sum < least * x[own]) {
        addRow(pattern, u, end, -1, least, cuts, listed);
      }
    }
    budget.spend(pattern.terms());
  }

  private static void addRow(
      Pattern pattern, int u, int end, int sign, int count, Cuts cuts, LongSet listed) {
    cuts.put(pattern.own(u), -sign * count);
    for (int i = pattern.start[u]; i < end; i++) {
      cuts.put(pattern.pair[i], sign);
    }
    cuts.finishUnlessListed(0, listed);
  }
}
