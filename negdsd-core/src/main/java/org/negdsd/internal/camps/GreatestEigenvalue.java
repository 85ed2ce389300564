package org.negdsd.internal.camps;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.negdsd.internal.linear.Cholesky;
import org.negdsd.internal.linear.Lanczos;
import org.negdsd.internal.linear.Pattern;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.MemoryUse;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/**
 * The bound at a hostility of 1. With x = ±1 on the two camps and 0 elsewhere, their value is xᵀMx
 * / xᵀx, where M has half of each pair's weight and the loops on its diagonal.
 */
final class GreatestEigenvalue {
  /** How far above the estimate a proof is tried, each after the last has failed. */
  private static final double[] MARGINS = {2e-10, 1e-5, 1e-2};

  private final Pattern pattern;

  /** In units of 2 to the exponent, so that the greatest is about 1. */
  private final double[] terms;

  private final int exponent;

  GreatestEigenvalue(Rows rows, int[] kept, LongConsumer checkpoint) {
    NetRows net = new NetRows(rows, kept);
    int[] firstPair = new int[kept.length + 1];
    IntArrayList heads = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    for (int place = 0; place < kept.length; place++) {
      int tail = place;
      int[] pairs =
          IntStream.range(0, net.load(place, checkpoint))
              // No camps hold a forbidden pair, so any weight will do for it.
              .filter(k -> net.neighbor(k) > tail && Double.isFinite(net.above(k)))
              .toArray();
      IntArrays.quickSort(pairs, (a, b) -> Integer.compare(net.neighbor(a), net.neighbor(b)));
      for (int k : pairs) {
        heads.add(net.neighbor(k));
        weights.add(net.above(k));
      }
      firstPair[place + 1] = heads.size();
    }
    Arrays.stream(kept).forEach(v -> weights.add(rows.loop(v, 1)));
    pattern = new Pattern(firstPair, heads.toIntArray());
    exponent = Math.getExponent(weights.doubleStream().map(Math::abs).max().orElse(0));
    terms = weights.doubleStream().map(weight -> Math.scalb(weight, -exponent)).toArray();
  }

  /** Whether a proof for so many vertices fits in the memory, and in so many steps. */
  static boolean isAffordable(int size, long steps, Budget budget) {
    return Cholesky.cost(size) <= steps
        && size <= Thresholds.MAX_VERTICES_OF_A_CERTIFICATE
        && (long) size * size * Double.BYTES <= MemoryUse.EIGENVALUE_BOUND.bytes(budget);
  }

  /** A proved bound, or infinity where none below the one that is known is in sight. */
  double bound(double known, Budget budget) {
    double[] ones = new double[pattern.size];
    Arrays.fill(ones, 1);
    double interest = Math.scalb(known, -exponent);
    double estimate = new Lanczos(pattern, ones).estimate(terms, 1e-12, interest, budget);
    for (double margin : MARGINS) {
      double guess = estimate + margin * Math.abs(estimate);
      Optional<Cholesky> factor =
          guess < interest ? Cholesky.of(twiceTheDifference(guess), budget) : Optional.empty();
      if (factor.isPresent()) {
        // Each netted pair is off by under one part in 2⁵², and no row has more than 2 in a cell.
        double error = Up.add(factor.get().error() / 2, pattern.size * 0x1p-51);
        return Math.nextUp(Math.scalb(Up.add(guess, error), exponent));
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private double[][] twiceTheDifference(double guess) {
    double[][] lower = new double[pattern.size][];
    for (int u = 0; u < pattern.size; u++) {
      lower[u] = new double[u + 1];
      lower[u][u] = -2 * Up.add(-guess, terms[pattern.own(u)]);
      for (int i = pattern.start[u]; i < pattern.start[u + 1] && pattern.neighbor[i] < u; i++) {
        lower[u][pattern.neighbor[i]] = -terms[pattern.pair[i]];
      }
    }
    return lower;
  }
}
