package org.negdsd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.method.Solver;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Solution;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;

class DenseSubgraphTest {
  private static final SignedGraph<Integer> HARD = RandomGraphs.tangled(5, 400, 60);

  private static <V> List<DenseSubgraph<V>> everyMethod(SignedGraph<V> graph) {
    DenseSubgraph<V> query = DenseSubgraph.of(graph);
    return List.of(
        query,
        query.exact(),
        query.charikar(),
        query.heuristic(0.1, 10),
        query.peeler(g -> IntStream.range(0, g.vertexCount()).toArray()));
  }

  private static SignedGraph<String> twoKnots() {
    return SignedGraph.<String>builder()
        .addEdge("a", "b", 3)
        .addEdge("b", "c", 3)
        .addEdge("a", "c", 4)
        .addEdge("a", "c", -1)
        .addEdge("c", "d", -5)
        .addEdge("d", "e", 2)
        .build();
  }

  @Test
  void answersTheSmallestGraphs() {
    for (DenseSubgraph<String> query : everyMethod(SignedGraph.<String>builder().build())) {
      assertThat(query.run().vertices()).isEmpty();
      assertThat(query.run().stopReason()).isEqualTo(StopReason.INFEASIBLE);
    }
    for (SignedGraph.Builder<String> builder :
        List.of(
            SignedGraph.<String>builder().addVertex("a"),
            SignedGraph.<String>builder().addEdge("a", "b", -1).addEdge("b", "c", -2))) {
      for (DenseSubgraph<String> query : everyMethod(builder.build())) {
        Result<String> result = query.run();
        assertThat(List.of(result.size(), result.density(), result.gap(), result.stopReason()))
            .containsExactly(1, 0.0, 0.0, StopReason.OPTIMAL);
      }
    }
  }

  @Test
  void explainsItsGroups() {
    List<Result<String>> groups = DenseSubgraph.of(twoKnots()).top(5);
    assertThat(groups)
        .extracting(Result::vertices)
        .containsExactly(Set.of("a", "b", "c"), Set.of("d", "e"));
    Result<String> first = groups.get(0);
    assertThat(List.of(first.density(), first.positiveWeight(), first.negativeWeight()))
        .containsExactly(3.0, 10.0, 1.0);
    assertThat(first.members())
        .containsExactly(new Member<>("a", 7, 1), new Member<>("b", 6, 0), new Member<>("c", 7, 1));
    assertThat(first.subgraph().edgeCount()).isEqualTo(3);
  }

  @Test
  void everyMethodHonoursLimits() {
    for (DenseSubgraph<String> query : everyMethod(twoKnots())) {
      assertThat(query.containing("e").minSize(3).maxSize(4).run().vertices())
          .contains("e")
          .hasSizeBetween(3, 4);
      for (DenseSubgraph<String> impossible :
          List.of(
              query.minSize(6),
              query.minSize(3).maxSize(2),
              query.containing("a", "b").maxSize(1))) {
        assertThat(impossible.top(2))
            .extracting(Result::stopReason)
            .containsExactly(StopReason.INFEASIBLE);
      }
    }
  }

  @Property(tries = 300, seed = "26")
  void eachOfTheTopGroupsIsBestInWhatRemains(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, 10);
    BruteForce oracle = new BruteForce(graph);
    int taken = 0;
    for (Result<Integer> group : DenseSubgraph.of(graph).exact().maxSize(4).top(3)) {
      int earlier = taken;
      IntToDoubleFunction objective =
          set ->
              (set & earlier) != 0 || Integer.bitCount(set) > 4
                  ? Double.NEGATIVE_INFINITY
                  : oracle.density(set);
      BruteForce.assertProved(
          new Solution(
              Ints.toArray(group.vertices()),
              group.value(),
              group.upperBound(),
              StopReason.WORK_LIMIT),
          objective,
          oracle.optimum(objective));
      taken |= BruteForce.mask(group.vertices());
    }
  }

  @Property(tries = 200, seed = "27")
  void scalingAndRenamingChangeNothing(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.tangled(seed, 24, 10);
    Result<Integer> plain = DenseSubgraph.of(graph).run();
    for (double factor : new double[] {1e-200, 1e-9, 3, 1e12, 1e200}) {
      List<Integer> order = new ArrayList<>(graph.vertices());
      Collections.shuffle(order, new Random(seed));
      SignedGraph.Builder<String> builder = SignedGraph.builder();
      order.forEach(v -> builder.addVertex("v" + v));
      graph.forEachEdge((u, v, weight) -> builder.addEdge("v" + v, "v" + u, factor * weight));
      Result<String> changed = DenseSubgraph.of(builder.build()).run();
      assertThat(changed.isOptimal()).isTrue();
      BruteForce.assertClose(changed.density(), factor * plain.density(), 1e-9);
    }
  }

  @Test
  void givesTheSameAnswerOnAnyNumberOfThreads() {
    DenseSubgraph<Integer> query = DenseSubgraph.of(HARD).workLimit(30_000_000);
    for (DenseSubgraph<Integer> each :
        List.of(query, query.minSize(150), query.heuristic(0.1, 0.5, 1, 2, 10))) {
      Result<Integer> one = each.threads(1).run();
      Result<Integer> four = each.threads(4).run();
      assertThat(List.of(four.vertices(), four.upperBound()))
          .containsExactly(one.vertices(), one.upperBound());
      assertThat(one.stopReason()).isIn(StopReason.WORK_LIMIT, StopReason.PEELED);
    }
  }

  @ParameterizedTest
  @EnumSource(Progress.Phase.class)
  void anInterruptEndsEveryPhase(Progress.Phase phase) {
    Thread caller = Thread.currentThread();
    List<Progress> reports = new ArrayList<>();
    Result<Integer> result =
        DenseSubgraph.of(HARD)
            .exact()
            .threads(2)
            .onProgress(
                progress -> {
                  assertThat(Thread.currentThread()).isSameAs(caller);
                  reports.add(progress);
                  if (progress.phase() == phase) {
                    caller.interrupt();
                  }
                })
            .run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(result.vertices()).isNotEmpty();
    assertThat(result.upperBound())
        .isFinite()
        .isGreaterThanOrEqualTo(DenseSubgraph.of(HARD).workLimit(3_000_000).run().value());
    assertThat(reports)
        .isSortedAccordingTo(Comparator.comparingDouble(Progress::value))
        .isSortedAccordingTo(Comparator.comparingDouble(progress -> -progress.upperBound()));
  }

  @Test
  void timeLimitEndsEveryMethod() {
    for (DenseSubgraph<Integer> query : everyMethod(HARD)) {
      List<Result<Integer>> results = query.timeLimit(Duration.ZERO).top(3);
      assertThat(results)
          .extracting(Result::stopReason, Result::size)
          .containsExactly(tuple(StopReason.TIME_LIMIT, 1));
      assertThat(results.get(0).upperBound()).isFinite();
      assertThat(query.timeLimit(Duration.ZERO).minSize(30).run().size()).isEqualTo(30);
    }
  }

  @Test
  void solvesFamiliesWithKnownOptima() {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, 30 * 2000).forEach(e -> builder.addEdge(e % 30, 30 + e / 30, 1));
    IntStream.range(0, 20 * 3600)
        .filter(e -> e % 60 < e / 60 % 60)
        .forEach(e -> builder.addEdge(3000 + e / 3600 * 60 + e % 60, 3000 + e / 60, 1));
    assertThat(DenseSubgraph.of(builder.build()).run().density()).isEqualTo(6000 / 203.0);

    int n = 200_000;
    double[] ones = DoubleStream.generate(() -> 1).limit(n - 1).toArray();
    for (int[] sources : List.of(IntStream.range(0, n - 1).toArray(), new int[n - 1])) {
      SignedGraph<Integer> pathOrStar =
          SignedGraph.fromArrays(n, sources, IntStream.range(1, n).toArray(), ones);
      Budget budget = Budget.unlimited();
      Solution answer = Solver.FULL.solve(Problems.of(GraphRows.of(pathOrStar)), budget);
      BruteForce.assertClose(answer.bound(), (n - 1.0) / n, 1e-9);
      assertThat(budget.spent()).as("steps must stay linear").isLessThan(500L * n);
    }
  }

  @Test
  void peelsThatTakeTurnsGiveTheSameAnswer() {
    SplittableRandom random = new SplittableRandom(1);
    SignedGraph<Integer> graph =
        SignedGraph.fromArrays(
            50_000,
            random.ints(150_000, 0, 50_000).toArray(),
            random.ints(150_000, 0, 50_000).toArray(),
            random.doubles(150_000, -0.5, 1).toArray());
    DenseSubgraph<Integer> query = DenseSubgraph.of(graph).heuristic(0.5, 1, 2);
    assertThat(query.threads(2).run().vertices()).isEqualTo(query.threads(1).run().vertices());
  }

  @Test
  void findsTheBestOfManySeparateParts() {
    SplittableRandom random = new SplittableRandom(1);
    int n = 50_000;
    double[] signs =
        DoubleStream.generate(() -> random.nextInt(4) == 0 ? -1 : 1).limit(n - 1).toArray();
    int longest = 0;
    for (int i = 0, run = 0; i < signs.length; i++) {
      run = signs[i] > 0 ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    Result<Integer> result =
        DenseSubgraph.of(
                SignedGraph.fromArrays(
                    n, IntStream.range(0, n - 1).toArray(), IntStream.range(1, n).toArray(), signs))
            .workLimit(500L * n)
            .run();
    assertThat(List.of(result.density(), result.isOptimal()))
        .containsExactly(longest / (longest + 1.0), true);
  }

  @Test
  void refusesOptionsOutOfRange() {
    DenseSubgraph<String> query = DenseSubgraph.of(twoKnots());
    List<Runnable> faults =
        List.of(
            () -> query.heuristic(0),
            () -> query.heuristic(1, Double.NaN),
            query::heuristic,
            () -> query.minSize(0),
            () -> query.maxSize(0),
            () -> query.threads(0),
            () -> query.top(0),
            () -> query.workLimit(-1),
            () -> query.timeLimit(Duration.ofSeconds(-1)),
            () -> query.containing("nobody"));
    faults.forEach(
        fault -> assertThatThrownBy(fault::run).isInstanceOf(IllegalArgumentException.class));
  }
}
