package org.negdsd.internal.query;

import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.negdsd.graph.EdgeVisitor;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.Ties;

/**
 * The weights that a query gives its graph, for all of it or for a few vertices.
 *
 * @param edgesAt visits a vertex's edges, parallel ones perhaps one by one
 * @param among the graph on the vertices at some ascending indices
 */
public record Weighing<V>(
    List<V> vertices,
    Supplier<SignedGraph<V>> whole,
    ObjIntConsumer<EdgeVisitor> edgesAt,
    Function<int[], SignedGraph<V>> among,
    Ties ties) {}
