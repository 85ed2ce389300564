package org.negdsd.spark;

/**
 * How a run stands after a round of deletions. Immutable.
 *
 * @param group the place of the group that is looked for, from 1
 * @param number the place of the round in the search for that group, from 1
 * @param vertices how many vertices are left
 * @param edges how many pairs with a weight are left
 * @param threshold a better set than this needs no vertex that is gone. It is the value, unless it
 *     had to be raised to make the kernel fit.
 * @param value the value of the best set so far; negative infinity before the first
 * @param upperBound a true bound on every allowed set of the whole graph
 */
public record Round(
    int group,
    int number,
    long vertices,
    long edges,
    double threshold,
    double value,
    double upperBound) {}
