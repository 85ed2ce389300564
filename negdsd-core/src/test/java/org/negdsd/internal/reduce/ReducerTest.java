package org.negdsd.internal.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.bound.DegreeBound;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.start.InitialSets;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;

class ReducerTest {
  @Property(tries = 1500, seed = "41")
  void keepsBestSetOrHasFoundOne(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, 9);
    Problem problem =
        seed % 2 == 0 ? Problems.of(GraphRows.of(graph)) : RandomGraphs.limited(seed, graph);
    Incumbent incumbent = new Incumbent(problem);
    InitialSets.offerSmallest(incumbent);
    if (!problem.plan.allowsPruning()
        || problem.constraints.isContradictory()
        || incumbent.best().length == 0) {
      return;
    }
    BruteForce oracle = new BruteForce(graph);
    IntToDoubleFunction objective = oracle.objective(problem);
    double optimum = oracle.optimum(objective);
    DegreeBound.apply(incumbent);
    assertThat(incumbent.bound()).isGreaterThanOrEqualTo(optimum);

    Reducer reducer = new Reducer(incumbent, Budget.unlimited());
    Kernel kernel = reducer.reduce(reducer.start());
    int kept = BruteForce.mask(kernel.lift(IntStream.range(0, kernel.size()).toArray()));
    double bestKept =
        oracle.optimum(
            set -> (set & ~kept) == 0 ? objective.applyAsDouble(set) : Double.NEGATIVE_INFINITY);
    assertThat(incumbent.bound()).isGreaterThanOrEqualTo(optimum);
    assertThat(optimum <= incumbent.threshold() || bestKept > incumbent.threshold()).isTrue();
  }

  @Property(tries = 300, seed = "42")
  void solvesGraphWithoutNegativeEdges(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, 10).forEach(builder::addVertex);
    RandomGraphs.tangled(seed, 10, 2.5)
        .forEachEdge((u, v, weight) -> builder.addEdge(u, v, Math.abs(weight)));
    Incumbent incumbent = new Incumbent(Problems.of(GraphRows.of(builder.build())));
    InitialSets.offerSmallest(incumbent);
    Reducer reducer = new Reducer(incumbent, Budget.unlimited());
    reducer.reduce(reducer.start());
    assertThat(incumbent.isSettled()).isTrue();
    BruteForce.assertClose(incumbent.value(), new BruteForce(builder.build()).optimum(), 1e-12);
  }
}
