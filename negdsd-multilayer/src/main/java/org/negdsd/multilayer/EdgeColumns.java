package org.negdsd.multilayer;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.internal.shared.Shuffles;

/** The edges of a multilayer graph, as indices and weights by edge number. */
record EdgeColumns(
    int size,
    IntUnaryOperator source,
    IntUnaryOperator target,
    IntUnaryOperator layer,
    IntToDoubleFunction weight) {
  /** These edges with the given positive and negative weights. */
  IndexedEdges weighed(IntToDoubleFunction positive, IntToDoubleFunction negative) {
    return IndexedEdges.of(size, source, target, positive, negative);
  }

  private long pair(int edge) {
    return Shuffles.key(source.applyAsInt(edge), target.applyAsInt(edge));
  }

  /** The ascending pairs that have any weight, without the loops. */
  private long[] pairs() {
    long[] all =
        IntStream.range(0, size)
            .filter(
                edge ->
                    source.applyAsInt(edge) != target.applyAsInt(edge)
                        && weight.applyAsDouble(edge) > 0)
            .mapToLong(this::pair)
            .sorted()
            .toArray();
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] != all[i - 1])
        .mapToLong(i -> all[i])
        .toArray();
  }

  /** The same edges, each with the new ends of its pair. */
  EdgeColumns rewired(List<?> vertices, Collection<?> side, long seed) {
    long[] before = pairs();
    long[] after = before.clone();
    Shuffles.rewire(after, vertices, side, seed);
    long[] ends = new long[size];
    Arrays.setAll(
        ends,
        edge -> {
          int place = Arrays.binarySearch(before, pair(edge));
          return place < 0 ? pair(edge) : after[place];
        });
    return new EdgeColumns(
        size,
        edge -> Shuffles.first(ends[edge]),
        edge -> Shuffles.second(ends[edge]),
        layer,
        weight);
  }

  double shareKeptIn(EdgeColumns other) {
    long[] own = pairs();
    long[] others = other.pairs();
    return own.length == 0
        ? 1
        : Arrays.stream(own).filter(pair -> Arrays.binarySearch(others, pair) >= 0).count()
            / (double) own.length;
  }
}
