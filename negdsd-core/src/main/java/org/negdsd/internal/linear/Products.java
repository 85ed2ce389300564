package org.negdsd.internal.linear;

import org.negdsd.internal.run.Workers;

/**
 * The two products that a low-rank method needs. A factor holds a vector of {@link #rank} numbers
 * for each vertex, one after another.
 */
public abstract class Products {
  /** The rank must be a multiple of this. */
  public static final int LANES = 8;

  /** Whole rows are quicker from this share of all pairs on, since their loops are vectorised. */
  private static final double DENSE = 0.25;

  private static final int LONG_ROW = 96;

  final Pattern pattern;
  final int rank;

  Products(Pattern pattern, int rank) {
    this.pattern = pattern;
    this.rank = rank;
  }

  public static Products of(Pattern pattern, int rank) {
    return isDense(pattern.size, pattern.pairs)
        ? new DenseProducts(pattern, rank)
        : new SparseProducts(pattern, rank);
  }

  public static boolean isDense(int size, int pairs) {
    return size >= LONG_ROW && pairs > DENSE * size * size / 2;
  }

  /** Sets each pair's term to the scale times the inner product of its ends' vectors. */
  public abstract void gram(double[] factor, double scale, double[] terms, Workers workers);

  /** Sets each vertex's vector to the sum of its neighbours', weighted by the pairs' terms. */
  public abstract void multiply(double[] terms, double[] factor, double[] product, Workers workers);

  /** The steps that one call of each takes. */
  public abstract long cost();
}
