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
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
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
    Solution answer =
        Way.of(seed % 2 == 0 ? Techniques.ALL : Techniques.NO_SEARCH, seed)
            .solve(Problems.of(GraphRows.of(graph)), Budget.unlimited());
    assertThat(Tolerance.proves(answer.bound(), answer.value())).isTrue();
    assertThat(
            greatestProfit(
                graph, Math.round(answer.value() * answer.set().length), answer.set().length))
        .isZero();
  }

  /** The greatest size · w(S) − weight · |S| over non-empty sets: zero exactly at the optimum. */
  private static long greatestProfit(SignedGraph<Integer> graph, long weight, int size) {
    Loader.loadNativeLibraries();
    CpModel model = new CpModel();
    BoolVar[] chosen =
        IntStream.range(0, graph.vertexCount())
            .mapToObj(v -> model.newBoolVar(""))
            .toArray(BoolVar[]::new);
    model.addBoolOr(chosen);
    LinearExprBuilder profit = LinearExpr.newBuilder();
    Arrays.stream(chosen).forEach(vertex -> profit.addTerm(vertex, -weight));
    graph.forEachEdge(
        (u, v, value) -> {
          BoolVar both = model.newBoolVar("");
          model.addImplication(both, chosen[u]);
          model.addImplication(both, chosen[v]);
          model.addBoolOr(new Literal[] {both, chosen[u].not(), chosen[v].not()});
          profit.addTerm(both, size * (long) value);
        });
    model.maximize(profit);
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1).setLinearizationLevel(2);
    assertThat(solver.solve(model)).isEqualTo(CpSolverStatus.OPTIMAL);
    return Math.round(solver.objectiveValue());
  }
}
