package org.negdsd.internal.query;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.negdsd.graph.EdgeVisitor;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.run.Control;

/**
 * The weights that a query gives its graph, for all of it or for a few vertices.
 *
 * @param preparation makes what the others need, within the limits of the run
 * @param unbuilt all edges, if a run has to build the weighted graph from them
 * @param given the weighted graph, asked for only if the caller has made it
 * @param edgesAt visits a vertex's edges, parallel ones perhaps one by one
 * @param edgesAmong the edges among some ascending indices, with their ends numbered by place
 */
public record Weighing<V>(
    List<V> vertices,
    Consumer<Control> preparation,
    Optional<IndexedEdges> unbuilt,
    Supplier<SignedGraph<V>> given,
    ObjIntConsumer<EdgeVisitor> edgesAt,
    BiFunction<int[], LongConsumer, IndexedEdges> edgesAmong,
    Ties ties) {}
