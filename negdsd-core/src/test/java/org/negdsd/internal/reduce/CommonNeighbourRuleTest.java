package org.negdsd.internal.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;

class CommonNeighbourRuleTest {
  @Property(tries = 1500, seed = "1")
  void keepsBestSetAtPriceJustBelowIt(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SignedGraph<Integer> graph =
        seed % 2 == 0 ? RandomGraphs.any(seed, 10) : RandomGraphs.tangled(seed, 10, 9);
    Problem plain =
        seed % 5 == 0
            ? RandomGraphs.limited(seed, graph).withSizes(Sizes.ANY)
            : Problems.of(GraphRows.of(graph));
    Problem problem = plain.with(plain.objective.withPairPenalty(RandomGraphs.pairPenalty(random)));
    BruteForce oracle = new BruteForce(graph);
    IntToDoubleFunction objective = oracle.objective(problem);
    double optimum = oracle.optimum(objective);
    double price = Math.nextDown(Math.nextDown(Math.max(optimum, -1e30)));

    int[] byDegree = DegreeRule.survivors(problem, price, Budget.unlimited());
    int[] survivors = CommonNeighbourRule.survivors(problem, byDegree, price, Budget.unlimited());
    int kept = BruteForce.mask(problem.constraints.withRequired(survivors));
    if (!problem.constraints.isContradictory()) {
      assertThat(oracle.optimum(set -> objective.applyAsDouble(set & kept))).isEqualTo(optimum);
    }
    Statistics.collect(!Arrays.equals(byDegree, survivors));
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 3));
  }
}
