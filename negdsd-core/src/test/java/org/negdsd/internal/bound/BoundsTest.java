package org.negdsd.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.kernel.Grid;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Up;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.RoundedCase;
import org.negdsd.testing.Seeds;

class BoundsTest {
  private static RoofDual roof(RoundedCase given, long seed) {
    long[] shares =
        new SplittableRandom(seed)
            .longs(given.function.edges, 0, Grid.TOTAL >> (seed % 16))
            .toArray();
    return new RoofDual(given.function, shares, Budget.unlimited());
  }

  private static boolean agrees(int set, int size, IntUnaryOperator state) {
    return IntStream.range(0, size)
        .allMatch(
            v -> state.applyAsInt(v) == Quadratic.FREE || state.applyAsInt(v) == (set >> v & 1));
  }

  @Property(tries = 1000, seed = "11")
  void persistentStatesHoldInEveryBestSet(@ForAll(supplier = Seeds.class) long seed) {
    RoundedCase given = new RoundedCase(seed, false);
    RoofDual dual = roof(given, seed);
    dual.solve(given.price / 3, Budget.unlimited());
    dual.solve(given.price, Budget.unlimited());
    long most = given.sets().mapToLong(given::profit).max().orElseThrow();
    assertThat(dual.twiceBound()).isGreaterThanOrEqualTo(2 * most);
    assertThat(given.sets().filter(set -> given.profit(set) == most))
        .allMatch(set -> agrees(set, given.function.size, dual::persistent));
    RoofDual fresh = roof(given, seed + 1);
    fresh.solve(given.price, Budget.unlimited());
    assertThat(fresh.twiceBound()).as("the start must not matter").isEqualTo(dual.twiceBound());
  }

  @Property(tries = 1500, seed = "12")
  void impliedStatesHoldInEveryProfitableSet(@ForAll(supplier = Seeds.class) long seed) {
    RoundedCase given = new RoundedCase(seed, true);
    Assume.that(!given.problem.constraints.isContradictory());
    SizedDual bound =
        new SizedDual(
            roof(given, seed), given.function, given.rounded, given.price, 0, Budget.unlimited());
    assertThat(Math.abs(bound.dual().price()))
        .as("a greater price could overflow")
        .isLessThanOrEqualTo(given.rounded.grid().maxPrice() + 64);
    byte[] implied =
        bound.twiceBound() <= 0
            ? null
            : bound.dual().implied(bound.twiceBound(), Budget.unlimited());
    assertThat(given.allowedSets().filter(set -> given.profit(set) > 0))
        .allMatch(
            set ->
                2 * given.profit(set) <= bound.twiceBound()
                    && implied != null
                    && agrees(set, given.function.size, v -> implied[v]));
  }

  @Property(tries = 1000, seed = "13")
  void roomBoundKeepsEveryProfitableSet(@ForAll(supplier = Seeds.class) long seed) {
    RoundedCase given = new RoundedCase(seed, true);
    Assume.that(given.function.size > 0 && given.problem.sizes().max() > given.function.fixed);
    RoomBound bound =
        new RoomBound(given.function, given.problem.sizes(), given.price, Budget.unlimited());
    assertThat(given.allowedSets().filter(set -> given.profit(set) > 0))
        .allMatch(
            set ->
                2 * given.profit(set) <= bound.twiceBound()
                    && agrees(
                        set,
                        given.function.size,
                        v -> bound.rulesOut(v) ? Quadratic.OUT : Quadratic.FREE))
        .allMatch(
            set ->
                RoomBound.density(given.function, given.problem.sizes(), Budget.unlimited())
                    > given.price);
  }

  @Property(tries = 1000, seed = "14")
  void noSetLosesProfitOutsideTheCut(@ForAll(supplier = Seeds.class) long seed) {
    RoundedCase given = new RoundedCase(seed, false);
    PositiveCut cut = new PositiveCut(given.function, Budget.unlimited());
    if (seed % 2 == 0) {
      cut.level();
    }
    cut.balance(given.price);
    int kept = BruteForce.mask(cut.maximiser());
    assertThat(given.sets().filter(set -> given.profit(set) > 0))
        .allMatch(
            set ->
                given.profit(set & kept) >= given.profit(set) && given.profit(set) <= cut.profit());
  }

  @Property(tries = 1000, seed = "47")
  void loadsBoundTheDensityOfEveryAllowedSet(@ForAll(supplier = Seeds.class) long seed) {
    RoundedCase given = new RoundedCase(seed, seed % 3 > 0);
    Sizes sizes = given.problem.sizes();
    PositiveCut cut = new PositiveCut(given.function, Budget.unlimited());
    double first = cut.bound(sizes);
    double rough = cut.roughBound(given.rounded);
    double least = cut.leastBound(given.price, given.rounded.grid().maxPrice(), sizes, set -> {});
    double room = RoomBound.density(given.function, sizes, Budget.unlimited());
    for (int set : given.allowedSets().toArray()) {
      long weight = given.function.profit(v -> RoundedCase.holds(set, v), 0);
      BigDecimal size = BigDecimal.valueOf(Integer.bitCount(set) + given.function.fixed);
      double bound = Doubles.min(first, rough, least, room);
      assertThat(
              weight <= -Grid.TOTAL
                  || new BigDecimal(bound).multiply(size).compareTo(BigDecimal.valueOf(weight))
                      >= 0)
          .isTrue();
    }
  }

  @Property(tries = 1000, seed = "48")
  void noSetNeedsUselessVertex(@ForAll(supplier = Seeds.class) long seed) {
    RoundedCase given = new RoundedCase(seed, true);
    Assume.that(given.function.size > 0 && given.problem.sizes().max() > given.function.fixed);
    RoomBound bound =
        new RoomBound(given.function, given.problem.sizes(), given.price, Budget.unlimited());
    int useless =
        BruteForce.mask(IntStream.range(0, given.function.size).filter(bound::isUseless).toArray());
    assertThat(given.allowedSets().filter(set -> given.profit(set) > 0))
        .allMatch(set -> given.profit(set & ~useless) >= given.profit(set));
  }

  @Test
  void roughBoundOfLargeFunctionIsTrue() {
    int n = 700;
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, n * n)
        .filter(e -> e % n < e / n)
        .forEach(e -> builder.addEdge(e % n, e / n, 1));
    Problem problem = Problems.of(GraphRows.of(builder.build()));
    RoundedKernel rounded =
        RoundedKernel.of(
            Kernel.of(problem, problem.constraints.free(), Budget.unlimited()),
            0,
            n,
            Budget.unlimited());
    assertThat(
            rounded
                .grid()
                .density(
                    new PositiveCut(rounded.function(), Budget.unlimited()).roughBound(rounded)))
        .isBetween((n - 1) / 2.0, n * 0.6);
  }

  /** Half of each vertex's heaviest edges, as many as a member can have, and its own weight. */
  private static long twiceShare(Quadratic function, int v, int neighbours) {
    return 2 * function.linear[v]
        + IntStream.range(0, function.edges)
            .filter(e -> function.tail[e] == v || function.head[e] == v)
            .mapToLong(e -> -Math.max(0, function.weight[e]))
            .sorted()
            .limit(neighbours)
            .map(weight -> -weight)
            .sum();
  }

  @Property(tries = 500, seed = "49")
  void roomBoundIsTheSumOfTheBestShares(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Quadratic shape = new RoundedCase(3 * (seed / 3), false).function;
    // Small odd weights, which no conversion to a double rounds.
    Quadratic function =
        shape.reweighted(
            random.longs(shape.size, -3, 4).toArray(), random.longs(shape.edges, -3, 8).toArray());
    int room = random.nextInt(1, shape.size + 1);
    long[] shares =
        IntStream.range(0, shape.size)
            .mapToLong(v -> twiceShare(function, v, room - 1))
            .sorted()
            .toArray();
    Sizes sizes = new Sizes(1, room);
    assertThat(RoomBound.density(function, sizes, Budget.unlimited()))
        .isEqualTo(Math.ceil(shares[shape.size - 1] / 2.0) + 0.0);
    assertThat(new RoomBound(function, new Sizes(room, room), 2, Budget.unlimited()).twiceBound())
        .isEqualTo(Arrays.stream(shares, shape.size - room, shape.size).sum() - 4L * room);
  }

  @Property(tries = 200, seed = "50")
  void withoutEdgesEachVertexIsFixedByItsOwnProfit(@ForAll(supplier = Seeds.class) long seed) {
    Quadratic shape = new RoundedCase(3 * (seed / 3), false).function;
    long[] profits = new SplittableRandom(seed).longs(shape.size, -9, 10).toArray();
    RoofDual dual =
        new RoofDual(
            shape.reweighted(profits, new long[shape.edges]),
            new long[shape.edges],
            Budget.unlimited());
    dual.solve(0, Budget.unlimited());
    byte[] implied = dual.implied(10, Budget.unlimited());
    for (int v = 0; v < shape.size; v++) {
      assertThat(implied[v])
          .isEqualTo(
              profits[v] >= 5 ? Quadratic.IN : profits[v] <= -5 ? Quadratic.OUT : Quadratic.FREE);
    }
  }

  @Property(tries = 500, seed = "51")
  void degreeBoundIsTheGreatestDegreeWithItsLoop(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.awkward(seed, 8);
    Problem problem = RandomGraphs.limited(seed, graph);
    if (problem.constraints.isContradictory()) {
      return;
    }
    Incumbent incumbent = new Incumbent(problem);
    DegreeBound.apply(incumbent);
    assertThat(incumbent.bound())
        .isEqualTo(
            graph.vertices().stream()
                .filter(v -> problem.constraints.isFree(v) || problem.constraints.isRequired(v))
                .mapToDouble(v -> Up.add(problem.rows.positiveDegree(v), problem.rows.loop(v, 1)))
                .max()
                .orElseThrow(),
            within(0.0));
  }
}
