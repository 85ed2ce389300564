package org.negdsd.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.negdsd.internal.run.Budget;

/**
 * Estimates the greatest value of form(x) / Σ mass · x². The estimate comes from below, so it is no
 * bound: only {@link Cholesky} gives one.
 */
public final class Lanczos {
  private static final int MIN_STEPS = 30;
  private static final int MAX_STEPS = 240;
  private static final int STEPS_PER_CHECK = 15;

  private final Pattern pattern;
  private final double[] scale;
  private final SplittableRandom random = new SplittableRandom(1);

  /** The last eigenvector, of unit length, in coordinates where every mass is 1. */
  private final double[] top;

  public Lanczos(Pattern pattern, double[] mass) {
    this.pattern = pattern;
    scale = Arrays.stream(mass).map(m -> 1 / Math.sqrt(m)).toArray();
    top = new double[pattern.size];
  }

  /** A coordinate of the vector that reached the last estimate. */
  public double top(int v) {
    return top[v] * scale[v];
  }

  /**
   * Stops once a few steps add less than the tolerance, or soon after the estimate is past the
   * greatest value of interest.
   */
  public double estimate(double[] terms, double tolerance, double interest, Budget budget) {
    int n = pattern.size;
    double[] entries = new double[2 * pattern.pairs];
    int[] runs = pattern.rowRuns;
    budget
        .workers()
        .run(
            runs.length - 1,
            run -> {
              for (int u = runs[run]; u < runs[run + 1]; u++) {
                for (int i = pattern.start[u]; i < pattern.start[u + 1]; i++) {
                  entries[i] = terms[pattern.pair[i]] / 2 * scale[u] * scale[pattern.neighbor[i]];
                }
              }
            });
    List<double[]> basis = new ArrayList<>();
    double[] diagonal = new double[Math.min(MAX_STEPS, n)];
    double[] beside = new double[diagonal.length];
    double[] next = new double[n];
    Arrays.setAll(next, v -> top[v] + (random.nextDouble() - 0.5) / Math.sqrt(n));
    double norm = Math.sqrt(Vectors.dot(next, next, 0, n));
    double reached = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < diagonal.length && norm > 1e-12; j++) {
      double[] vector = new double[n];
      Vectors.add(vector, 0, n, next, 1 / norm);
      basis.add(vector);
      beside[j] = j == 0 ? 0 : norm;
      budget
          .workers()
          .run(
              runs.length - 1,
              run -> {
                for (int u = runs[run]; u < runs[run + 1]; u++) {
                  next[u] =
                      terms[pattern.own(u)] * scale[u] * scale[u] * vector[u]
                          + rowTimes(u, entries, vector);
                }
              });
      Vectors.add(next, 0, n, basis.get(Math.max(0, j - 1)), -beside[j]);
      diagonal[j] = Vectors.dot(next, vector, 0, n);
      Vectors.add(next, 0, n, vector, -diagonal[j]);
      norm = Math.sqrt(Vectors.dot(next, next, 0, n));
      budget.spend(pattern.pairs / 5 + n / 2 + 10L);
      if (basis.size() % STEPS_PER_CHECK == 0) {
        double last = reached;
        reached = greatest(diagonal, beside, new double[basis.size()]);
        if (basis.size() >= MIN_STEPS && (reached > interest || reached - last < tolerance)) {
          break;
        }
      }
    }
    return finish(basis, diagonal, beside);
  }

  private double rowTimes(int u, double[] entries, double[] vector) {
    int[] neighbor = pattern.neighbor;
    double even = 0;
    double odd = 0;
    int i = pattern.start[u];
    int end = pattern.start[u + 1];
    for (; i < end - 1; i += 2) {
      even += entries[i] * vector[neighbor[i]];
      odd += entries[i + 1] * vector[neighbor[i + 1]];
    }
    return even + odd + (i < end ? entries[i] * vector[neighbor[i]] : 0);
  }

  /** Bisects for the top of the tridiagonal matrix, and leaves the pivots from just above it. */
  private static double greatest(double[] diagonal, double[] beside, double[] pivots) {
    int count = pivots.length;
    double high = 1e-9;
    for (int j = 0; j < count; j++) {
      high = Math.max(high, Math.abs(diagonal[j]) + 3 * beside[j]);
    }
    high *= 2;
    double low = -high;

    for (int turn = 0; turn < 48; turn++) {
      double middle = (low + high) / 2;
      if (isAbove(middle, diagonal, beside, pivots)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    isAbove(high, diagonal, beside, pivots);
    return high;
  }

  /** Returns the estimate, and gets its vector by inverse iteration. */
  private double finish(List<double[]> basis, double[] diagonal, double[] beside) {
    int count = basis.size();
    double[] pivots = new double[count];
    double estimate = greatest(diagonal, beside, pivots);
    double[] amounts = new double[count];
    Arrays.fill(amounts, 1);
    for (int j = 1; j < count; j++) {
      amounts[j] += beside[j] * amounts[j - 1] / pivots[j - 1];
    }
    Arrays.fill(top, 0);
    for (int j = count - 1; j >= 0; j--) {
      amounts[j] = (amounts[j] + (j + 1 < count ? beside[j + 1] * amounts[j + 1] : 0)) / pivots[j];
      Vectors.add(top, 0, top.length, basis.get(j), amounts[j]);
    }
    double norm = Math.sqrt(Vectors.dot(top, top, 0, top.length));
    Arrays.setAll(top, v -> norm > 0 && Double.isFinite(norm) ? top[v] / norm : 0);
    return estimate;
  }

  private static boolean isAbove(
      double value, double[] diagonal, double[] beside, double[] pivots) {
    for (int j = 0; j < pivots.length; j++) {
      pivots[j] = value - diagonal[j] - (j == 0 ? 0 : beside[j] * beside[j] / pivots[j - 1]);
      if (!(pivots[j] > 0)) {
        return false;
      }
    }
    return true;
  }
}
