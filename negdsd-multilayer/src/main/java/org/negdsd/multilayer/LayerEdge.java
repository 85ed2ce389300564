package org.negdsd.multilayer;

/**
 * One edge of a multilayer graph. Immutable.
 *
 * @param source one end
 * @param target the other end
 * @param layer its layer
 * @param weight its own weight, zero or more
 * @param <V> the type of the vertices
 * @param <L> the type of the layers
 */
public record LayerEdge<V, L>(V source, V target, L layer, double weight) {}
