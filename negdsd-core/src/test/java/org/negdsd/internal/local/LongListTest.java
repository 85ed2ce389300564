package org.negdsd.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.DenseSubgraph;
import org.negdsd.Result;
import org.negdsd.StopReason;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;

class LongListTest {
  private static final double SLACK = 1e-9;

  /**
   * A small graph with heavy pairs, light links and at times loops and quarrels, as a plain matrix.
   */
  private static final class Case {
    final int size;
    final double[][] positive;
    final double[][] negative;
    final double penalty;
    final int least;
    final boolean overlapping;
    final SignedGraph<Integer> graph;
    int gone;

    Case(long seed) {
      this(seed, true);
    }

    Case(long seed, boolean chargesPairs) {
      Random random = new Random(seed);
      size = 4 + random.nextInt(7);
      positive = new double[size][size];
      negative = new double[size][size];
      penalty = chargesPairs ? new double[] {0.01, 0.1, 0.25, 1}[random.nextInt(4)] : 0;
      least = chargesPairs ? 1 + Math.min(2, random.nextInt(5)) : 1;
      overlapping = random.nextBoolean();
      boolean plain = random.nextBoolean();
      double filled = 0.2 + 0.5 * random.nextDouble();
      SignedGraph.Builder<Integer> builder = SignedGraph.builder();
      for (int v = 0; v < size; v++) {
        builder.addVertex(v);
        for (int u = 0; u < (plain ? v : v + 1); u++) {
          positive[u][v] =
              random.nextDouble() < filled ? 5 * Math.pow(random.nextDouble(), 4) + 0.001 : 0;
          negative[u][v] =
              plain || random.nextInt(6) > 0
                  ? 0
                  : random.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : random.nextDouble();
          builder.addEdge(u, v, positive[u][v]).addEdge(u, v, -negative[u][v]);
        }
      }
      graph = builder.build();
    }

    double value(int set) {
      int count = Integer.bitCount(set);
      int reached = Integer.lowestOneBit(set);
      double sum = -penalty * count * (count - 1) / 2;
      for (int round = 0; round < count; round++) {
        for (int pair = 0; pair < size * size; pair++) {
          int ends = 1 << pair / size | 1 << pair % size;
          double net =
              (set & ends) == ends
                  ? positive[pair / size][pair % size] - negative[pair / size][pair % size]
                  : 0;
          sum += round == 0 ? net : 0;
          reached |= net > 0 && (reached & ends) != 0 ? ends : 0;
        }
      }
      return count >= least && reached == set && (set & gone) == 0
          ? sum / count
          : Double.NEGATIVE_INFINITY;
    }

    int best() {
      double[] values = IntStream.range(0, 1 << size).mapToDouble(this::value).toArray();
      return Doubles.indexOf(values, Doubles.max(values));
    }

    void take(int set) {
      gone |= overlapping ? 0 : set;
      for (int pair = 0; pair < size * size; pair++) {
        positive[pair / size][pair % size] *= 1 - (set >> pair / size & set >> pair % size & 1);
      }
    }

    int[] members(int set) {
      return IntStream.range(0, size).filter(v -> (set >> v & 1) == 1).toArray();
    }

    DenseSubgraph<Integer> query() {
      DenseSubgraph<Integer> query =
          DenseSubgraph.of(graph).pairPenalty(penalty).minSize(least).connected();
      return overlapping ? query.overlapping() : query;
    }

    /** Returns the best value in what the list leaves. */
    double check(List<Result<Integer>> groups, boolean complete) {
      for (Result<Integer> group : groups) {
        double best = value(best());
        int set = group.vertices().stream().mapToInt(v -> 1 << v).sum();
        assertThat(group.upperBound()).isGreaterThanOrEqualTo(best - SLACK);
        assertThat(group.value()).isBetween(value(set) - SLACK, value(set) + SLACK);
        if (complete) {
          assertThat(group.value()).isGreaterThanOrEqualTo(best - 10 * SLACK);
        }
        take(set);
      }
      return value(best());
    }
  }

  /** A refuter without any growth to find its sets. */
  private static final class Prover {
    final AtomicLong price = new AtomicLong();
    final Residue residue;
    final Refuter refuter;

    Prover(SignedGraph<Integer> graph, double penalty, int least) {
      Problem problem =
          Problem.of(GraphRows.of(graph))
              .with(Objective.DENSITY.withPairPenalty(penalty))
              .withSizes(new Sizes(least, Integer.MAX_VALUE));
      residue = new Residue(problem);
      refuter =
          new Refuter(
              residue,
              problem.constraints.free(),
              Long.MAX_VALUE,
              set -> price.accumulateAndGet(residue.total(set) / set.length + 1, Math::max));
      refuter.grant(Budget.UNLIMITED);
    }

    void press(Budget budget) {
      refuter.press(price::get, budget);
    }

    double bound() {
      return residue.valueOf(refuter.bound());
    }
  }

  /**
   * Growth finds nearly every best set, and so would hide a wrong rule. Here only the proof can
   * find it.
   */
  @Property(tries = 1500, seed = "1")
  void proofAtPriceJustUnderTheBestFindsIt(@ForAll long seed) {
    Case one = new Case(seed);
    Prover prover = new Prover(one.graph, one.penalty, one.least);
    for (int best = one.best(); one.value(best) > 1e-3; best = one.best()) {
      double value = one.value(best);
      // A low price leaves bounds that later groups rely on.
      prover.price.set(prover.residue.units(value * (seed % 2 == 0 ? 1 - 1e-7 : 0.5)));
      try {
        prover.press(Budget.unlimited().share(Math.floorMod(seed, 500)));
      } catch (Halt halt) {
        assertThat(prover.bound()).isGreaterThanOrEqualTo(value - 1e-13);
      }
      prover.press(Budget.unlimited());
      assertThat(prover.bound()).isBetween(value - 1e-13, value + SLACK);
      prover.residue.take(one.members(best), one.overlapping);
      one.take(best);
    }
  }

  /** Too large for the plain oracle, but with groups that lie several ties deep. */
  @Property(tries = 150, seed = "4")
  void proofAgreesWithTheExactSolver(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 16 + random.nextInt(14);
    int reach = 2 + random.nextInt(8);
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    for (int edge = 0; edge < 2 * size; edge++) {
      int u = random.nextInt(size);
      double weight = random.nextInt(15) == 0 ? 2.5 : 0.2 + random.nextDouble();
      builder.addEdge(
          u, (u + 1 + random.nextInt(reach)) % size, random.nextInt(12) == 0 ? -weight : weight);
    }
    SignedGraph<Integer> graph = builder.build();
    double penalty = new double[] {0.01, 0.04, 0.1}[random.nextInt(3)];
    double value =
        DenseSubgraph.of(graph).pairPenalty(penalty).minSize(3).connected().exact().run().value();
    Prover prover = new Prover(graph, penalty, 3);
    prover.price.set(prover.residue.units(value * (1 - 1e-7)));
    prover.press(Budget.unlimited());
    assertThat(prover.bound()).isBetween(value - 1e-12, value + SLACK);
  }

  /** Without a penalty, the list is found in rounds under floors. */
  @Property(tries = 700, seed = "2")
  void eachGroupIsTheBestOfWhatIsLeft(@ForAll long seed, @ForAll boolean chargesPairs) {
    Case one = new Case(seed, chargesPairs);

    assertThat(one.check(one.query().top(100), true)).isLessThan(SLACK);
  }

  @Property(tries = 200, seed = "3")
  void interruptedListShowsItsStopWithTrueBounds(@ForAll long seed, @ForAll boolean chargesPairs) {
    Case one = new Case(seed, chargesPairs);
    AtomicInteger reports = new AtomicInteger(Math.floorMod(seed, chargesPairs ? 3 : 20));
    List<Result<Integer>> groups =
        one.query()
            .onProgress(
                progress -> {
                  if (reports.decrementAndGet() < 0) {
                    Thread.currentThread().interrupt();
                  }
                })
            .top(100);
    Thread.interrupted();

    assertThat(
            one.check(groups, false) < SLACK
                || groups.get(groups.size() - 1).stopReason() == StopReason.INTERRUPTED)
        .isTrue();
  }

  /**
   * Many groups of nearly one value share each round, and all must agree with runs from nothing.
   */
  @Property(tries = 40, seed = "5")
  void listUnderFloorsAgreesWithSingleRuns(@ForAll long seed) {
    Random random = new Random(seed);
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    for (int edge = 0; edge < 450; edge++) {
      int u = random.nextInt(150);
      boolean isInside = random.nextInt(6) > 0;
      builder.addEdge(
          u,
          isInside ? u / 5 * 5 + (u + 1 + random.nextInt(4)) % 5 : (u + 5) % 150,
          isInside || random.nextBoolean() ? 1 + random.nextInt(2) : -3);
    }
    SignedGraph<Integer> graph = builder.build();
    List<Result<Integer>> groups = DenseSubgraph.of(graph).threads(1).top(25);
    List<Integer> taken = new ArrayList<>();
    for (Result<Integer> group : groups) {
      double best = DenseSubgraph.of(graph).withoutAll(taken).exact().run().value();
      assertThat(group.value()).isBetween(best - SLACK, best + SLACK);
      assertThat(group.upperBound()).isBetween(best - SLACK, best + 100 * SLACK);
      taken.addAll(group.vertices());
    }
    assertThat(taken).doesNotHaveDuplicates();
    assertThat(
            DenseSubgraph.of(graph).threads(4).top(25).stream()
                .flatMap(group -> group.vertices().stream()))
        .containsExactlyElementsOf(taken);
  }

  @Example
  void groupTooLargeToGrowGoesToTheSolverOnAnyThreads() {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, 700 * 700)
        .filter(pair -> pair / 700 < pair % 700 && pair % 9 == 0)
        .forEach(pair -> builder.addEdge(pair / 700, pair % 700, 1));
    DenseSubgraph<Integer> query =
        DenseSubgraph.of(builder.addEdge(-1, -2, 3).build()).pairPenalty(1e-4);
    Result<Integer> alone = query.run();

    assertThat(alone.size()).isGreaterThan(Grower.MAX_SIZE);
    for (int threads : new int[] {1, 2, 8}) {
      assertThat(query.threads(threads).top(21).get(0).vertices()).isEqualTo(alone.vertices());
    }
  }
}
