package org.negdsd.internal.connect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.negdsd.internal.problem.Paths;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.TieGraph;
import org.negdsd.internal.shared.Parts;

/** Rules out the vertices that no connected allowed set can hold. */
final class Reachability {
  private Reachability() {}

  /** The problem without them; empty if no set is left. */
  static Optional<Problem> narrow(Problem problem, TieGraph ties) {
    if (problem.constraints.isContradictory()) {
      return Optional.empty();
    }
    BitSet out = new BitSet();
    int[] required = problem.constraints.required();
    if (required.length == 0) {
      inSmallParts(problem, ties, out);
    } else {
      Paths fromAll = new Paths(problem, ties, required);
      Arrays.stream(problem.constraints.free())
          .filter(v -> fromAll.depth(v) > problem.sizes().max() - required.length)
          .forEach(out::set);
    }
    return Optional.of(problem.narrowed(new int[0], out))
        .filter(narrow -> !narrow.constraints.isContradictory() && joinsRequired(narrow, ties));
  }

  private static boolean joinsRequired(Problem problem, TieGraph ties) {
    int[] required = problem.constraints.required();
    if (required.length < 2) {
      return true;
    }
    Paths fromOne = new Paths(problem, ties, Arrays.copyOf(required, 1));
    return Arrays.stream(required).allMatch(v -> fromOne.depth(v) < problem.sizes().max());
  }

  private static void inSmallParts(Problem problem, TieGraph ties, BitSet out) {
    int[] free = problem.constraints.free();
    Parts parts = new Parts(problem.rows.size);
    for (int v : free) {
      ties.checkpoint.accept(ties.degree(v) / 8 + 1L);
      for (int i = ties.start[v]; i < ties.start[v + 1]; i++) {
        if (ties.target[i] < v && problem.constraints.isFree(ties.target[i])) {
          parts.join(v, ties.target[i]);
        }
      }
    }
    int[] sizes = new int[problem.rows.size];
    Arrays.stream(free).forEach(v -> sizes[parts.leaderOf(v)]++);
    Arrays.stream(free)
        .filter(v -> sizes[parts.leaderOf(v)] < problem.sizes().min())
        .forEach(out::set);
  }
}
