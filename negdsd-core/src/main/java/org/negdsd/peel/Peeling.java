package org.negdsd.peel;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.peel.Trace;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.storage.Rows;

/**
 * The course of one peel: the order of removal, and the density before each step. It takes 12 bytes
 * a vertex, is immutable and is safe to share between threads.
 *
 * @param <V> the type of the vertices
 */
public final class Peeling<V> {
  private final List<V> order;
  private final double[] densities;

  Peeling(SignedGraph<V> graph, int[] removalOrder) {
    int[] indices = removalOrder.clone();
    Rows rows = GraphRows.of(graph);
    Trace.checkOrder(indices, rows.size);
    List<V> vertices = graph.vertices();
    order = Collections.unmodifiableList(Lists.transform(Ints.asList(indices), vertices::get));
    densities = Trace.densities(rows, indices);
  }

  /** The vertices, the first to be removed first. */
  public List<V> order() {
    return order;
  }

  /**
   * The density of what is left after {@code removed} removals, from 0 (the whole graph) to n − 1
   * (the last vertex). It is negative infinity while a forbidden pair is left.
   */
  public double density(int removed) {
    return densities[Objects.checkIndex(removed, densities.length)];
  }
}
