package org.negdsd.io;

/**
 * A graph, and what the reader did to get it. Immutable.
 *
 * @param graph the graph
 * @param report the format and columns taken, and all that was merged or ignored
 * @param <G> the type of the graph
 */
public record Loaded<G>(G graph, ReadReport report) {}
