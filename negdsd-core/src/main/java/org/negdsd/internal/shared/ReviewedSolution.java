package org.negdsd.internal.shared;

import java.util.List;

/**
 * A solution, with what its user may not expect of it.
 *
 * @param connected whether the ties inside the set join it
 * @param netsTies whether a negative weight counts against a tie
 */
public record ReviewedSolution(
    Solution solution, boolean connected, boolean netsTies, List<String> remarks) {}
