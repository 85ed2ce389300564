package org.negdsd.internal.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.DenseSubgraph;
import org.negdsd.Result;
import org.negdsd.StopReason;
import org.negdsd.TinyThresholds;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.shared.DensityOracle;
import org.negdsd.internal.shared.ReviewedSolution;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.RoundedCase;
import org.negdsd.testing.Seeds;

/** The way from a query's options to the solver and back, on which a true bound can turn false. */
class ExecutionTest {
  private static final double NONE = Double.NEGATIVE_INFINITY;
  private static final int SIZE = 9;
  private static final int CENTRE = 7;

  private static int near(SignedGraph<Integer> graph, int hops) {
    int reached = 1 << CENTRE;
    for (int hop = 0; hop < hops; hop++) {
      int from = reached;
      for (int pair = 0; pair < SIZE * SIZE; pair++) {
        int u = pair / SIZE;
        int v = pair % SIZE;
        boolean tie = graph.positiveWeight(u, v) > graph.negativeWeight(u, v);
        reached |= tie && RoundedCase.holds(from, u) ? 1 << v : 0;
      }
    }
    return reached;
  }

  @Property(tries = 500, seed = "1")
  void eachGroupIsBoundedOverWhatTheEarlierOnesLeave(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SignedGraph<Integer> graph = RandomGraphs.tangled(seed, SIZE, 1 + seed % 5);
    BruteForce oracle = new BruteForce(graph);
    int min = random.nextInt(3) == 0 ? 2 : 1;
    int hops = random.nextInt(3) == 0 ? random.nextInt(1, 4) : 0;
    int required = (hops > 0 ? 1 << CENTRE : 0) | (random.nextInt(4) == 0 ? 1 << 5 : 0);
    int open = (hops > 0 ? near(graph, hops) : -1) & ~(random.nextInt(2) << 2);
    boolean connected = random.nextInt(3) == 0;
    int method = random.nextInt(5);

    DenseSubgraph<Integer> query =
        TinyThresholds.halfTheTime(DenseSubgraph.of(graph), seed).minSize(min).threads(1);
    query = hops > 0 ? query.around(CENTRE).hops(hops) : query;
    query = RoundedCase.holds(required, 5) ? query.containing(5) : query;
    query = RoundedCase.holds(open, 2) ? query : query.without(2);
    query = connected ? query.connected() : query;
    List<Result<Integer>> groups =
        switch (method) {
          case 0 -> query.charikar().top(SIZE);
          case 1 -> query.peeler(g -> IntStream.range(0, g.vertexCount()).toArray()).top(SIZE);
          case 2 -> query.timeLimit(Duration.ZERO).top(SIZE);
          default -> query.workLimit(100_000_000).top(SIZE);
        };

    int taken = 0;
    for (int i = 0; i <= groups.size(); i++) {
      int must = i == 0 ? required : 0;
      int may = open & ~taken;
      IntToDoubleFunction value =
          set ->
              (set & must) == must
                      && (set & ~may) == 0
                      && Integer.bitCount(set) >= min
                      && (!connected || oracle.isJoined(set, Ties.NET))
                  ? oracle.density(set)
                  : NONE;
      double optimum = oracle.optimum(value);
      if (i == groups.size()) {
        assertThat(optimum == NONE || method < 3 || taken == 0).isTrue();
        break;
      }
      Result<Integer> group = groups.get(i);
      int set = BruteForce.mask(group.vertices());
      assertThat(group.upperBound()).isGreaterThanOrEqualTo(optimum);
      assertThat(group.value()).isEqualTo(value.applyAsDouble(set));
      assertThat(group.isConnected()).isEqualTo(set != 0 && oracle.isJoined(set, Ties.NET));
      if (method > 2) {
        assertThat(group.stopReason())
            .isEqualTo(optimum == NONE ? StopReason.INFEASIBLE : StopReason.OPTIMAL);
      }
      taken |= set;
    }
  }

  /** Under a cap, a lone vertex dilutes the risk of a pair that it has no edge to. */
  @Example
  void laterGroupMaySpanPartsUnderCap() {
    SignedGraph<Integer> graph =
        SignedGraph.fromArrays(
            5, new int[] {0, 2, 2}, new int[] {1, 3, 3}, new double[] {100, 6, -3});
    List<ReviewedSolution> groups =
        execute(graph, 1, execution -> execution.top(2, false, oracle -> oracle.richestWithin(1)));
    assertThat(groups.get(1).solution().value()).isEqualTo(2);
  }

  @Example
  void oracleSeesOnlyRealContradictionsAndPeelerMustOrderEveryVertex() {
    SignedGraph<Integer> graph = RandomGraphs.tangled(1, SIZE, 3);
    assertThat(ask(graph, SIZE, DensityOracle::isContradictory)).isFalse();
    assertThat(ask(graph, SIZE + 1, DensityOracle::isContradictory)).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(DenseSubgraph.of(graph).peeler(any -> new int[SIZE])::run)
        .withMessageContaining("twice");
  }

  @Example
  void listGoesOnToLoneVerticesAndSaysSo() {
    SignedGraph<Integer> pair =
        SignedGraph.fromArrays(3, new int[] {0}, new int[] {1}, new double[] {2});
    List<Result<Integer>> groups = DenseSubgraph.of(pair).top(5);
    assertThat(groups).extracting(Result::value).containsExactly(1.0, 0.0);
    assertThat(groups.get(0).remarks()).isEmpty();
    assertThat(groups.get(1).remarks())
        .singleElement()
        .asString()
        .contains("lone vertex of value 0", "earlier groups", "--min-size 2");
    assertThat(DenseSubgraph.of(pair).containing(2).maxSize(1).run().remarks()).isEmpty();
  }

  private static List<ReviewedSolution> execute(
      SignedGraph<Integer> graph,
      int min,
      Function<Execution<Integer, ReviewedSolution>, List<ReviewedSolution>> work) {
    Settings<Integer> settings = Settings.defaults();
    return Execution.run(
        settings.withLimits(settings.limits().withSizes(new Sizes(min, Integer.MAX_VALUE))),
        new Weighing<>(
            graph.vertices(),
            control -> {},
            Optional.empty(),
            () -> graph,
            (visitor, v) -> graph.forEachEdgeAt(v, visitor),
            (kept, checkpoint) -> GraphRows.edgesAmong(graph, kept, checkpoint),
            Ties.POSITIVE),
        (any, reviewed) -> reviewed,
        work);
  }

  private static <T> T ask(
      SignedGraph<Integer> graph, int min, Function<DensityOracle, T> question) {
    List<T> answer = new ArrayList<>();
    execute(
        graph,
        min,
        execution ->
            execution.alternatives(
                oracle -> {
                  answer.add(question.apply(oracle));
                  return List.of();
                }));
    return answer.get(0);
  }

  /** Asks at a floor on either side of the optimum. */
  private static void assertAnswers(
      SignedGraph<Integer> graph, int min, double scale, double best) {
    for (double floor : new double[] {best - 0.1, best + 0.1}) {
      double[] least = {Double.POSITIVE_INFINITY};
      DensityOracle.Answer answer =
          ask(
              graph,
              min,
              oracle ->
                  oracle.denserThan(
                      floor,
                      scale,
                      new int[0],
                      NONE,
                      upper -> least[0] = Math.min(least[0], upper)));
      assertThat(answer.decided()).isTrue();
      assertThat(least[0]).isBetween(best, floor > best ? floor : Double.POSITIVE_INFINITY);
      DensityOracle.Totals totals = ask(graph, min, oracle -> oracle.totals(answer.set()));
      assertThat(totals.positive() - scale * totals.negative() > floor * answer.set().length)
          .isEqualTo(floor < best);
    }
  }

  @Property(tries = 100, seed = "2")
  void oracleAnswersAtTheScaleAndCapThatItIsGiven(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.tangled(seed, SIZE, 6);
    SignedGraph.Builder<Integer> scaled = SignedGraph.builder();
    graph.vertices().forEach(scaled::addVertex);
    graph.forEachEdge((u, v, weight) -> scaled.addEdge(u, v, weight > 0 ? weight : weight / 4));
    assertAnswers(graph, 1, 0.25, new BruteForce(scaled.build()).optimum());

    BruteForce oracle = new BruteForce(graph);
    Problem problem = Problems.of(GraphRows.of(graph));
    IntToDoubleFunction capped = oracle.objective(problem.with(problem.objective.withCap(0.5)));
    BruteForce.assertProved(
        ask(graph, 1, asked -> asked.richestWithin(0.5)), capped, oracle.optimum(capped));
  }

  /** So many edges that questions go to what the degree rule leaves, which may be nothing. */
  @Example
  void boundOnPrunedGraphHoldsForTheWhole() {
    int[] sources = IntStream.range(0, 1_000_000).map(e -> e / 50).toArray();
    int[] targets = IntStream.range(0, sources.length).map(e -> e / 50 + 1 + e % 50).toArray();
    double[] weights = new double[sources.length];
    Arrays.fill(weights, 1e-9);
    weights[5000] = 2;
    SignedGraph<Integer> graph = SignedGraph.fromArrays(20_050, sources, targets, weights);
    assertAnswers(graph, 1, 1, 1);
    double[] least = {Double.POSITIVE_INFINITY};
    ask(
        graph,
        1,
        oracle ->
            oracle.denserThan(
                3, 1, new int[0], NONE, upper -> least[0] = Math.min(least[0], upper)));
    assertThat(least[0]).isBetween(1.0, 3.0);
  }
}
