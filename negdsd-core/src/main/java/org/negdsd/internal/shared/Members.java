package org.negdsd.internal.shared;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.IntUnaryOperator;

/** Finds the places of some vertices of a graph, in memory that does not grow with the graph. */
public final class Members {
  private static final int MAX_FILTER_WORDS = 1 << 24;

  /** Members that are at least one in so many ids get an array, which is far quicker than a map. */
  private static final int CROWDED = 8;

  /** Most lookups are for strangers in a hub's row, and one bit turns nearly all of them away. */
  private final long[] filter;

  private final IntUnaryOperator places;

  /** The vertices must be distinct. */
  public Members(int[] vertices) {
    filter = new long[Math.min(MAX_FILTER_WORDS, 2 * Integer.highestOneBit(vertices.length | 1))];
    int highest = -1;
    for (int v : vertices) {
      filter[(v >>> 6) & (filter.length - 1)] |= 1L << v;
      highest = Math.max(highest, v);
    }
    places = highest / CROWDED < vertices.length ? byArray(vertices, highest) : byMap(vertices);
  }

  private static IntUnaryOperator byArray(int[] vertices, int highest) {
    int[] after = new int[highest + 1];
    for (int i = 0; i < vertices.length; i++) {
      after[vertices[i]] = i + 1;
    }
    return v -> v < after.length ? after[v] - 1 : -1;
  }

  private static IntUnaryOperator byMap(int[] vertices) {
    Int2IntOpenHashMap places = new Int2IntOpenHashMap(vertices.length);
    places.defaultReturnValue(-1);
    for (int i = 0; i < vertices.length; i++) {
      places.put(vertices[i], i);
    }
    return places;
  }

  /** The vertex's place in the given array, or -1. */
  public int indexOf(int vertex) {
    return (filter[(vertex >>> 6) & (filter.length - 1)] >>> vertex & 1) == 0
        ? -1
        : places.applyAsInt(vertex);
  }

  /** The first place in a range that holds a member, or the range's end. */
  public int next(int[] vertices, int from, int to) {
    int at = from;
    // The filter is asked here too, since calls are slow until the code is fully compiled.
    for (int mask = filter.length - 1; at < to; at++) {
      int v = vertices[at];
      if ((filter[(v >>> 6) & mask] >>> v & 1) != 0 && places.applyAsInt(v) >= 0) {
        break;
      }
    }
    return at;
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
