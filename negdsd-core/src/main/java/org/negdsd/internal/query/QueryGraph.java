package org.negdsd.internal.query;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.shared.Vertices;

/**
 * The graph that a query is about, which is a neighbourhood or else the whole.
 *
 * @param required indices in that graph
 * @param removed the vertices of that graph that no group may hold
 * @param isCopy whether the run has made that graph, and not the caller
 */
@SuppressWarnings("ArrayRecordComponent") // These are never compared.
record QueryGraph<V>(SignedGraph<V> graph, int[] required, BitSet removed, boolean isCopy) {
  static <V> QueryGraph<V> of(Weighing<V> weighing, Limits<V> limits, LongConsumer checkpoint) {
    if (!limits.centres().isEmpty()) {
      return around(weighing, limits, checkpoint);
    }
    checkArgument(
        limits.hops().isEmpty(), "hops count from a vertex: name one with %s", Cure.AROUND);
    SignedGraph<V> graph =
        weighing
            .unbuilt()
            .map(edges -> GraphRows.build(weighing.vertices(), edges, checkpoint))
            .orElseGet(weighing.given());
    BitSet removed = new BitSet();
    limits.leftOut().forEach(vertex -> removed.set(graph.vertices().indexOf(vertex)));
    return new QueryGraph<>(
        graph,
        indices(graph.vertices(), limits.required()),
        removed,
        weighing.unbuilt().isPresent());
  }

  /** Nothing here takes time in the size of the graph, or in the number of vertices left out. */
  private static <V> QueryGraph<V> around(
      Weighing<V> weighing, Limits<V> limits, LongConsumer checkpoint) {
    List<V> all = weighing.vertices();
    IntSet near =
        within(limits.hops().orElse(1), indices(all, limits.centres()), weighing, checkpoint);
    int[] required = indices(all, limits.required());
    int[] kept =
        IntStream.concat(near.intStream(), Arrays.stream(required).filter(v -> !near.contains(v)))
            .sorted()
            .toArray();
    BitSet removed = new BitSet();
    for (int i = 0; i < kept.length; i++) {
      // A required vertex that lies too far away leaves no allowed set.
      if (!near.contains(kept[i])
          || (!limits.leftOut().isEmpty() && limits.leftOut().contains(all.get(kept[i])))) {
        removed.set(i);
      }
    }
    Arrays.setAll(required, i -> Arrays.binarySearch(kept, required[i]));
    SignedGraph<V> graph =
        GraphRows.build(
            Vertices.select(all, kept), weighing.edgesAmong().apply(kept, checkpoint), checkpoint);
    return new QueryGraph<>(graph, required, removed, true);
  }

  private static IntSet within(
      int hops, int[] centres, Weighing<?> weighing, LongConsumer checkpoint) {
    IntSet near = new IntOpenHashSet(centres);
    IntArrayList queue = new IntArrayList(centres);
    for (int hop = 0, next = 0; hop < hops && next < queue.size(); hop++) {
      for (int end = queue.size(); next < end; next++) {
        Int2DoubleOpenHashMap positive = new Int2DoubleOpenHashMap();
        Int2DoubleOpenHashMap negative = new Int2DoubleOpenHashMap();
        weighing
            .edgesAt()
            .accept(
                (v, u, weight) -> {
                  checkpoint.accept(4);
                  if (!near.contains(u)) {
                    (weight > 0 ? positive : negative).addTo(u, weight);
                  }
                },
                queue.getInt(next));
        for (int u : Ints.concat(positive.keySet().toIntArray(), negative.keySet().toIntArray())) {
          if (weighing.ties().holds(positive.get(u), negative.get(u)) && near.add(u)) {
            queue.add(u);
          }
        }
      }
    }
    return near;
  }

  private static <V> int[] indices(List<V> vertices, Collection<V> some) {
    return some.stream().mapToInt(vertices::indexOf).toArray();
  }

  /** The graph on a group's members, which does not keep the larger one alive. */
  static <V> SignedGraph<V> inside(SignedGraph<V> graph, int[] set) {
    return graph.subgraph(IntStream.of(set).mapToObj(graph.vertices()::get).toList());
  }
}
