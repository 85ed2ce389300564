package org.negdsd.internal.linear;

import java.util.Optional;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.shared.Up;

/**
 * A factorisation A ≈ LLᵀ in floating point, with what its rounding errors can amount to. That it
 * ran to its end proves xᵀAx ≥ |Lᵀx|² − {@link #error}·|x|² for every x; see docs/algorithms.md.
 */
public final class Cholesky {
  /** The columns that are eliminated together, so that the rest is read once for all of them. */
  private static final int PANEL = 32;

  private static final int TASK_ROWS = 32;
  private static final int STRIP = 128;

  /** Multiply-adds in one step of a budget. */
  private static final int SPEED = 64;

  private final double[][] lower;
  private final double trace;

  private Cholesky(double[][] lower, double trace) {
    this.lower = lower;
    this.trace = trace;
  }

  public static long cost(int size) {
    return (long) size * size * (size / 6 + 4 * PANEL) / SPEED;
  }

  /**
   * Empty if a pivot is not positive.
   *
   * @param lower row i holds the columns 0 to i of A, and is overwritten
   */
  public static Optional<Cholesky> of(double[][] lower, Budget budget) {
    int n = lower.length;
    double trace = 0;
    for (int i = 0; i < n; i++) {
      trace = Up.add(trace, lower[i][i]);
    }
    if (!(trace < 1e100)) {
      return Optional.empty();
    }
    double[][] panel = new double[Math.min(n, PANEL)][n];
    for (int first = 0; first < n; first += PANEL) {
      int from = first;
      int to = Math.min(n, first + PANEL);
      if (!eliminate(lower, from, to, panel)) {
        return Optional.empty();
      }
      budget
          .workers()
          .run(
              (n - to + TASK_ROWS - 1) / TASK_ROWS,
              task -> {
                for (int i = n - 1 - task * TASK_ROWS;
                    i >= Math.max(to, n - (task + 1) * TASK_ROWS);
                    i--) {
                  subtractPanel(lower[i], from, panel);
                }
              });
      budget.spend((long) (n - from) * (n - from + 16 * PANEL) * (to - from) / (2 * SPEED) + 1);
    }
    return Optional.of(new Cholesky(lower, trace));
  }

  /** Finishes these columns, and leaves a copy of each in the panel. */
  private static boolean eliminate(double[][] lower, int from, int to, double[][] panel) {
    int n = lower.length;
    for (int i = from; i < n; i++) {
      for (int k = from; k < Math.min(to, i + 1); k++) {
        panel[k - from][i] = lower[i][k];
      }
    }
    for (int k = from; k < to; k++) {
      double[] column = panel[k - from];
      for (int j = 0; j < k - from; j++) {
        Vectors.add(column, k, n, panel[j], -panel[j][k]);
      }
      if (!(column[k] > 0)) {
        return false;
      }
      double pivot = Math.sqrt(column[k]);
      column[k] = pivot;
      for (int i = k + 1; i < n; i++) {
        column[i] /= pivot;
      }
    }
    for (int i = from; i < n; i++) {
      for (int k = from; k < Math.min(to, i + 1); k++) {
        lower[i][k] = panel[k - from][i];
      }
    }
    return true;
  }

  private static void subtractPanel(double[] row, int from, double[][] panel) {
    double[] factors = new double[PANEL];
    for (int k = 0; k < PANEL; k++) {
      factors[k] = -row[from + k];
    }
    for (int k = 0; k < PANEL; k += 4) {
      Vectors.addFour(row, from + PANEL, row.length, panel, k, factors, k);
    }
  }

  /** At least γ / (1 − γ) for γ = (n + 1)u / (1 − (n + 1)u), with the unit roundoff u = 2⁻⁵³. */
  private double gamma() {
    return (lower.length + 2) * 0x1p-52;
  }

  /** Bounds the spectral norm of A − LLᵀ. The constant outweighs all that underflow can lose. */
  public double error() {
    return Up.add(Up.multiply(gamma(), trace), 1e-200);
  }

  /**
   * With y from a substitution for a, and its length as {@link #inverseForm} bounds it, every x has
   * |aᵀx| ≤ |y|·(|Lᵀx| + drift·|x|).
   */
  public double drift() {
    return Up.multiply(gamma(), Math.nextUp(Math.sqrt(Up.add(2 * trace, 1))));
  }

  /** Bounds |y|² for the y that substitution finds in Ly = a. */
  public double inverseForm(double[] a, Budget budget) {
    double[] y = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      y[i] = (a[i] - Vectors.dot(lower[i], y, 0, i)) / lower[i][i];
    }
    budget.spend((long) a.length * a.length / 16 + 1);
    return roundedUp(Vectors.dot(y, y, 0, y.length));
  }

  /**
   * Does as {@link #inverseForm} for each vertex v but the last.
   *
   * @param alone takes the result for the unit vector of v
   * @param lessLast takes the result for that, less the unit vector of the last vertex
   */
  public void inverseForms(double[] alone, double[] lessLast, Budget budget) {
    int n = lower.length;
    budget
        .workers()
        .run(
            (n + STRIP - 1) / STRIP,
            strip -> substitute(strip * STRIP, alone, lessLast, budget.control()));
    budget.spend(2 * cost(n));
  }

  private void substitute(int first, double[] alone, double[] lessLast, Control control) {
    int n = lower.length;
    int width = Math.min(STRIP, n - first);
    // Holds −y, so that rows are added. Entries before the strip's first row are zero.
    double[][] negated = new double[n - first][width];
    double[] squares = new double[width];
    for (int i = first; i < n; i++) {
      double[] row = negated[i - first];
      if (i - first < width) {
        row[i - first] = 1;
      }
      int k = first;
      for (; k < i - 3; k += 4) {
        Vectors.addFour(row, 0, width, negated, k - first, lower[i], k);
      }
      for (; k < i; k++) {
        Vectors.add(row, 0, width, negated[k - first], lower[i][k]);
      }
      for (int j = 0; j < width; j++) {
        if (i == n - 1) {
          double other = (row[j] - 1) / lower[i][i];
          lessLast[first + j] = roundedUp(squares[j] + other * other);
        }
        row[j] /= -lower[i][i];
        squares[j] += row[j] * row[j];
      }
      if (i % TASK_ROWS == 0) {
        control.poll();
      }
    }
    for (int j = 0; j < width; j++) {
      alone[first + j] = roundedUp(squares[j]);
    }
  }

  /**
   * A sum of squares, raised by its rounding errors and by more than underflow can lose. Overflow
   * leaves no information.
   */
  private double roundedUp(double squares) {
    return squares < 1e200
        ? Up.add(Up.multiply(squares, 1 + gamma()), 1e-200)
        : Double.POSITIVE_INFINITY;
  }
}
