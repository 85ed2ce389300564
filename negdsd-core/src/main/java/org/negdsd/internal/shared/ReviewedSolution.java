package org.negdsd.internal.shared;

import java.util.List;

/**
 * A solution, with what its user may not expect of it.
 *
 * @param connected whether the ties inside the set join it
 */
public record ReviewedSolution(Solution solution, boolean connected, List<String> remarks) {}
