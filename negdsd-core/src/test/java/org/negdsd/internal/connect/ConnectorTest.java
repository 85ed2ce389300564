package org.negdsd.internal.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Relay;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.problem.TieGraph;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Checkpoint;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Halt;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Hosts;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.RoundedCase;
import org.negdsd.testing.Seeds;

/** With brute force in place of the solver for sets of any shape. */
class ConnectorTest {
  private static final double NONE = Double.NEGATIVE_INFINITY;
  private static final int SIZE = 9;

  private static final class Case {
    final SplittableRandom random;
    final BruteForce oracle;
    final Problem problem;
    final TieGraph ties;
    final IntToDoubleFunction objective;
    final double optimum;
    final Incumbent incumbent;
    final Budget budget;

    Case(long seed) {
      random = new SplittableRandom(seed);
      SignedGraph<Integer> graph = RandomGraphs.tangled(seed, SIZE, 3 + seed % 4);
      oracle = new BruteForce(graph);
      problem = RandomGraphs.limited(seed, graph).connectedBy(Ties.NET);
      ties = new TieGraph(problem.rows, Ties.NET, Checkpoint.NONE);
      double[] values =
          IntStream.range(0, 1 << SIZE).mapToDouble(oracle.objective(problem)).toArray();
      objective = set -> values[set];
      optimum = oracle.optimum(objective);
      Relay check = Relay.ofBounds(bound -> assertThat(bound).isGreaterThanOrEqualTo(optimum));
      incumbent = new Incumbent(problem, NONE, check, Control.Listener.SILENT);
      budget = Hosts.budget(Hosts.on(1).withMemoryLimit(seed % 2 * 1_000_000), 20_000_000);
    }

    /** At times it stops early, with a loose bound and no set. */
    void solveAnyShape(Incumbent loose, Budget unused) {
      Problem own = loose.problem();
      int open = BruteForce.mask(own.constraints.withRequired(own.constraints.free()));
      IntToDoubleFunction any = oracle.objective(own);
      int best = 0;
      for (int set = open; set > 0; set = set - 1 & open) {
        best = any.applyAsDouble(set) > any.applyAsDouble(best) ? set : best;
      }
      int found = best;
      boolean early = random.nextInt(5) == 0;
      if (!early) {
        loose.offer(IntStream.range(0, SIZE).filter(v -> RoundedCase.holds(found, v)).toArray());
      }
      loose.limit(any.applyAsDouble(best) + (early ? 0.25 : 0));
    }

    void assertProved() {
      assertThat(incumbent.value()).isEqualTo(optimum);
      BruteForce.assertClose(incumbent.bound(), optimum, 1e-9);
    }
  }

  @Property(tries = 300, seed = "1")
  void narrowingKeepsEveryAllowedSet(@ForAll(supplier = Seeds.class) long seed) {
    Case test = new Case(seed);
    Optional<Problem> narrow = Reachability.narrow(test.problem, test.ties);
    int open =
        narrow
            .map(left -> BruteForce.mask(left.constraints.withRequired(left.constraints.free())))
            .orElse(0);
    assertThat(IntStream.range(1, 1 << SIZE).filter(set -> (set & ~open) != 0))
        .allMatch(set -> test.objective.applyAsDouble(set) == NONE);
  }

  @Property(tries = 300, seed = "2")
  void treeAloneFindsAndProvesTheOptimum(@ForAll(supplier = Seeds.class) long seed) {
    Case test = new Case(seed);
    Optional<Problem> narrow = Reachability.narrow(test.problem, test.ties);
    if (narrow.isPresent()) {
      ConnectingTree tree =
          new ConnectingTree(narrow.get(), test.ties, test::solveAnyShape, set -> {}, test.budget);
      Incumbent root = test.incumbent.forAnyShape(narrow.get().withAnyShape(), false);
      test.solveAnyShape(root, test.budget);
      tree.start(root, 1, test.incumbent);
      for (int turn = 0; turn < 5000 && !test.incumbent.isSettled(); turn++) {
        tree.advance(test.incumbent, 1000, test.budget);
      }
      test.assertProved();
    }
  }

  @Property(tries = 200, seed = "3")
  void allPartsTogetherProveTheOptimum(@ForAll(supplier = Seeds.class) long seed) {
    Case test = new Case(seed);
    Connector.start(test.incumbent, test.budget)
        .ifPresent(connector -> connector.solve(test::solveAnyShape, 1000));
    test.assertProved();
  }

  /** Work on the least size alone says nothing about the larger sets. */
  @Example
  void scoutingTheLeastSizeGivesNoBound() {
    SignedGraph.Builder<Integer> path = SignedGraph.builder();
    IntStream.range(0, 49).forEach(v -> path.addEdge(v, v + 1, 1));
    Problem problem =
        Problems.of(GraphRows.of(path.build()))
            .withSizes(new Sizes(3, Integer.MAX_VALUE))
            .connectedBy(Ties.NET);
    Incumbent incumbent = new Incumbent(problem);
    Connector connector =
        Connector.start(incumbent, Hosts.budget(Hosts.on(1), 500_000)).orElseThrow();
    assertThatThrownBy(() -> connector.solve((loose, budget) -> loose.limit(2), 1000))
        .isInstanceOf(Halt.class);
    assertThat(incumbent.bound()).isEqualTo(2);
  }
}
