package org.negdsd.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Techniques;
import org.negdsd.internal.shared.Solution;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;
import org.negdsd.testing.Way;

class SolverTest {
  /** Far more than any of these proofs needs, so that a run that never ends is a failure. */
  private static final long ENOUGH = 2_000_000_000L;

  private static final List<Techniques> TECHNIQUES =
      List.of(Techniques.ALL, Techniques.NO_SEARCH, Techniques.GENERAL_PROOF, Techniques.HASTY);

  private static Method solver(long seed) {
    return Way.of(TECHNIQUES.get((int) (seed / 7 % 4)), seed);
  }

  private static Problem capped(long seed, SignedGraph<Integer> graph) {
    Problem problem =
        seed % 5 < 2 ? RandomGraphs.limited(seed, graph) : Problems.of(GraphRows.of(graph));
    double cap = new double[] {0, 1e-9, 0.3, 0.5, 1, 2, 1e6}[Math.floorMod(seed, 7)];
    return problem.with(problem.objective.withCap(cap));
  }

  private static void assertProves(Method method, SignedGraph<Integer> graph, Problem problem) {
    BruteForce oracle = new BruteForce(graph);
    IntToDoubleFunction objective = oracle.objective(problem);
    BruteForce.assertProved(cutAt(ENOUGH, method, problem), objective, oracle.optimum(objective));
  }

  private static Solution cutAt(long steps, Method method, Problem problem) {
    return method.solve(problem, new Budget(Control.unlimited(), steps));
  }

  @Property(tries = 3000, seed = "1")
  void provesTheOptimum(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, seed % 11 == 0 ? 16 : 11);
    assertProves(solver(seed), graph, Problems.of(GraphRows.of(graph)));
  }

  @Property(tries = 3000, seed = "2")
  void provesTheOptimumUnderLimits(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, seed % 23 == 0 ? 14 : 10);
    assertProves(solver(seed), graph, RandomGraphs.limited(seed, graph));
  }

  @Property(tries = 1500, seed = "3")
  void provesTheOptimumUnderCap(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, 9);
    assertProves(solver(seed), graph, capped(seed, graph));
  }

  /** Cases in which the first allowed set is worth less than rounding lets the kernel think. */
  @Example
  void provesWhereTheFirstSetLiesBelowTheGrid() {
    SignedGraph<Integer> cancelling =
        SignedGraph.fromArrays(
            3,
            new int[] {0, 0, 0, 1, 1},
            new int[] {2, 2, 1, 2, 2},
            new double[] {1e12, -1e12, -1e-9, 1e12, -1e12});
    assertAllProve(cancelling, 3, new int[] {1, 2}, Double.POSITIVE_INFINITY);

    SignedGraph<Integer> overCap =
        SignedGraph.fromArrays(
            2,
            new int[] {0, 0},
            new int[] {1, 1},
            new double[] {1.48316520261201, -0.0702611355529309});
    assertAllProve(overCap, 2, new int[0], 0);

    SignedGraph<Integer> riskyHub =
        SignedGraph.fromArrays(
            8,
            new int[] {0, 0},
            new int[] {0, 2},
            new double[] {-2.0199753702945415e7, 1.0472401468158313e9});
    assertAllProve(riskyHub, 7, new int[] {1, 2}, 1e-9);
  }

  private static void assertAllProve(
      SignedGraph<Integer> graph, int minSize, int[] required, double cap) {
    Problem problem =
        Problems.of(
            GraphRows.of(graph), new Sizes(minSize, Integer.MAX_VALUE), required, new BitSet());
    TECHNIQUES.forEach(
        some -> assertProves(Way.of(some), graph, problem.with(problem.objective.withCap(cap))));
  }

  /** Sparse graphs, on which a best set seldom is connected by itself. */
  private static SignedGraph<Integer> forConnecting(long seed) {
    return seed % 4 == 0
        ? RandomGraphs.any(seed, 10)
        : RandomGraphs.tangled(seed, 11, 3 + seed % 5);
  }

  private static Problem connected(long seed, SignedGraph<Integer> graph) {
    return (seed % 11 < 2 ? capped(seed, graph) : RandomGraphs.limited(seed, graph))
        .connectedBy(seed % 13 < 4 ? Ties.POSITIVE : Ties.NET);
  }

  @Property(tries = 2000, seed = "10")
  void provesTheConnectedOptimum(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = forConnecting(seed);
    assertProves(solver(seed), graph, connected(seed, graph));
  }

  @Property(tries = 300, seed = "11")
  void connectedRunsAreSoundWhenCutShort(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = forConnecting(seed);
    Problem problem = connected(seed, graph);
    BruteForce oracle = new BruteForce(graph);
    IntToDoubleFunction objective = oracle.objective(problem);
    double optimum = oracle.optimum(objective);
    for (long limit = 0; limit < 1_000_000; limit += 50 + limit) {
      BruteForce.assertSound(cutAt(limit, solver(seed), problem), objective, optimum);
    }
    BruteForce.assertSound(cutAt(0, new PeelMethod(0.1, 10), problem), objective, optimum);
    BruteForce.assertSound(
        cutAt(0, new OrderMethod((any, control) -> any.constraints.free()), problem),
        objective,
        optimum);
  }

  @Property(tries = 60, seed = "4")
  void isSoundWhereverTheBudgetRunsOut(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, 10);
    Problem problem = Problems.of(GraphRows.of(graph));
    BruteForce oracle = new BruteForce(graph);
    double optimum = oracle.optimum();
    Budget whole = Budget.unlimited();
    solver(seed).solve(problem, whole);
    for (long limit = 0; limit <= whole.spent(); ) {
      Budget budget = new Budget(Control.unlimited(), limit);
      BruteForce.assertSound(solver(seed).solve(problem, budget), oracle::density, optimum);
      // A cut run has spent up to its next check, so this visits every check in turn. Only
      // unusually long runs are thinned out.
      limit = Math.max(limit + 1 + limit * limit / 2_000_000, budget.spent());
    }
  }

  @Property(tries = 400, seed = "5")
  void isSoundWhenCutShortUnderLimits(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, 11);
    Problem problem = seed % 4 < 2 ? RandomGraphs.limited(seed, graph) : capped(seed, graph);
    BruteForce oracle = new BruteForce(graph);
    IntToDoubleFunction objective = oracle.objective(problem);
    double optimum = oracle.optimum(objective);
    for (long limit = 0; limit < 300_000; limit += 20 + limit / 3) {
      BruteForce.assertSound(cutAt(limit, solver(seed), problem), objective, optimum);
    }
  }

  @Property(tries = 2000, seed = "6")
  void peelsAreSoundUnderLimits(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, 10);
    Problem problem = seed % 2 == 0 ? RandomGraphs.limited(seed, graph) : capped(seed, graph);
    BruteForce oracle = new BruteForce(graph);
    IntToDoubleFunction objective = oracle.objective(problem);
    for (Method method :
        List.of(
            new PeelMethod(0.1, 1, 10),
            new OrderMethod((any, control) -> any.constraints.free()))) {
      BruteForce.assertSound(cutAt(0, method, problem), objective, oracle.optimum(objective));
    }
  }

  @Property(tries = 300, seed = "7")
  void isNeverWorseThanCharikar(@ForAll(supplier = Seeds.class) long seed) {
    Problem problem = Problems.of(GraphRows.of(RandomGraphs.tangled(seed, 60, 20)));
    assertThat(cutAt(Math.floorMod(seed, 20_000), Way.of(Techniques.ALL, seed), problem).value())
        .isGreaterThanOrEqualTo(cutAt(0, PeelMethod.CHARIKAR, problem).value());
  }

  @Property(tries = 300, seed = "8")
  void needsNoBudgetWithoutNetNegativeEdges(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, 12).forEach(builder::addVertex);
    RandomGraphs.tangled(seed, 12, 5)
        .forEachEdge((u, v, weight) -> builder.addEdge(u, v, Math.abs(weight)).addEdge(u, v, -1));
    SignedGraph<Integer> graph = builder.build();
    BruteForce oracle = new BruteForce(graph);
    BruteForce.assertProved(
        cutAt(0, Way.of(Techniques.ALL, seed), Problems.of(GraphRows.of(graph))),
        oracle::density,
        oracle.optimum());
  }

  /** Tenths do not add up exactly, so flips that undo each other leave a residue. */
  @Property(tries = 300, seed = "9")
  void provesBestValueOfZeroDespiteRoundingResidue(@ForAll(supplier = Seeds.class) long seed) {
    int[] tenths = {3, 8, 4, 4, 1, 8, 6, 3, 4, 4, 3, 8, 0, 4, 7, 4, 9, 0, 9, -3, 6};
    SplittableRandom random = new SplittableRandom(seed);
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    int edge = 0;
    for (int v = 1; v < 7; v++) {
      for (int u = 0; u < v; u++) {
        builder.addEdge(v, u, (random.nextInt(40) == 0 ? random.nextInt(10) : tenths[edge]) / 10.0);
        edge++;
      }
    }
    Problem problem =
        Problems.of(GraphRows.of(builder.build()), new Sizes(1, 1), new int[0], new BitSet());
    assertThat(cutAt(1_000_000, Solver.FULL, problem).bound()).isZero();
  }

  @Example
  void provesSmallGroupOfSparseGraphInFewSteps() {
    SplittableRandom random = new SplittableRandom(1);
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, 200_000)
        .forEach(
            e ->
                builder.addEdge(
                    e % 20_000,
                    (e % 20_000 + 1 + e / 20_000 * 997 + random.nextInt(997)) % 20_000,
                    random.nextDouble()));
    IntStream.range(0, 36)
        .filter(e -> e % 6 < e / 6)
        .forEach(e -> builder.addEdge(-1 - e % 6, -1 - e / 6, 0.75));
    Problem problem =
        Problems.of(GraphRows.of(builder.build()), new Sizes(1, 6), new int[0], new BitSet());
    Solution answer = Solver.FULL.solve(problem, new Budget(Control.unlimited(), 100_000_000));
    assertThat(answer.value()).isEqualTo(15 * 0.75 / 6);
    BruteForce.assertClose(answer.bound(), answer.value(), 1e-9);
  }
}
