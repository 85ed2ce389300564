package org.negdsd.internal.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.Constraints;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.reduce.Reducer;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Tactics;
import org.negdsd.internal.shared.Parts;
import org.negdsd.internal.storage.Rows;

/**
 * Some vertices of a query's graph, with the weights that are left, among which the next group may
 * lie. Immutable.
 */
public final class RemainingPart<V> {
  /** What makes a problem of a part. */
  public record Terms(Objective objective, Sizes sizes, Tactics tactics) {}

  /** Less than one in so many of the entries is not worth a pass over all. */
  private static final int CRUMBS = 16;

  private static final int LONGEST_WAIT = 32;

  private final SignedGraph<V> graph;

  private final BitSet removed;
  private final Terms terms;

  /** So many groups go before it is split again, and so many went before the last split. */
  private final int untilSplit;

  private final int lastWait;

  public RemainingPart(SignedGraph<V> graph, BitSet removed, Terms terms) {
    this(graph, removed, terms, 0, 0);
  }

  private RemainingPart(
      SignedGraph<V> graph, BitSet removed, Terms terms, int untilSplit, int lastWait) {
    this.untilSplit = untilSplit;
    this.lastWait = lastWait;
    this.graph = graph;
    this.removed = removed;
    this.terms = terms;
  }

  public SignedGraph<V> graph() {
    return graph;
  }

  public Problem problem(int... required) {
    Rows rows = GraphRows.of(graph);
    return new Problem(
        rows,
        terms.objective(),
        Constraints.of(rows, terms.sizes(), required, removed),
        terms.tactics());
  }

  /** What a group leaves of this part. */
  RemainingPart<V> after(int[] set, Removal removal) {
    if (removal != Removal.VERTICES) {
      Rows rows = GraphRows.of(graph).withoutInside(set, removal == Removal.EDGES);
      return new RemainingPart<>(GraphRows.with(graph, rows), removed, terms, untilSplit, lastWait);
    }
    BitSet more = (BitSet) removed.clone();
    Arrays.stream(set).forEach(more::set);
    return new RemainingPart<>(graph, more, terms, untilSplit, lastWait);
  }

  /**
   * The vertices that a densest set needs if it is worth more than a price, now or after more
   * removals.
   */
  RemainingPart<V> above(double price, Budget budget) {
    BitSet vertices = new BitSet();
    Arrays.stream(Reducer.survivorsAt(problem(), price, budget)).forEach(vertices::set);
    return on(vertices, 0, budget::spend);
  }

  /**
   * Up to two halves that no tie can join, as equal as can be. A part for each component could mean
   * millions of runs. Halving solves an untouched component again at most a logarithmic number of
   * times, and a large one not at all. If a split cuts off very little, the large half goes through
   * ever more groups before the next one.
   */
  List<RemainingPart<V>> halves(Ties ties, LongConsumer checkpoint) {
    if (graph.vertexCount() == 0) {
      return List.of();
    }
    if (untilSplit > 0) {
      return List.of(new RemainingPart<>(graph, removed, terms, untilSplit - 1, lastWait));
    }
    Rows rows = GraphRows.of(graph);
    Parts parts = new Parts(rows.size);
    for (int v = removed.nextClearBit(0); v < rows.size; v = removed.nextClearBit(v + 1)) {
      checkpoint.accept(rows.length(v) / 8 + 1L);
      int end = ties == Ties.EITHER_SIGN ? rows.start[v + 1] : rows.split[v];
      for (int i = rows.start[v]; i < end; i++) {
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
    int wait = CRUMBS * (total - first) < total ? Math.min(2 * lastWait + 1, LONGEST_WAIT) : 0;
    List<RemainingPart<V>> halves = new ArrayList<>();
    for (int side = 0; side < sides.length; side++) {
      if (!sides[side].isEmpty()) {
        halves.add(on(sides[side], side == 0 ? wait : 0, checkpoint));
      }
    }
    return halves;
  }

  /** A part that is most of this one's graph shares it. */
  private RemainingPart<V> on(BitSet vertices, int wait, LongConsumer checkpoint) {
    Rows rows = GraphRows.of(graph);
    int[] kept = vertices.stream().toArray();
    long load = Arrays.stream(kept).mapToLong(v -> rows.length(v) + 1L).sum();
    if (2 * load > (long) rows.entries() + rows.size) {
      vertices.flip(0, rows.size);
      return new RemainingPart<>(graph, vertices, terms, wait, wait);
    }

    return new RemainingPart<>(GraphRows.among(graph, kept, checkpoint), new BitSet(), terms);
  }
}
