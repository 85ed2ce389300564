package org.negdsd.internal.query;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.Constraints;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.shared.Parts;
import org.negdsd.internal.storage.Rows;

/** Some vertices of a query's graph, among which the next group may lie. Immutable. */
final class RemainingPart<V> {
  private final SignedGraph<V> graph;

  /** Each vertex's index in the query's graph. */
  private final IntUnaryOperator original;

  private final BitSet removed;

  RemainingPart(SignedGraph<V> graph, IntUnaryOperator original, BitSet removed) {
    this.graph = graph;
    this.original = original;
    this.removed = removed;
  }

  SignedGraph<V> graph() {
    return graph;
  }

  Problem problem(Objective objective, Sizes sizes, int[] required) {
    Rows rows = GraphRows.of(graph);
    return new Problem(rows, objective, Constraints.of(rows, sizes, required, removed));
  }

  /** A set of this part, as indices of the query's graph. */
  int[] lift(int[] set) {
    return Arrays.stream(set).map(original).toArray();
  }

  RemainingPart<V> without(int[] set) {
    BitSet more = (BitSet) removed.clone();
    Arrays.stream(set).forEach(more::set);
    return new RemainingPart<>(graph, original, more);
  }

  /**
   * Up to two halves that no positive edge joins, as equal as can be. A part for each component
   * could mean millions of runs. Halving solves an untouched component again at most a logarithmic
   * number of times, and a large one not at all.
   */
  List<RemainingPart<V>> halves(LongConsumer checkpoint) {
    Rows rows = GraphRows.of(graph);
    Parts parts = new Parts(rows.size);
    for (int v = removed.nextClearBit(0); v < rows.size; v = removed.nextClearBit(v + 1)) {
      checkpoint.accept(rows.length(v) / 8 + 1L);
      for (int i = rows.start[v]; i < rows.split[v]; i++) {
        if (rows.target[i] < v && !removed.get(rows.target[i])) {
          parts.join(v, rows.target[i]);
        }
      }
    }
    long[] load = new long[rows.size];
    int largest = 0;
    long total = 0;
    for (int v = removed.nextClearBit(0); v < rows.size; v = removed.nextClearBit(v + 1)) {
      int leader = parts.leaderOf(v);
      load[leader] += rows.length(v) + 1L;
      total += rows.length(v) + 1L;
      largest = load[leader] > load[largest] ? leader : largest;
    }
    BitSet[] sides = {new BitSet(), new BitSet()};
    long first = load[largest];
    for (int v = removed.nextClearBit(0); v < rows.size; v = removed.nextClearBit(v + 1)) {
      int leader = parts.leaderOf(v);
      boolean opens = v == leader && v != largest && 2 * (first + load[v]) <= total;
      first += opens ? load[v] : 0;
      sides[opens || leader == largest || sides[0].get(leader) ? 0 : 1].set(v);
    }
    return Arrays.stream(sides)
        .filter(side -> !side.isEmpty())
        .map(side -> on(side, checkpoint))
        .toList();
  }

  /** A part that is most of this one's graph shares it. */
  private RemainingPart<V> on(BitSet vertices, LongConsumer checkpoint) {
    Rows rows = GraphRows.of(graph);
    int[] kept = vertices.stream().toArray();
    long load = Arrays.stream(kept).mapToLong(v -> rows.length(v) + 1L).sum();
    if (2 * load > (long) rows.entries() + rows.size) {
      vertices.flip(0, rows.size);
      return new RemainingPart<>(graph, original, vertices);
    }
    int[] lifted = lift(kept);
    return new RemainingPart<>(
        GraphRows.among(graph, kept, checkpoint), v -> lifted[v], new BitSet());
  }
}
