package org.negdsd.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Techniques;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.shared.Tolerance;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;
import org.negdsd.testing.Way;

/** Graphs too large for brute force, against OR-Tools' CP-SAT. */
class IndependentSolverTest {
  @Property(tries = 24, seed = "9")
  void noSetBeatsTheProvedOne(@ForAll(supplier = Seeds.class) long seed) {
    int size = 30 + (int) (seed % 51);
    SignedGraph<Integer> graph = RandomGraphs.tangled(seed, size, 3 + 200.0 / size);
    Problem problem = Problems.of(GraphRows.of(graph));
    Solution answer =
        Way.of(seed % 2 == 0 ? Techniques.ALL : Techniques.NO_SEARCH, seed)
            .solve(problem, Budget.unlimited());
    assertThat(Tolerance.proves(answer.bound(), answer.value())).isTrue();
    assertThat(greatestProfit(graph, problem, answer)).isZero();
  }

  @Property(tries = 30, seed = "10")
  void noAllowedSetBeatsTheProvedOne(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(25, 41);
    SignedGraph<Integer> graph = RandomGraphs.tangled(seed, size, 5);
    int min = random.nextBoolean() ? 1 : random.nextInt(2, size / 2);
    Problem limited =
        Problems.of(
            GraphRows.of(graph),
            new Sizes(min, random.nextBoolean() ? Integer.MAX_VALUE : min + random.nextInt(2, 7)),
            random.ints(random.nextInt(3), 1, size).distinct().toArray(),
            BitSet.valueOf(new long[] {random.nextInt(2)}));
    Problem problem =
        switch (random.nextInt(4)) {
          case 0 -> limited.with(limited.objective.withPairPenalty(1));
          case 1 -> limited.with(limited.objective.withCap(4));
          default -> limited;
        };

    Solution answer =
        Way.of(seed % 2 == 0 ? Techniques.ALL : Techniques.NO_SEARCH, seed)
            .solve(problem, Budget.unlimited());

    assertThat(Tolerance.proves(answer.bound(), answer.value())).isTrue();
    assertThat(greatestProfit(graph, problem, answer)).isZero();
  }

  /** The greatest size · w(S) − weight · |S| over the allowed sets: zero exactly at the optimum. */
  private static long greatestProfit(SignedGraph<Integer> graph, Problem problem, Solution answer) {
    int size = answer.set().length;
    long weight = Math.round(answer.value() * size);
    boolean capped = problem.objective.isCapped();
    Loader.loadNativeLibraries();
    CpModel model = new CpModel();
    BoolVar[] chosen =
        IntStream.range(0, graph.vertexCount())
            .mapToObj(v -> model.newBoolVar(""))
            .toArray(BoolVar[]::new);
    model.addLinearConstraint(LinearExpr.sum(chosen), problem.sizes().min(), problem.sizes().max());
    for (int v = 0; v < chosen.length; v++) {
      if (!problem.constraints.isFree(v)) {
        model.addEquality(chosen[v], problem.constraints.isRequired(v) ? 1 : 0);
      }
    }
    LinearExprBuilder overCap = LinearExpr.newBuilder();
    LinearExprBuilder profit = LinearExpr.newBuilder();
    Arrays.stream(chosen).forEach(vertex -> profit.addTerm(vertex, -weight));
    graph.forEachEdge(
        (u, v, value) -> {
          BoolVar both = model.newBoolVar("");
          model.addImplication(both, chosen[u]);
          model.addImplication(both, chosen[v]);
          model.addBoolOr(new Literal[] {both, chosen[u].not(), chosen[v].not()});
          profit.addTerm(both, capped && value < 0 ? 0 : size * (long) value);
          overCap.addTerm(both, (long) Math.max(0, -value));
        });
    if (capped) {
      Arrays.stream(chosen)
          .forEach(vertex -> overCap.addTerm(vertex, -(long) problem.objective.cap()));
      model.addLessOrEqual(overCap, 0);
    }
    if (problem.plan.chargesPairs()) {
      long[] counts = LongStream.rangeClosed(0, chosen.length).toArray();
      BoolVar[] isCount =
          Arrays.stream(counts).mapToObj(count -> model.newBoolVar("")).toArray(BoolVar[]::new);
      model.addExactlyOne(isCount);
      model.addEquality(LinearExpr.weightedSum(isCount, counts), LinearExpr.sum(chosen));
      long penalty = size * (long) problem.objective.pairPenalty();
      Arrays.stream(counts)
          .forEach(
              count -> profit.addTerm(isCount[(int) count], -penalty * count * (count - 1) / 2));
    }
    model.maximize(profit);
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1).setLinearizationLevel(2);
    assertThat(solver.solve(model)).isEqualTo(CpSolverStatus.OPTIMAL);
    return Math.round(solver.objectiveValue());
  }
}
