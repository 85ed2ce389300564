package org.negdsd.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.negdsd.internal.run.Checkpoint;
import org.negdsd.internal.shared.Shuffleable;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.storage.InducedEdges;
import org.negdsd.internal.storage.Rows;

/** A signed graph on compressed rows. */
final class CompactGraph<V> implements SignedGraph<V>, Rows.Holder<SignedGraph<V>>, Shuffleable {
  private final Vertices<V> vertices;
  private final Rows rows;
  private final int edgeCount;

  CompactGraph(Vertices<V> vertices, Rows rows, int edgeCount) {
    this.vertices = vertices;
    this.rows = rows;
    this.edgeCount = edgeCount;
  }

  @Override
  public Rows rows() {
    return rows;
  }

  @Override
  public SignedGraph<V> withRows(Rows newRows) {
    return new CompactGraph<>(vertices, newRows, newRows.countPairs());
  }

  @Override
  public List<V> vertices() {
    return vertices;
  }

  @Override
  public int vertexCount() {
    return rows.size;
  }

  @Override
  public int edgeCount() {
    return edgeCount;
  }

  @Override
  public double positiveWeight(V source, V target) {
    int u = index(source);
    int v = index(target);
    return u == v ? rows.positiveLoop(u) : find(rows.start[u], rows.split[u], v);
  }

  @Override
  public double negativeWeight(V source, V target) {
    int u = index(source);
    int v = index(target);
    return Math.abs(u == v ? rows.negativeLoop(u) : find(rows.split[u], rows.start[u + 1], v));
  }

  @Override
  public void forEachEdgeAt(int vertex, EdgeVisitor visitor) {
    visitRow(Objects.checkIndex(vertex, rows.size), 0, visitor);
  }

  @Override
  public void forEachEdge(EdgeVisitor visitor) {
    for (int v = 0; v < rows.size; v++) {
      visitRow(v, v, visitor);
    }
  }

  @Override
  public SignedGraph<V> subgraph(Collection<? extends V> members) {
    int[] ids = members.stream().mapToInt(this::index).distinct().toArray();
    InducedEdges edges = new InducedEdges(rows, ids, Checkpoint.NONE);
    return SignedGraph.fromEdges(
        Arrays.stream(ids).mapToObj(vertices::get).toList(),
        IndexedEdges.of(
            edges.size(), edges::source, edges::target, edges::positive, edges::negative));
  }

  @Override
  public SignedGraph<V> negated() {
    forEachEdge(
        (u, v, weight) -> {
          if (weight == Double.NEGATIVE_INFINITY) {
            throw Weights.cannotFlip("negate", vertices.get(u), vertices.get(v));
          }
        });
    return new CompactGraph<>(vertices, rows.negated(), edgeCount);
  }

  PairList pairs() {
    return new PairList(rows, edgeCount);
  }

  @Override
  public long estimatedBytes() {
    return 12L * rows.entries() + 24L * rows.size;
  }

  @Override
  public double shareKeptIn(Shuffleable copy) {
    return copy instanceof CompactGraph<?> other && other.rows.size == rows.size
        ? PairList.shareKept(rows, other.rows)
        : 0;
  }

  SignedGraph<V> withHubsDiscounted(double power) {
    return new CompactGraph<>(vertices, HubDiscount.apply(rows, power), edgeCount);
  }

  @Override
  public String toString() {
    return "SignedGraph[" + vertexCount() + " vertices, " + edgeCount + " edges]";
  }

  private void visitRow(int v, int lowest, EdgeVisitor visitor) {
    if (rows.positiveLoop(v) != 0) {
      visitor.visit(v, v, rows.positiveLoop(v));
    }
    if (rows.negativeLoop(v) != 0) {
      visitor.visit(v, v, rows.negativeLoop(v));
    }
    for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
      if (rows.target[i] >= lowest) {
        visitor.visit(v, rows.target[i], rows.weight(i));
      }
    }
  }

  private double find(int from, int to, int neighbor) {
    for (int i = from; i < to; i++) {
      if (rows.target[i] == neighbor) {
        return rows.weight(i);
      }
    }
    return 0;
  }

  private int index(V vertex) {
    int index = vertices.indexOf(checkNotNull(vertex, "a vertex is null"));
    checkArgument(index >= 0, "vertex %s is not in the graph", vertex);
    return index;
  }
}
