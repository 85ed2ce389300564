package org.negdsd.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.Progress.Phase;
import org.negdsd.StopReason;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.linear.Vectors;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Techniques;
import org.negdsd.internal.shared.Solution;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Hosts;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;
import org.negdsd.testing.Way;

/** Whole runs in which the eigenvalue bound is the only one. */
class SpectralSolverTest {
  private static final Method SPECTRAL = Way.of(Techniques.SPECTRAL_PROOF);
  private static final long ENOUGH = 2_000_000_000L;

  private static Problem problem(long seed, SignedGraph<Integer> graph) {
    Problem problem =
        seed % 2 == 0 ? RandomGraphs.limited(seed, graph) : Problems.of(GraphRows.of(graph));
    return seed % 7 == 0
        ? problem.with(
            problem.objective.withCap(new double[] {0, 0.5, 2}[Math.floorMod(seed / 7, 3)]))
        : problem;
  }

  private static Solution cutAt(long steps, Method solver, Problem problem, int threads) {
    return solver.solve(problem, Hosts.budget(Hosts.on(threads), steps));
  }

  @Property(tries = 500, seed = "1")
  void provesTheOptimum(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, seed % 11 == 0 ? 14 : 9);
    Problem problem = problem(seed, graph);
    BruteForce oracle = new BruteForce(graph);
    IntToDoubleFunction objective = oracle.objective(problem);
    BruteForce.assertProved(
        cutAt(ENOUGH, Way.of(Techniques.SPECTRAL_PROOF, seed), problem, 1),
        objective,
        oracle.optimum(objective));
  }

  @Property(tries = 150, seed = "2")
  void isSoundWhenCutShort(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, 10);
    Problem problem = problem(seed, graph);
    BruteForce oracle = new BruteForce(graph);
    IntToDoubleFunction objective = oracle.objective(problem);
    double optimum = oracle.optimum(objective);
    for (long limit = 0; limit < 400_000; limit += 20 + limit / (seed % 10 == 0 ? 30 : 3)) {
      BruteForce.assertSound(
          cutAt(limit, Way.of(Techniques.SPECTRAL_PROOF, seed), problem, 1), objective, optimum);
    }
  }

  @Property(tries = 12, seed = "3")
  void agreesWithTheFlowsOnLargerGraphs(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.tangled(seed, 36, 10 + Math.floorMod(seed, 20));
    Problem problem =
        Problems.of(
            GraphRows.of(graph),
            seed % 3 == 0 ? new Sizes(6, 9) : Sizes.ANY,
            seed % 4 == 0 ? new int[] {3} : new int[0],
            new BitSet());
    Solution spectral = cutAt(ENOUGH, SPECTRAL, problem, 1);
    BruteForce.assertClose(spectral.bound(), spectral.value(), 1e-9);
    assertThat(spectral.value()).isEqualTo(cutAt(ENOUGH, Solver.FULL, problem, 1).value());
  }

  /** Negated correlations of series with few samples, on which the flows prove next to nothing. */
  private static Problem anticorrelations(int size) {
    Random random = new Random(size);
    double[][] series = new double[size][];
    Arrays.setAll(
        series, v -> DoubleStream.generate(() -> random.nextGaussian() + 0.4).limit(40).toArray());
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(u, v, -Vectors.dot(series[u], series[v], 0, 40) / 40);
      }
    }
    return Problems.of(GraphRows.of(builder.build()));
  }

  @Example
  void denseMatrixGetsTheSameTightBoundOnAnyThreads() {
    Problem problem = anticorrelations(260);
    Solution alone = cutAt(60_000_000, Solver.FULL, problem, 1);
    assertThat(alone.bound()).isLessThan(2 * alone.value());
    for (int threads : new int[] {2, 8}) {
      assertThat(cutAt(60_000_000, Solver.FULL, problem, threads))
          .usingRecursiveComparison()
          .isEqualTo(alone);
    }
  }

  @Example
  void stopsOnInterrupt() {
    Problem problem = anticorrelations(260);
    Control control =
        new Control(
            Hosts.on(2),
            (phase, value, bound) -> {
              if (phase == Phase.TIGHTEN && bound < 1) {
                Thread.currentThread().interrupt();
              }
            });
    Solution run = SPECTRAL.solve(problem, new Budget(control, ENOUGH));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(run.ending()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(run.bound()).isBetween(run.value(), 1.0);
  }
}
