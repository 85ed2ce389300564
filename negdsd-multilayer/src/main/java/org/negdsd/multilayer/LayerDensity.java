package org.negdsd.multilayer;

/**
 * How much of one layer lies inside a group. Immutable.
 *
 * @param edges the number of its edges, each parallel one counted
 * @param weight the sum of their own weights
 * @param density that sum per vertex of the group
 */
public record LayerDensity(int edges, double weight, double density) {}
