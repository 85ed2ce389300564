package org.negdsd.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.RoundedCase;
import org.negdsd.testing.Seeds;

class PrunedProblemTest {
  /** The greatest w⁺ − scale · w⁻ − floor · size of an allowed set, or zero, exactly. */
  private static BigDecimal profit(Problem problem, double floor, double scale) {
    Rows rows = problem.rows;
    int required = BruteForce.mask(problem.constraints.required());
    BigDecimal most = BigDecimal.ZERO;
    for (int set = 1; set < 1 << rows.size; set++) {
      if ((set & required) == required && problem.sizes().allows(Integer.bitCount(set))) {
        most = most.max(profit(rows, set, floor, scale));
      }
    }
    return most;
  }

  private static BigDecimal profit(Rows rows, int set, double floor, double scale) {
    DoubleArrayList terms = new DoubleArrayList();
    for (int v = 0; v < rows.size; v++) {
      if (RoundedCase.holds(set, v)) {
        terms.addElements(terms.size(), new double[] {rows.positiveLoop(v), rows.negativeLoop(v)});
        for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
          terms.add(
              rows.target[i] > v && RoundedCase.holds(set, rows.target[i]) ? rows.weight(i) : 0);
        }
      }
    }
    return terms.contains(Double.NEGATIVE_INFINITY)
        ? BigDecimal.ZERO
        : terms
            .doubleStream()
            .filter(w -> w != 0)
            .mapToObj(w -> new BigDecimal(w).multiply(new BigDecimal(w < 0 ? scale : 1)))
            .reduce(
                new BigDecimal(floor).multiply(BigDecimal.valueOf(-Integer.bitCount(set))),
                BigDecimal::add);
  }

  @Property(tries = 600, seed = "1")
  void keepsTheMostProfitableSetForQuestionsInAnyOrder(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, 8);
    Problem problem =
        seed % 2 == 0 ? RandomGraphs.limited(seed, graph) : Problems.of(GraphRows.of(graph));
    SplittableRandom random = new SplittableRandom(seed);
    double optimum = Math.max(0.1, new BruteForce(graph).optimum());
    PrunedProblem pruned = PrunedProblem.whole(problem);
    boolean shrunk = false;
    for (int question = 0; question < 6; question++) {
      double floor = optimum * random.nextDouble(-0.2, 1.5);
      double scale = random.nextInt(5) / 2.0;
      pruned = pruned.forQuestion(floor, scale, Budget.unlimited());
      assertThat(profit(pruned.problem, floor, scale))
          .isEqualByComparingTo(profit(problem, floor, scale));
      assertThat(pruned.lift(pruned.problem.constraints.required()))
          .isEqualTo(problem.constraints.required());
      assertThat(pruned.widen(Double.NEGATIVE_INFINITY)).isLessThanOrEqualTo(floor);
      shrunk |=
          pruned.problem.rows.size < problem.rows.size
              && pruned.problem.constraints.freeCount() > 0;
    }
    Statistics.collect(shrunk);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 10));
  }
}
