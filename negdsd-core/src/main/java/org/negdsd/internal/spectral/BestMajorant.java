package org.negdsd.internal.spectral;

import java.util.Optional;
import org.negdsd.internal.linear.Lanczos;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Up;

/** Keeps the matrix with the least eigenvalue so far, and proves bounds from it. */
final class BestMajorant {
  /** Estimates aim to be within this share of their distance from the relaxation's value. */
  private static final double PRECISION = 0.01;

  /** A power of two, so that the shares of the mean add up to exactly 1. */
  private static final double NEWEST_SHARE = 0.25;

  private static final int MAX_TRIES = 12;

  private final MatrixForm form;
  private final Lanczos lanczos;

  /** The multipliers swing, and the eigenvalue is convex, so a running mean often does better. */
  private final double[] mean;

  private double[] best;
  private double estimate;
  private int offers;

  BestMajorant(MatrixForm form, double[] first, Budget budget) {
    this.form = form;
    lanczos = new Lanczos(form.pattern, form.mass);
    mean = new double[first.length];
    best = first;
    estimate = lanczos.estimate(first, 0, Double.NEGATIVE_INFINITY, budget);
  }

  /** In the form's units. No bound, since it comes from below. */
  double estimate() {
    return estimate;
  }

  /** The vector along which the last matrix that was tried is too large. */
  double top(int v) {
    return lanczos.top(v);
  }

  void offer(double[] majorant, double level, Budget budget) {
    double share = offers++ == 0 ? 1 : NEWEST_SHARE;
    budget
        .workers()
        .run(
            form.pattern.pairRuns.length - 1,
            run -> {
              int runs = form.pattern.pairRuns.length - 1;
              int end = (int) ((long) mean.length * (run + 1) / runs);
              for (int i = (int) ((long) mean.length * run / runs); i < end; i++) {
                mean[i] = Up.add(Up.multiply(1 - share, mean[i]), Up.multiply(share, majorant[i]));
              }
            });
    budget.spend(mean.length);
    double[] tried = offers % 2 == 0 ? mean : majorant;
    double top = lanczos.estimate(tried, PRECISION * Math.abs(estimate - level), estimate, budget);
    if (top < estimate) {
      estimate = top;
      best = tried.clone();
    }
  }

  /**
   * Tries ever greater margins above the estimate, while the guess stays below the limit. A failure
   * shows that the estimate was too low, and raises it.
   */
  Optional<Certificate> certify(double firstMargin, double limit, Budget budget) {
    estimate =
        Math.max(
            estimate, lanczos.estimate(best, firstMargin / 8, Double.POSITIVE_INFINITY, budget));
    double margin = Math.max(firstMargin, 1e-13 * (1 + Math.abs(estimate)));
    for (int tries = 0; tries < MAX_TRIES && estimate + margin < limit; tries++) {
      Optional<Certificate> certificate = Certificate.of(form, best, estimate + margin, budget);
      if (certificate.isPresent()) {
        return certificate;
      }
      estimate += margin;
      margin *= 4;
    }
    return Optional.empty();
  }
}
