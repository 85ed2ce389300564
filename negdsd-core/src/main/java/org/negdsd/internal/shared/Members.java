package org.negdsd.internal.shared;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.IntUnaryOperator;

/** Finds the places of some vertices of a graph, in memory that does not grow with the graph. */
public final class Members {
  private static final int MAX_FILTER_WORDS = 1 << 24;

  /** Most lookups are for strangers in a hub's row, and one bit turns nearly all of them away. */
  private final long[] filter;

  private final Int2IntOpenHashMap places;

  /** The vertices must be distinct. */
  public Members(int[] vertices) {
    filter = new long[Math.min(MAX_FILTER_WORDS, 2 * Integer.highestOneBit(vertices.length | 1))];
    places = new Int2IntOpenHashMap(vertices.length);
    places.defaultReturnValue(-1);
    for (int i = 0; i < vertices.length; i++) {
      filter[(vertices[i] >>> 6) & (filter.length - 1)] |= 1L << vertices[i];
      places.put(vertices[i], i);
    }
  }

  /** The vertex's place in the given array, or -1. */
  public int indexOf(int vertex) {
    return (filter[(vertex >>> 6) & (filter.length - 1)] >>> vertex & 1) == 0
        ? -1
        : places.get(vertex);
  }

  /** The first place in a range that holds a member, or the range's end. */
  public int next(int[] vertices, int from, int to) {
    int mask = filter.length - 1;
    for (int at = from; at < to; at++) {
      int v = vertices[at];
      if ((filter[(v >>> 6) & mask] >>> v & 1) != 0 && places.containsKey(v)) {
        return at;
      }
    }
    return to;
  }

  /**
   * The member with the longest row, or -1 if there is none. Its edges to the others can be read
   * from their rows, which saves most of the work where it is a hub.
   */
  public static int hub(int[] vertices, IntUnaryOperator rowLength) {
    int hub = -1;
    for (int v : vertices) {
      hub = hub < 0 || rowLength.applyAsInt(v) > rowLength.applyAsInt(hub) ? v : hub;
    }
    return hub;
  }
}
