package org.negdsd.internal.spectral;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.negdsd.internal.linear.Vectors;
import org.negdsd.internal.run.Budget;

/** The factor V of X = VVᵀ: a vector for each vertex, one after another. */
final class Factor {
  private static final double NOISE = 0.004;

  final int size;
  final int rank;
  final double[] entries;

  private Factor(int size, int rank) {
    this.size = size;
    this.rank = rank;
    entries = new double[size * rank];
  }

  /** Vectors that lean one way, since no product may be negative. */
  static Factor random(int size, int rank, SplittableRandom random) {
    Factor factor = new Factor(size, rank);
    Arrays.setAll(factor.entries, i -> random.nextDouble() - (i % rank == 0 ? 0 : 0.5));
    return factor;
  }

  /**
   * A copy for other vertices or a higher rank, with some noise, since a zero never moves.
   *
   * @param place each vertex's new place, or -1; of several with one place, the last is taken
   */
  Factor moved(int newSize, int newRank, IntUnaryOperator place, SplittableRandom random) {
    Factor moved = new Factor(newSize, newRank);
    for (int v = 0; v < size; v++) {
      int to = place.applyAsInt(v);
      if (to >= 0) {
        System.arraycopy(entries, v * rank, moved.entries, to * newRank, Math.min(rank, newRank));
      }
    }
    Arrays.setAll(moved.entries, i -> moved.entries[i] + NOISE * (random.nextDouble() - 0.5));
    return moved;
  }

  double product(int u, int v) {
    double sum = 0;
    for (int k = 0; k < rank; k++) {
      sum += entries[u * rank + k] * entries[v * rank + k];
    }
    return sum;
  }

  /**
   * Adds a vector along the direction that the factor uses least, so that X gains about its square.
   * Returns the share of X that this direction had.
   */
  double inject(IntToDoubleFunction vector, Budget budget) {
    double[][] gram = new double[rank][rank];
    double[] row = new double[rank];
    double trace = 0;
    for (int v = 0; v < size; v++) {
      System.arraycopy(entries, v * rank, row, 0, rank);
      for (int k = 0; k < rank; k++) {
        Vectors.add(gram[k], 0, rank, row, row[k]);
        trace += row[k] * row[k];
      }
    }
    budget.spend((long) size * rank * rank / 32 + 1);

    double[] least = leastDirection(gram, 1e-9 * trace);
    double used = 0;
    for (int v = 0; v < size; v++) {
      double along = 0;
      for (int k = 0; k < rank; k++) {
        along += entries[v * rank + k] * least[k];
      }
      used += along * along;
      double added = vector.applyAsDouble(v);
      for (int k = 0; k < rank; k++) {
        entries[v * rank + k] += added * least[k];
      }
    }
    return used / trace;
  }

  /** Inverse iteration on a semidefinite matrix, which is overwritten by its elimination. */
  private double[] leastDirection(double[][] gram, double shift) {
    for (int k = 0; k < rank; k++) {
      gram[k][k] += shift;
      for (int i = k + 1; i < rank; i++) {
        Vectors.add(gram[i], k + 1, rank, gram[k], -gram[k][i] / gram[k][k]);
      }
    }
    double[] direction = new double[rank];
    Arrays.fill(direction, 1);
    for (int turn = 0; turn < 4; turn++) {
      for (int k = 0; k < rank; k++) {
        Vectors.add(direction, k + 1, rank, gram[k], -direction[k] / gram[k][k]);
      }
      for (int k = rank - 1; k >= 0; k--) {
        direction[k] = (direction[k] - Vectors.dot(gram[k], direction, k + 1, rank)) / gram[k][k];
      }
      double norm = Math.sqrt(Vectors.dot(direction, direction, 0, rank));
      Arrays.setAll(direction, k -> direction[k] / norm);
    }
    return direction;
  }
}
