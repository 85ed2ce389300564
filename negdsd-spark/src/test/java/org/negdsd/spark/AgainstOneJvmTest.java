package org.negdsd.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.negdsd.DenseSubgraph;
import org.negdsd.Query;
import org.negdsd.Result;
import org.negdsd.StopReason;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.uncertain.RiskAverse;

/** Each answer against the proved one of one JVM, with kernels from ample to far too small. */
class AgainstOneJvmTest {
  private static final int SEEDS_PER_TRY = Math.max(1, LocalSpark.SOAK);

  /** The same question for both. */
  private record Twin(SparkQuery<?, ?> spark, Query<String, ?, ?> local) {}

  private enum Limit {
    NONE,
    MAX_SIZE,
    AROUND,
    WITHOUT,
    CONTAINING,
    MIN_SIZE,
    CONNECTED
  }

  @Property(tries = 21, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void dense(@ForAll Random random) {
    compare(
        random,
        graph -> new Twin(SparkDenseSubgraph.of(graph.table()), DenseSubgraph.of(graph.signed())));
  }

  @Property(tries = 14, seed = "4", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void denseWithDiscountAndPenalty(@ForAll Random random) {
    compare(
        random,
        graph -> {
          double power = random.nextInt(3) * 0.4;
          double penalty = random.nextInt(power == 0 ? 1 : 0, 4) * 0.3;
          return new Twin(
              SparkDenseSubgraph.of(graph.table()).discountHubs(power).pairPenalty(penalty),
              DenseSubgraph.of(graph.signed().discountHubs(power)).pairPenalty(penalty));
        });
  }

  @Property(tries = 14, seed = "2", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void risk(@ForAll Random random) {
    compare(
        random,
        graph -> {
          double lambda1 = random.nextInt(3) * 0.7;
          double lambda2 = 0.3 + random.nextInt(2);
          double weight = Math.pow(5, random.nextInt(3) - 1);
          return new Twin(
              SparkRiskAverse.of(graph.table()).lambda(lambda1, lambda2).riskWeight(weight),
              RiskAverse.of(graph.uncertain()).lambda(lambda1, lambda2).riskWeight(weight));
        });
  }

  @Property(tries = 8, seed = "5", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aversion(@ForAll Random random) {
    compare(
        random,
        graph -> {
          double aversion = random.nextInt(4) * 0.7;
          double penalty = random.nextInt(2) * 0.2;
          return new Twin(
              SparkRiskAverse.of(graph.table()).aversion(aversion).pairPenalty(penalty),
              RiskAverse.of(graph.uncertain()).aversion(aversion).pairPenalty(penalty));
        });
  }

  @Property(tries = 10, seed = "3", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void exclusion(@ForAll Random random) {
    compare(
        random,
        graph -> {
          double penalty =
              random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextInt(1, 20) / 10.0;
          List<String> counted = random.nextBoolean() ? List.of("call") : List.of("call", "text");
          double pairs = counted.size() == 1 && penalty < 1 ? 0.25 : 0;
          return new Twin(
              SparkExclusion.of(graph.table())
                  .weight("reward")
                  .pairPenalty(pairs)
                  .layersIn(counted)
                  .penalize("block", penalty),
              Exclusion.of(graph.layered())
                  .pairPenalty(pairs)
                  .layersIn(counted)
                  .penalize("block", penalty));
        });
  }

  private static void compare(Random random, Function<RandomGraph, Twin> question) {
    for (int i = 0; i < SEEDS_PER_TRY; i++) {
      int vertices = random.nextInt(15, 40);
      RandomGraph graph = new RandomGraph(random, vertices, vertices * random.nextInt(2, 6));
      Twin twin = question.apply(graph);
      int kernel = List.of(2, 8, 20, 40, 60, 1000).get(random.nextInt(6));
      SparkQuery<?, ?> spark =
          twin.spark()
              .exact()
              .kernelEdges(kernel)
              .broadcastVertices(random.nextInt(3) == 0 ? 0 : 100);
      Query<String, ?, ?> local = twin.local().exact();
      String named = graph.anyVertex(random);
      String other = graph.anyVertex(random);
      Set<Limit> limits = new HashSet<>(List.of(pick(random), pick(random)));
      if (limits.contains(Limit.MAX_SIZE)) {
        int size = random.nextInt(1, 7);
        spark = spark.maxSize(size);
        local = local.maxSize(size);
      }
      if (limits.contains(Limit.MIN_SIZE)) {
        int size = random.nextInt(2, 12);
        spark = spark.minSize(size);
        local = local.minSize(size);
      }
      if (limits.contains(Limit.AROUND)) {
        int hops = random.nextInt(1, 4);
        spark = spark.around(named).hops(hops);
        local = local.around(named).hops(hops);
      }
      if (limits.contains(Limit.CONTAINING)) {
        spark = spark.containing(named, other);
        local = local.containing(named, other);
      } else if (limits.contains(Limit.WITHOUT) && !other.equals(named)) {
        spark = spark.without(other);
        local = local.without(other);
      }
      if (limits.contains(Limit.CONNECTED)) {
        spark = spark.connected();
        local = local.connected();
      }
      List<? extends SparkResult> groups = spark.top(random.nextInt(4) == 0 ? 2 : 1);
      check(groups.get(0), local, kernel == 1000);
      // Later groups do not hold the required vertices, which one query cannot be told.
      if (groups.size() > 1
          && !limits.contains(Limit.AROUND)
          && !limits.contains(Limit.CONTAINING)) {
        check(groups.get(1), local.withoutAll(groups.get(0).vertices()), kernel == 1000);
      }
      assertThat(groups.stream().flatMap(group -> group.vertices().stream()))
          .doesNotHaveDuplicates();
      assertThat(LocalSpark.storedTables()).isZero();
    }
  }

  private static Limit pick(Random random) {
    return random.nextInt(4) == 0
        ? Limit.NONE
        : Limit.values()[random.nextInt(Limit.values().length)];
  }

  private static void check(SparkResult found, Query<String, ?, ?> local, boolean allFits) {
    Result<String> best = local.run();
    assertThat(best.stopReason()).isIn(StopReason.OPTIMAL, StopReason.INFEASIBLE);
    double floor = best.value() - 1e-13 * Math.max(1, Math.abs(best.value()));
    assertThat(found.upperBound()).as("%s against %s", found, best).isGreaterThanOrEqualTo(floor);
    assertThat(found.rounds())
        .allSatisfy(round -> assertThat(round.upperBound()).isGreaterThanOrEqualTo(floor));
    if (found.size() > 0) {
      // One JVM finds this very set only if the limits allow it.
      Result<String> same = local.containingAll(found.vertices()).maxSize(found.size()).run();
      assertThat(same.vertices()).isEqualTo(found.vertices());
      assertThat(found.size())
          .isLessThanOrEqualTo(local.containingAll(found.vertices()).run().size());
      assertThat(found.value()).isCloseTo(same.value(), within(1e-12));
      assertThat(found.density()).isCloseTo(same.density(), within(1e-12));
      assertThat(found.negativeWeight()).isCloseTo(same.negativeWeight(), within(1e-12));
      assertThat(found.isConnected()).isEqualTo(same.isConnected());
    }
    // A value of zero needs a bound of exactly zero, which a sum that may be off rules out.
    if (allFits && Math.abs(best.value()) > 1e-9) {
      assertThat(found.stopReason()).isEqualTo(best.stopReason());
    } else if (!found.isOptimal()
        && found.value() > 1e-9
        && found.upperBound() > found.value() + 1e-9) {
      assertThat(found.remarks())
          .as("the cause of the gap in %s", found)
          .anyMatch(remark -> remark.contains("kernelEdges"));
    }
  }
}
