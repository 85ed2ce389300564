package org.negdsd.internal.linear;

import java.util.Arrays;
import org.negdsd.internal.run.Workers;

/** Visits the pairs one by one. Vectors are too short for the JIT, so eight lanes are spelt out. */
final class SparseProducts extends Products {
  SparseProducts(Pattern pattern, int rank) {
    super(pattern, rank);
  }

  @Override
  public void gram(double[] factor, double scale, double[] terms, Workers workers) {
    int[] runs = pattern.pairRuns;
    workers.run(
        runs.length - 1,
        run -> {
          Arrays.fill(terms, pattern.firstPair[runs[run]], pattern.firstPair[runs[run + 1]], 0);
          for (int u = runs[run]; u < runs[run + 1]; u++) {
            for (int lane = 0; lane < rank; lane += LANES) {
              addInnerProducts(u, lane, factor, scale, terms);
            }
          }
        });
  }

  private void addInnerProducts(int u, int lane, double[] factor, double scale, double[] terms) {
    int at = u * rank + lane;
    double a0 = scale * factor[at];
    double a1 = scale * factor[at + 1];
    double a2 = scale * factor[at + 2];
    double a3 = scale * factor[at + 3];
    double a4 = scale * factor[at + 4];
    double a5 = scale * factor[at + 5];
    double a6 = scale * factor[at + 6];
    double a7 = scale * factor[at + 7];
    int[] head = pattern.head;
    for (int p = pattern.firstPair[u], end = pattern.firstPair[u + 1]; p < end; p++) {
      int v = head[p] * rank + lane;
      terms[p] +=
          ((a0 * factor[v] + a1 * factor[v + 1]) + (a2 * factor[v + 2] + a3 * factor[v + 3]))
              + ((a4 * factor[v + 4] + a5 * factor[v + 5])
                  + (a6 * factor[v + 6] + a7 * factor[v + 7]));
    }
  }

  @Override
  public void multiply(double[] terms, double[] factor, double[] product, Workers workers) {
    int[] runs = pattern.rowRuns;
    workers.run(
        runs.length - 1,
        run -> {
          for (int u = runs[run]; u < runs[run + 1]; u++) {
            for (int lane = 0; lane < rank; lane += LANES) {
              sumNeighbors(u, lane, terms, factor, product);
            }
          }
        });
  }

  private void sumNeighbors(int u, int lane, double[] terms, double[] factor, double[] product) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    int[] neighbor = pattern.neighbor;
    int[] pair = pattern.pair;
    for (int i = pattern.start[u], end = pattern.start[u + 1]; i < end; i++) {
      double term = terms[pair[i]];
      int v = neighbor[i] * rank + lane;
      s0 += term * factor[v];
      s1 += term * factor[v + 1];
      s2 += term * factor[v + 2];
      s3 += term * factor[v + 3];
      s4 += term * factor[v + 4];
      s5 += term * factor[v + 5];
      s6 += term * factor[v + 6];
      s7 += term * factor[v + 7];
    }
    int at = u * rank + lane;
    product[at] = s0;
    product[at + 1] = s1;
    product[at + 2] = s2;
    product[at + 3] = s3;
    product[at + 4] = s4;
    product[at + 5] = s5;
    product[at + 6] = s6;
    product[at + 7] = s7;
  }

  @Override
  public long cost() {
    return (long) pattern.pairs * rank / 8 + 1;
  }
}
