package org.negdsd.internal.linear;

import java.util.Arrays;
import org.negdsd.internal.run.Workers;

/** Works on whole rows, missing pairs included, in loops that the JIT vectorises. */
final class DenseProducts extends Products {
  /** The most vertices in a strip of the product, which then stays in the cache. */
  private static final int STRIP = 256;

  private final double[][] columns;
  private final int strips;

  /** For each strip: four rows of the matrix, and the columns of the product. */
  private final double[][][] rows;

  private final double[][][] sums;

  /** For each strip and row, the first entry that is not left of the strip. */
  private final int[][] firstEntry;

  DenseProducts(Pattern pattern, int rank) {
    super(pattern, rank);
    columns = new double[rank][pattern.size];
    strips = 2 * ((pattern.size - 1) / (2 * STRIP) + 1);
    rows = new double[strips][4][STRIP];
    sums = new double[strips][rank][STRIP];
    firstEntry = new int[strips + 1][pattern.size];
    for (int u = 0; u < pattern.size; u++) {
      for (int strip = 0, i = pattern.start[u]; strip <= strips; strip++) {
        while (i < pattern.start[u + 1] && pattern.neighbor[i] < firstVertex(strip)) {
          i++;
        }
        firstEntry[strip][u] = i;
      }
    }
  }

  private int firstVertex(int strip) {
    return pattern.size * strip / strips;
  }

  @Override
  public void gram(double[] factor, double scale, double[] terms, Workers workers) {
    for (int v = 0; v < pattern.size; v++) {
      for (int k = 0; k < rank; k++) {
        columns[k][v] = scale * factor[v * rank + k];
      }
    }
    int[] runs = pattern.pairRuns;
    workers.run(
        runs.length - 1,
        run -> {
          double[] row = new double[pattern.size];
          for (int u = runs[run]; u < runs[run + 1]; u++) {
            Arrays.fill(row, u, pattern.size, 0);
            for (int k = 0; k < rank; k += 4) {
              Vectors.addFour(row, u, pattern.size, columns, k, factor, u * rank + k);
            }
            for (int p = pattern.firstPair[u]; p < pattern.firstPair[u + 1]; p++) {
              terms[p] = row[pattern.head[p]];
            }
          }
        });
  }

  @Override
  public void multiply(double[] terms, double[] factor, double[] product, Workers workers) {
    workers.run(strips, strip -> multiply(strip, terms, factor, product));
  }

  private void multiply(int strip, double[] terms, double[] factor, double[] product) {
    int from = firstVertex(strip);
    int width = firstVertex(strip + 1) - from;
    double[][] sum = sums[strip];
    double[] factors = new double[4 * rank];
    for (double[] column : sum) {
      Arrays.fill(column, 0);
    }
    for (int first = 0; first < pattern.size; first += 4) {
      for (int j = 0; j < 4; j++) {
        Arrays.fill(rows[strip][j], 0);
        if (first + j < pattern.size) {
          loadRow(strip, first + j, terms, rows[strip][j]);
          for (int k = 0; k < rank; k++) {
            factors[4 * k + j] = factor[(first + j) * rank + k];
          }
        }
      }
      for (int k = 0; k < rank; k++) {
        Vectors.addFour(sum[k], 0, width, rows[strip], 0, factors, 4 * k);
      }
    }
    for (int v = 0; v < width; v++) {
      for (int k = 0; k < rank; k++) {
        product[(from + v) * rank + k] = sum[k][v];
      }
    }
  }

  private void loadRow(int strip, int u, double[] terms, double[] row) {
    int from = firstVertex(strip);
    for (int i = firstEntry[strip][u], end = firstEntry[strip + 1][u]; i < end; i++) {
      row[pattern.neighbor[i] - from] = terms[pattern.pair[i]];
    }
  }

  @Override
  public long cost() {
    return (long) pattern.size * pattern.size * rank / 60 + 1;
  }
}
