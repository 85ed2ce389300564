package org.negdsd;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.negdsd.graph.EdgeVisitor;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.query.Weighing;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.shared.DensityOracle;
import org.negdsd.internal.shared.Solution;

/**
 * What sets one kind of {@link Query} apart: its vertices, how it weighs their edges, and what it
 * asks of the solver. The defaults are those of a plain query for density. None of this is API.
 */
abstract class QueryKind<V> {
  private final List<V> vertices;

  QueryKind(List<V> vertices) {
    this.vertices = vertices;
  }

  abstract SignedGraph<V> weighted();

  /** Visits the weighted edges of the vertex at this index, without weighing the whole graph. */
  protected void forEachWeightAt(int vertex, EdgeVisitor visitor) {
    weighted().forEachEdgeAt(vertex, visitor);
  }

  /**
   * The weighted edges among these ascending indices, likewise, with their ends numbered by place.
   *
   * @param checkpoint takes the steps of the search for them, and throws if the run must stop
   */
  protected IndexedEdges weightsAmong(int[] indices, LongConsumer checkpoint) {
    return GraphRows.edgesAmong(weighted(), indices, checkpoint);
  }

  /** The edges of the weighted graph, if each run has to build that graph anew. */
  protected Optional<IndexedEdges> unbuiltWeights() {
    return Optional.empty();
  }

  /** Makes the weighted graph, if that is work which the run's limits must cover. */
  protected void prepare(Control control) {}

  /** Whether a negative weight counts against a tie. */
  protected boolean netsTies() {
    return true;
  }

  /** Whether a union of sets that no positive edge joins is never better than the best of them. */
  protected boolean unionsGainNothing() {
    return true;
  }

  /** Finds one group. */
  protected Solution solve(DensityOracle oracle) {
    return oracle.densest();
  }

  final Weighing<V> weighing() {
    return weighing(netsTies() ? Ties.NET : Ties.POSITIVE);
  }

  final Weighing<V> weighing(Ties ties) {
    return new Weighing<>(
        vertices,
        this::prepare,
        unbuiltWeights(),
        this::weighted,
        (visitor, vertex) -> forEachWeightAt(vertex, visitor),
        this::weightsAmong,
        ties);
  }

  final Collection<? extends V> known(Collection<? extends V> named, String role) {
    for (V vertex : named) {
      checkNotNull(vertex, "a %s vertex is null", role);
      checkArgument(vertices.contains(vertex), "%s vertex %s is not in the graph", role, vertex);
    }
    return named;
  }
}
