package org.negdsd.multilayer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.LongConsumer;
import org.negdsd.graph.EdgeVisitor;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.internal.shared.Members;

/** The edges at each vertex of a multilayer graph, so that local work need not pass over all. */
final class Incidence {
  private final int[] start;

  /** Each row is in the order of the edges, and holds a loop once. */
  private final int[] edge;

  private final int[] neighbour;

  Incidence(int vertexCount, EdgeColumns columns) {
    start = new int[vertexCount + 1];
    for (int e = 0; e < columns.size(); e++) {
      int u = columns.source().applyAsInt(e);
      int v = columns.target().applyAsInt(e);
      start[u + 1]++;
      start[v + 1] += u == v ? 0 : 1;
    }
    for (int v = 0; v < vertexCount; v++) {
      start[v + 1] = Math.addExact(start[v + 1], start[v]);
    }
    edge = new int[start[vertexCount]];
    neighbour = new int[edge.length];
    int[] next = start.clone();
    for (int e = 0; e < columns.size(); e++) {
      int u = columns.source().applyAsInt(e);
      int v = columns.target().applyAsInt(e);
      edge[next[u]] = e;
      neighbour[next[u]++] = v;
      if (u != v) {
        edge[next[v]] = e;
        neighbour[next[v]++] = u;
      }
    }
  }

  /** Visits the vertex's edges with their weights, where these are not zero. */
  void forEachAt(int vertex, IndexedEdges weighed, EdgeVisitor visitor) {
    for (int i = start[vertex]; i < start[vertex + 1]; i++) {
      double positive = weighed.positive(edge[i]);
      double negative = weighed.negative(edge[i]);
      if (!(positive >= 0 && positive < Double.POSITIVE_INFINITY && negative >= 0)) {
        throw new IllegalArgumentException(
            "the scheme gives edge "
                + edge[i]
                + " the weights "
                + positive
                + " and "
                + negative
                + ", but both must be zero or more, and the first finite");
      }
      if (positive > 0) {
        visitor.visit(vertex, neighbour[i], positive);
      }
      if (negative > 0) {
        visitor.visit(vertex, neighbour[i], -negative);
      }
    }
  }

  /**
   * The edges among some distinct vertices, ascending, so that they add up as in the whole graph.
   */
  int[] among(int[] vertices, LongConsumer checkpoint) {
    Members members = new Members(vertices);
    IntArrayList found = new IntArrayList();
    for (int v : vertices) {
      checkpoint.accept((start[v + 1] - start[v]) / 4 + 1L);
      for (int i = start[v]; i < start[v + 1]; i++) {
        int u = neighbour[i];
        if (members.indexOf(u) >= 0 && u >= v) {
          found.add(edge[i]);
        }
      }
    }
    return found.intStream().sorted().toArray();
  }
}
