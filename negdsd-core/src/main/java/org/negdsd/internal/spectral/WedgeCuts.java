package org.negdsd.internal.spectral;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import org.negdsd.internal.linear.Pattern;
import org.negdsd.internal.math.Selection;
import org.negdsd.internal.run.Budget;

/** Finds violated wedges: X(uv) + X(uw) − X(vw) ≤ X(uu), for a centre u and three pairs. */
final class WedgeCuts {
  private static final double MIN_VIOLATION = 1e-3;
  private static final int TASKS = 16;
  private static final double NO_LEG = -1e9;

  private final Pattern pattern;
  private int turn;

  /** Four terms for each wedge: the centre's own, the two legs, and the base. */
  private record Found(IntArrayList terms, DoubleArrayList violations) {}

  WedgeCuts(Pattern pattern) {
    this.pattern = pattern;
  }

  /** Adds up to so many of the most violated ones, looking for about so many steps. */
  void add(Cuts cuts, double[] x, LongSet listed, int most, long steps, Budget budget) {
    float[] entries = new float[2 * pattern.pairs];
    int[] runs = pattern.rowRuns;
    double work =
        budget
            .workers()
            .sum(
                runs.length - 1,
                run -> {
                  long scans = 0;
                  for (int u = runs[run]; u < runs[run + 1]; u++) {
                    for (int i = pattern.start[u]; i < pattern.start[u + 1]; i++) {
                      entries[i] = (float) x[pattern.pair[i]];
                      scans +=
                          isStrong(entries[i], x[pattern.own(u)])
                              ? pattern.degree(pattern.neighbor[i]) + 30
                              : 0;
                    }
                  }
                  return scans / 12.0;
                });
    // Where all legs would take too long, each turn looks at another share of them.
    int stride = (int) (work / steps) + 1;
    int phase = turn++;
    Found[] found = new Found[TASKS];
    budget
        .workers()
        .run(TASKS, task -> found[task] = scan(task, stride, phase, entries, x, listed));
    budget.spend((long) (work / stride) + pattern.pairs + 1);
    double[] violations =
        Arrays.stream(found).flatMapToDouble(part -> part.violations.doubleStream()).toArray();
    double least =
        violations.length <= most
            ? 0
            : Selection.partition(violations, violations.length, violations.length - most - 1);
    for (Found part : found) {
      for (int k = 0; k < part.violations.size(); k++) {
        int[] terms = part.terms.elements();
        if (part.violations.getDouble(k) > least) {
          cuts.put(terms[4 * k], -1);
          cuts.put(terms[4 * k + 1], 1);
          cuts.put(terms[4 * k + 2], 1);
          cuts.put(terms[4 * k + 3], -1);
          cuts.finishUnlessListed(0, listed);
        }
      }
    }
  }

  /** One leg of a violated wedge is worth more than half its centre. */
  private static boolean isStrong(double leg, double centre) {
    return 2 * leg > centre + MIN_VIOLATION;
  }

  private Found scan(int task, int stride, int phase, float[] entries, double[] x, LongSet listed) {
    Found found = new Found(new IntArrayList(), new DoubleArrayList());
    double[] legValue = new double[pattern.size];
    Arrays.fill(legValue, NO_LEG);
    int[] leg = new int[pattern.size];
    int[] neighbor = pattern.neighbor;
    for (int u = task; u < pattern.size; u += TASKS) {
      int own = pattern.own(u);
      for (int i = pattern.start[u]; i < pattern.start[u + 1]; i++) {
        legValue[neighbor[i]] = entries[i];
        leg[neighbor[i]] = pattern.pair[i];
      }
      for (int i = pattern.start[u] + (phase + u) % stride; i < pattern.start[u + 1]; i += stride) {
        if (!isStrong(entries[i], x[own])) {
          continue;
        }
        double most = x[own] - entries[i] + MIN_VIOLATION;
        int best = -1;
        for (int j = pattern.start[neighbor[i]], end = pattern.start[neighbor[i] + 1];
            j < end;
            j++) {
          double gain = legValue[neighbor[j]] - entries[j];
          if (gain > most
              && !listed.contains(
                  fingerprint(own, pattern.pair[i], leg[neighbor[j]], pattern.pair[j]))) {
            most = gain;
            best = j;
          }
        }
        if (best >= 0) {
          found.terms.addElements(
              found.terms.size(),
              new int[] {own, pattern.pair[i], leg[neighbor[best]], pattern.pair[best]});
          found.violations.add(most + entries[i] - x[own]);
        }
      }
      for (int i = pattern.start[u]; i < pattern.start[u + 1]; i++) {
        legValue[neighbor[i]] = NO_LEG;
      }
    }
    return found;
  }

  private static long fingerprint(int own, int leg, int otherLeg, int base) {
    return Cuts.fingerprint(own, -1)
        + Cuts.fingerprint(leg, 1)
        + Cuts.fingerprint(otherLeg, 1)
        + Cuts.fingerprint(base, -1);
  }
}
