package org.negdsd.internal.spectral;

import static org.negdsd.internal.linear.Vectors.positivePart;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import org.negdsd.internal.run.Workers;
import org.negdsd.internal.shared.Up;

/**
 * Inequalities Σ coefficient · term ≤ allowance · size, which hold for the products x(u)·x(v) of
 * every allowed set, and their multipliers. Coefficients and allowances are small whole numbers.
 */
final class Cuts {
  /** A task has 2 to this power of terms, or a chunk of cuts. */
  private static final int BUCKET_BITS = 12;

  private static final int CHUNK = 2048;

  private final int maxEntries;

  int count;
  int[] start = new int[17];
  int[] term = new int[64];
  float[] coefficient = new float[64];
  byte[] allowance = new byte[16];
  double[] multiplier = new double[16];

  /** The penalty on each cut's violation, and the multiplier that it leads to. */
  private double[] penalty = new double[0];

  private double[] next = new double[0];
  private byte[] idle = new byte[16];
  private int entries;

  /** The entries again, grouped by their terms so that threads can add them up. */
  private int[] bucketStart = new int[1];

  private int[] bucketTerm = new int[0];
  private int[] bucketCut = new int[0];
  private float[] bucketCoefficient = new float[0];

  Cuts(int maxEntries) {
    this.maxEntries = maxEntries;
  }

  int entries() {
    return entries;
  }

  /** Adds a term to the cut that {@link #finish} will add. */
  void put(int newTerm, int newCoefficient) {
    if (entries == term.length) {
      term = Arrays.copyOf(term, entries + entries / 2);
      coefficient = Arrays.copyOf(coefficient, term.length);
    }
    term[entries] = newTerm;
    coefficient[entries++] = newCoefficient;
  }

  void finish(int newAllowance, double newMultiplier) {
    if (count == multiplier.length) {
      multiplier = Arrays.copyOf(multiplier, count + count / 2);
      allowance = Arrays.copyOf(allowance, multiplier.length);
      idle = Arrays.copyOf(idle, multiplier.length);
      start = Arrays.copyOf(start, multiplier.length + 1);
    }
    allowance[count] = (byte) newAllowance;
    multiplier[count] = newMultiplier;
    idle[count] = 0;
    start[++count] = entries;
  }

  /** Adds the cut without a multiplier, or discards its terms if it is there already. */
  void finishUnlessListed(int newAllowance, LongSet listed) {
    if (entries <= maxEntries && listed.add(sumOfFingerprints(start[count], entries))) {
      finish(newAllowance, 0);
    } else {
      entries = start[count];
    }
  }

  /** Forgets the cuts that have had no multiplier in so many calls. */
  void dropIdle(int patience) {
    int kept = 0;
    entries = 0;
    for (int c = 0, from = 0; c < count; c++) {
      int length = start[c + 1] - from;
      int age = multiplier[c] > 0 ? 0 : idle[c] + 1;
      if (age < patience) {
        System.arraycopy(term, from, term, entries, length);
        System.arraycopy(coefficient, from, coefficient, entries, length);
        entries += length;
        allowance[kept] = allowance[c];
        multiplier[kept] = multiplier[c];
        idle[kept] = (byte) age;
        start[++kept] = entries;
      }
      from += length;
    }
    count = kept;
  }

  /**
   * The fingerprints of all cuts: sums that equal cuts share, whatever the order of their terms.
   */
  LongSet fingerprints() {
    LongSet all = new LongOpenHashSet(count + count / 2);
    for (int c = 0; c < count; c++) {
      all.add(sumOfFingerprints(start[c], start[c + 1]));
    }
    return all;
  }

  private long sumOfFingerprints(int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += fingerprint(term[i], (int) coefficient[i]);
    }
    return sum;
  }

  static long fingerprint(int term, int coefficient) {
    return HashCommon.murmurHash3((long) coefficient << 32 | term);
  }

  /** Must follow any change to the list. */
  void index(int terms, double basePenalty) {
    bucketStart = new int[(terms >> BUCKET_BITS) + 2];
    for (int i = 0; i < entries; i++) {
      bucketStart[(term[i] >> BUCKET_BITS) + 1]++;
    }
    for (int b = 1; b < bucketStart.length; b++) {
      bucketStart[b] += bucketStart[b - 1];
    }
    int[] write = bucketStart.clone();
    if (bucketTerm.length < entries || next.length < count) {
      bucketTerm = new int[term.length];
      bucketCut = new int[term.length];
      bucketCoefficient = new float[term.length];
      next = new double[multiplier.length];
      penalty = new double[multiplier.length];
    }
    for (int c = 0; c < count; c++) {
      double norm = 0;
      for (int i = start[c]; i < start[c + 1]; i++) {
        norm += coefficient[i] * coefficient[i];
        int at = write[term[i] >> BUCKET_BITS]++;
        bucketTerm[at] = term[i];
        bucketCut[at] = c;
        bucketCoefficient[at] = coefficient[i];
      }
      penalty[c] = basePenalty / norm;
    }
  }

  /** Adds to each term the curvature that the binding cuts give it. */
  void addStiffness(double[] terms) {
    for (int c = 0; c < count; c++) {
      for (int i = start[c]; multiplier[c] > 0 && i < start[c + 1]; i++) {
        terms[term[i]] += penalty[c] * coefficient[i] * coefficient[i];
      }
    }
  }

  /**
   * Adds each cut's slack times its multiplier to a matrix, rounding up. Returns the part that is
   * due for each member of a set.
   */
  double addSlacksUpward(double[] terms) {
    double perMember = 0;
    for (int c = 0; c < count; c++) {
      if (multiplier[c] > 0) {
        perMember = Up.add(perMember, Up.multiply(allowance[c], multiplier[c]));
        for (int i = start[c]; i < start[c + 1]; i++) {
          terms[term[i]] = Up.add(terms[term[i]], Up.multiply(-coefficient[i], multiplier[c]));
        }
      }
    }
    return perMember;
  }

  void updateMultipliers() {
    System.arraycopy(next, 0, multiplier, 0, count);
  }

  /** Works out the next multipliers, and returns the cuts' part of the Lagrangian. */
  double weigh(double[] x, double trace, Workers workers) {
    return workers.sum(
        (count + CHUNK - 1) / CHUNK,
        chunk -> {
          double sum = 0;
          for (int c = chunk * CHUNK, end = Math.min(count, c + CHUNK); c < end; c++) {
            int i = start[c];
            double violation = -allowance[c] * trace;
            if (start[c + 1] == i + 4) {
              violation +=
                  (coefficient[i] * x[term[i]] + coefficient[i + 1] * x[term[i + 1]])
                      + (coefficient[i + 2] * x[term[i + 2]] + coefficient[i + 3] * x[term[i + 3]]);
            } else {
              for (; i < start[c + 1]; i++) {
                violation += coefficient[i] * x[term[i]];
              }
            }
            double raised = positivePart(multiplier[c] + penalty[c] * violation);
            next[c] = raised;
            sum += (multiplier[c] - raised) * (multiplier[c] + raised) / penalty[c];
          }
          return sum / 2;
        });
  }

  /** Takes the cuts, times their next multipliers, from a matrix. */
  void subtractFrom(double[] terms, Workers workers) {
    workers.run(
        entries == 0 ? 0 : bucketStart.length - 1,
        bucket -> {
          for (int i = bucketStart[bucket], end = bucketStart[bucket + 1]; i < end; i++) {
            terms[bucketTerm[i]] -= bucketCoefficient[i] * next[bucketCut[i]];
          }
        });
  }
}
