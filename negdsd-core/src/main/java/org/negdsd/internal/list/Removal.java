package org.negdsd.internal.list;

/** What a group takes with it. */
public enum Removal {
  VERTICES,
  POSITIVE_WEIGHTS,
  /** Both weights of each edge. With a risk gone, a later group can be better than this one. */
  EDGES;

  /** What a bound from before a removal says of the sets after it. */
  double boundAfter(double bound) {
    return this == EDGES ? Double.POSITIVE_INFINITY : bound;
  }
}
