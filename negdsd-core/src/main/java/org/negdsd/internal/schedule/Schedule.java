package org.negdsd.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.reduce.DegreeRule;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.search.Annealer;
import org.negdsd.internal.search.Search;
import org.negdsd.internal.search.TabuSearch;

/** All that works on a kernel. A new search, bound or lane is one more entry here. */
final class Schedule {
  private Schedule() {}

  /** The local searches, which share the search lane's steps evenly. */
  static List<Search> searches(Kernel kernel, double cutoff, Budget budget) {
    Problem problem = kernel.problem;
    if (problem.objective.isCapped()) {
      return List.of(new TabuSearch(problem));
    }
    if (!problem.plan.isLimited()) {
      return List.of(new Annealer(kernel, cutoff));
    }
    // Under a least size nothing could be reduced, but a search may leave the fringe out.
    int[] survivors = DegreeRule.survivors(kernel.unconstrained(), cutoff / 3, budget);
    return List.of(
        new Annealer(
            survivors.length >= 2L * problem.sizes().min()
                ? kernel.restrict(survivors, budget)
                : kernel,
            cutoff),
        new TabuSearch(problem));
  }

  /** The bounds that run once, in this order, after a first short search. */
  static List<RootBound> rootBounds() {
    return List.of(new SizeLimitBound());
  }

  /** The lanes that run side by side in each round. Progress names the phase of the first. */
  static List<Lane> lanes(RootNode root, SearchLane searching, Optional<SmallGroupLane> small) {
    List<Lane> lanes = new ArrayList<>(List.of(new TighteningLane(root), searching));
    small.ifPresent(lane -> lanes.add(lane.on(root.rounded.kernel())));
    return lanes;
  }
}
