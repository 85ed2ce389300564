package org.negdsd;

/**
 * Why a vertex is in a group: its weight to the members, its own loop included. Immutable.
 *
 * @param vertex the member
 * @param positiveWeight its positive weight into the group
 * @param negativeWeight the size of its negative weight into the group
 * @param <V> the type of the vertices
 */
public record Member<V>(V vertex, double positiveWeight, double negativeWeight) {}
