package org.negdsd.internal.camps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.negdsd.StopReason;
import org.negdsd.TinyThresholds;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.method.PeelMethod;
import org.negdsd.internal.method.Solver;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.problem.Tally;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Checkpoint;
import org.negdsd.internal.run.Tactics;
import org.negdsd.internal.run.Techniques;
import org.negdsd.internal.shared.Solution;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Problems;
import org.negdsd.testing.Seeds;
import org.negdsd.testing.Way;

/** Each reduction and bound for two camps by itself, against all three-way assignments. */
class CampsPartsTest {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  /** Weights are quarters, so that doubles add them exactly. */
  private static final class Case {
    final SplittableRandom random;
    final SignedGraph<Integer> graph;
    final Problem problem;
    final double hostility;
    final int[] all;
    final List<Camps> assignments = new ArrayList<>();

    Case(long seed, boolean atOne) {
      random = new SplittableRandom(seed);
      int size = random.nextInt(2, 7);
      SignedGraph.Builder<Integer> builder = SignedGraph.builder();
      IntStream.range(0, size).forEach(builder::addVertex);
      for (int edges = random.nextInt(1, 4 * size); edges > 0; edges--) {
        builder.addEdge(
            random.nextInt(size),
            random.nextInt(size),
            random.nextInt(30) == 0 ? NONE : random.nextInt(-8, 9) / 4.0);
      }
      graph = builder.build();
      problem = Problems.of(GraphRows.of(graph));
      hostility = atOne ? 1 : new double[] {0, 0.5, 1, 4}[random.nextInt(4)];
      all = problem.constraints.free();
      for (int set = 1; set < 1 << all.length; set++) {
        for (int second = set, last = -1; last != 0; last = second, second = (second - 1) & set) {
          assignments.add(new Camps(among(set & ~second), among(second)));
        }
      }
      Assume.that(all.length > 0);
    }

    private int[] among(int bits) {
      return IntStream.range(0, all.length)
          .filter(i -> (bits >> i & 1) == 1)
          .map(i -> all[i])
          .toArray();
    }

    double value(Camps camps) {
      double total = 0;
      for (int u : camps.members()) {
        for (int v : camps.members()) {
          double net = u > v ? 0 : graph.positiveWeight(u, v) - graph.negativeWeight(u, v);
          total += camps.isSecond(u) == camps.isSecond(v) || net == NONE ? net : -hostility * net;
        }
      }
      return total / camps.size();
    }

    double optimumAmong(int[] vertices) {
      int kept = BruteForce.mask(vertices);
      return assignments.stream()
          .filter(camps -> (BruteForce.mask(camps.members()) & ~kept) == 0)
          .mapToDouble(this::value)
          .max()
          .orElse(NONE);
    }
  }

  @Property(tries = 300, seed = "1")
  void campsAndTheirCopiesAreWorthTheSame(@ForAll(supplier = Seeds.class) long seed) {
    Case test = new Case(seed, false);
    DoubledGraph doubled =
        new DoubledGraph(test.problem.rows, test.all, test.hostility, Checkpoint.NONE);
    Problem copies = doubled.problem(test.problem, Camps.NONE, test.all[0]);

    assertThat(copies.constraints.free()).hasSize(2 * test.all.length - 1);
    for (Camps camps : test.assignments) {
      int[] set = IntStream.of(doubled.copies(camps)).sorted().toArray();
      assertThat(camps.value(test.problem.rows, test.hostility) + 0.0)
          .isEqualTo(test.value(camps) + 0.0);
      assertThat(copies.objective.value(Tally.of(copies.rows, set), set.length) + 0.0)
          .isEqualTo(test.value(camps) + 0.0);
      assertThat(
              List.of(
                  doubled.camps(set),
                  Camps.ofMarked(camps.marked()),
                  Camps.of(camps.toSolution(0, 0, StopReason.OPTIMAL))))
          .allMatch(back -> Arrays.equals(back.marked(), camps.marked()));
    }
    assertThat(copies.objective.value(Tally.of(copies.rows, new int[] {0, 1}), 2)).isEqualTo(NONE);
  }

  @Property(tries = 600, seed = "2")
  void degreeRuleKeepsTheBestCampsAtPriceJustBelowThem(@ForAll(supplier = Seeds.class) long seed) {
    Case test = new Case(seed, false);
    double optimum = test.optimumAmong(test.all);
    Strengths strengths = new Strengths(test.problem, test.hostility, Checkpoint.NONE);

    int[] survivors = strengths.survivors(test.all, Math.nextDown(optimum), Checkpoint.NONE);

    assertThat(strengths.greatest()).isGreaterThanOrEqualTo(optimum);
    assertThat(test.optimumAmong(survivors)).isEqualTo(optimum);
    Statistics.collect(survivors.length < test.all.length);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 20));
  }

  @Property(tries = 400, seed = "3")
  void eigenvalueBoundsAllCamps(@ForAll(supplier = Seeds.class) long seed) {
    Case test = new Case(seed, true);
    int[] kept =
        IntStream.of(test.all)
            .filter(v -> v == test.all[0] || test.random.nextInt(5) > 0)
            .toArray();
    double optimum = test.optimumAmong(kept);

    double bound =
        new GreatestEigenvalue(test.problem.rows, kept, Checkpoint.NONE)
            .bound(1e3, Budget.unlimited());

    assertThat(bound).isGreaterThanOrEqualTo(optimum);
    Statistics.collect(bound < optimum + 1e-6);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 5));
  }

  @Property(tries = 300, seed = "4")
  void movesEndWhereNoSingleMoveGains(@ForAll(supplier = Seeds.class) long seed) {
    Case test = new Case(seed, false);
    Moves moves =
        new Moves(test.problem, test.hostility, new Camps(new int[] {test.all[0]}, new int[0]));

    Camps end =
        (seed % 2 == 0 ? moves.fill(test.all, Checkpoint.NONE) : moves)
            .settle(test.all, Checkpoint.NONE);

    assertThat(test.assignments)
        .filteredOn(
            other ->
                Integer.bitCount(
                        BruteForce.mask(other.first()) ^ BruteForce.mask(end.first())
                            | BruteForce.mask(other.second()) ^ BruteForce.mask(end.second()))
                    == 1)
        .allMatch(other -> test.value(other) <= test.value(end));
  }

  /** With a method that only peels, no search can hide a bound that is too low. */
  @Property(tries = 1000, seed = "5")
  void searchKeepsTrueBoundsOnThePathsOfLargeGraphs(@ForAll(supplier = Seeds.class) long seed) {
    Case test = new Case(seed, seed % 3 == 0);
    Tactics tactics =
        new Tactics(Techniques.NO_SEARCH, TinyThresholds.of(seed), test.random.nextBoolean());
    Sizes sizes = new Sizes(test.random.nextBoolean() ? 1 : test.random.nextInt(1, 5), 5);
    Problem problem =
        new Way(tactics).planned(Problems.of(test.problem.rows, sizes, new int[0], new BitSet()));
    boolean peels = test.random.nextBoolean();
    CampSearch search =
        new CampSearch(
            problem, Camps.NONE, test.hostility, peels ? PeelMethod.CHARIKAR : Solver.FULL);
    double optimum =
        test.assignments.stream()
            .filter(camps -> sizes.allows(camps.size()))
            .mapToDouble(test::value)
            .max()
            .orElse(NONE);

    search.run(Budget.unlimited());

    Solution found = search.solution(StopReason.WORK_LIMIT);
    assertThat(found.bound()).isGreaterThanOrEqualTo(optimum);
    assertThat(found.value() + 0.0)
        .isEqualTo(found.set().length == 0 ? NONE : test.value(Camps.of(found)) + 0.0);
    if (!peels && !tactics.hasDefaultBudget()) {
      BruteForce.assertClose(found.bound(), optimum, 1e-9);
    }
  }
}
