package org.negdsd.internal.search;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;

class SearchTest {
  @Property(tries = 100, seed = "18")
  void findsTheOptimumOfSmallGraphs(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.tangled(seed, 12, 9);
    Problem problem =
        seed % 2 == 0 ? Problems.of(GraphRows.of(graph)) : RandomGraphs.limited(seed, graph);
    Assume.that(!problem.constraints.isContradictory());
    Incumbent incumbent = new Incumbent(problem);
    incumbent.offer(
        problem.constraints.requiredCount() > 0 ? problem.constraints.required() : new int[] {0});
    Search search =
        !problem.plan.isLimited()
            ? new Annealer(Kernel.of(problem, problem.constraints.free(), Budget.unlimited()), 0)
            : new TabuSearch(problem);
    search.advance(incumbent, 500_000, Budget.unlimited());
    BruteForce oracle = new BruteForce(graph);
    BruteForce.assertClose(incumbent.value(), oracle.optimum(oracle.objective(problem)), 1e-12);
  }
}
