package org.negdsd.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.negdsd.DenseSubgraph;
import org.negdsd.Progress;
import org.negdsd.Query;
import org.negdsd.Result;
import org.negdsd.StopReason;
import org.negdsd.graph.SignedGraph;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.multilayer.MultilayerGraph;
import org.negdsd.uncertain.RiskAverse;

/** A graph whose weights are quarters, so that doubles add them exactly, and options for it. */
final class Case {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  enum Kind {
    DENSE,
    RATIO,
    CAP,
    AVERSION,
    EXCLUSION
  }

  final Random random;
  final Kind kind;
  final int size;
  final double[][] positive;
  final double[][] negative;
  final int minSize;
  final int maxSize;
  final int containing;
  final int around;
  final int without;
  final int hops;
  final boolean connected;
  final double cap;
  final double pairPenalty;
  final boolean overlapping;

  // What the groups so far have done.
  private double[][] positiveLeft;
  private double[][] negativeLeft;
  private int required;
  private int taken;

  Case(long seed) {
    random = new Random(seed);
    kind = Kind.values()[random.nextInt(Kind.values().length)];
    size = random.nextInt(2, 11);
    positive = new double[size][size];
    negative = new double[size][size];
    minSize = random.nextInt(3) == 0 ? random.nextInt(1, size / 2 + 2) : 1;
    maxSize = random.nextBoolean() ? minSize + random.nextInt(5) : Integer.MAX_VALUE;
    containing = few(3);
    around = few(3);
    without = few(3) & ~containing & ~around;
    hops = random.nextInt(1, 4);
    connected = random.nextBoolean();
    cap = random.nextInt(6) / 4.0;
    pairPenalty =
        (netsTies() || kind == Kind.AVERSION) && random.nextBoolean()
            ? random.nextInt(1, 13) / 8.0
            : 0;
    overlapping = random.nextInt(5) < 2;
  }

  private boolean netsTies() {
    return kind == Kind.DENSE || kind == Kind.EXCLUSION;
  }

  private int few(int odds) {
    return random.nextInt(odds) > 0
        ? 0
        : 1 << random.nextInt(size) | random.nextInt(2) << random.nextInt(size);
  }

  List<Integer> listed(int set) {
    return IntStream.range(0, size).filter(v -> (set >> v & 1) == 1).boxed().toList();
  }

  /** Draws the edges, each of them once for the oracle and once for the query. */
  Query<Integer, ?, ?> draw() {
    SignedGraph.Builder<Integer> signed = SignedGraph.builder();
    MultilayerGraph.Builder<Integer, String> layered = MultilayerGraph.builder();
    IntStream.range(0, size).forEach(signed::addVertex);
    IntStream.range(0, size).forEach(layered::addVertex);
    List.of("good", "dear", "barred", "other").forEach(layered::addLayer);
    for (int edges = random.nextInt(size / 2, 4 * size); edges > 0; edges--) {
      int u = random.nextInt(size);
      int v = random.nextInt(size);
      int layer = random.nextInt(20);
      double weight = random.nextInt(1, 9) / 4.0;
      double signedWeight = layer < 12 ? weight : layer < 18 ? -2 * weight : layer < 19 ? NONE : 0;
      signed.addEdge(u, v, signedWeight);
      layered.addEdge(
          u,
          v,
          layer < 12 ? "good" : layer < 18 ? "dear" : layer < 19 ? "barred" : "other",
          weight);
      (signedWeight > 0 ? positive : negative)[Math.min(u, v)][Math.max(u, v)] +=
          Math.abs(signedWeight);
    }
    return switch (kind) {
      case DENSE -> DenseSubgraph.of(signed.build()).pairPenalty(pairPenalty);
      case RATIO -> RiskAverse.of(signed.build()).riskWeight(0.25);
      case AVERSION -> RiskAverse.of(signed.build()).aversion(cap).pairPenalty(pairPenalty);
      case CAP -> RiskAverse.of(signed.build()).maxRisk(cap);
      case EXCLUSION ->
          Exclusion.of(layered.build())
              .layers("good")
              .penalize("dear", 2)
              .exclude("barred")
              .pairPenalty(pairPenalty);
    };
  }

  Query<Integer, ?, ?> limit(Query<Integer, ?, ?> plain) {
    Query<Integer, ?, ?> query =
        plain
            .minSize(minSize)
            .maxSize(maxSize)
            .containingAll(listed(containing))
            .withoutAll(listed(without));
    query = around == 0 ? query : query.aroundAll(listed(around)).hops(hops);
    query = overlapping ? query.overlapping() : query;
    return connected ? query.connected() : query;
  }

  /** The vertices within so many ties of a set, through those of another. */
  int reach(int from, int through, int steps, double[][] gains, double[][] losses) {
    int reached = from;
    for (int step = 0; step < steps; step++) {
      int next = reached;
      for (int u = 0; u < size; u++) {
        for (int v = u + 1; v < size; v++) {
          int pair = 1 << u | 1 << v;
          next |=
              (reached & pair) != 0 && gains[u][v] > (netsTies() ? losses[u][v] : 0)
                  ? pair & through
                  : 0;
        }
      }
      reached = next;
    }
    return reached;
  }

  boolean isJoined(int set) {
    return set != 0
        && reach(Integer.lowestOneBit(set), set, size, positiveLeft, negativeLeft) == set;
  }

  /** The value of a set for the next group. */
  double value(int set) {
    int count = Integer.bitCount(set);

    if (count < minSize
        || count > maxSize
        || (set & required) != required
        || (set & (without | taken)) != 0
        || (around != 0 && (set & ~reach(around, -1, hops, positive, negative)) != 0)
        || (connected && !isJoined(set))) {
      return NONE;
    }
    double gained = total(positiveLeft, set) / count;
    double lost = total(negativeLeft, set) / count;
    return switch (kind) {
      case DENSE, EXCLUSION -> gained - lost - pairPenalty * (count - 1) / 2;
      case RATIO -> Double.isFinite(lost) ? (gained + 1) / (0.25 * lost + 1) : NONE;
      case AVERSION ->
          Double.isFinite(lost) ? gained - cap * lost - pairPenalty * (count - 1) / 2 : NONE;
      case CAP -> total(negativeLeft, set) <= cap * count ? gained : NONE;
    };
  }

  private double total(double[][] weights, int set) {
    List<Integer> members = listed(set);
    double total = 0;
    for (int u : members) {
      for (int v : members) {
        total += weights[u][v];
      }
    }
    return total;
  }

  double optimum() {
    return IntStream.range(0, 1 << size).mapToDouble(this::value).max().orElseThrow();
  }

  private void take(int set) {
    required = 0;
    taken |= overlapping ? 0 : set;
    for (int u : listed(overlapping ? set : 0)) {
      for (int v : listed(set)) {
        positiveLeft[u][v] = 0;
        negativeLeft[u][v] = netsTies() ? negativeLeft[u][v] : 0;
      }
    }
  }

  private void checkPairs(Result<Integer> group, int set) {
    double ties = 0;
    double weight = 0;
    for (int u : listed(set)) {
      for (int v : listed(set & -2 << u)) {
        double net = positiveLeft[u][v] - (netsTies() ? negativeLeft[u][v] : 0);
        ties += net > 0 ? 1 : 0;
        weight += net;
      }
    }
    double pairs = Math.max(1, group.size() * (group.size() - 1) / 2);
    assertThat(group.tieShare()).isEqualTo(ties / pairs);
    assertThat(group.meanPairWeight()).isCloseTo(weight / pairs, within(1e-12));
    assertThat(group.positiveWeight()).isEqualTo(total(positiveLeft, set));
  }

  void check(Query<Integer, ?, ?> query, boolean proves) {
    positiveLeft = Arrays.stream(positive).map(double[]::clone).toArray(double[][]::new);
    negativeLeft = Arrays.stream(negative).map(double[]::clone).toArray(double[][]::new);
    required = containing | around;
    List<Progress> reports = new ArrayList<>();
    Result<Integer> first = query.onProgress(reports::add).run();
    assertThat(reports)
        .allSatisfy(
            report ->
                assertThat(report.upperBound() + 1e-12).isGreaterThanOrEqualTo(first.value()));
    List<? extends Result<Integer>> groups = query.top(4);
    assertThat(groups.get(0).vertices()).isEqualTo(first.vertices());
    for (Result<Integer> group : groups) {
      int set = group.vertices().stream().mapToInt(v -> 1 << v).sum();
      double optimum = optimum();
      assertThat(group.vertices()).containsExactlyElementsOf(listed(set));
      assertThat(group.upperBound() + 1e-12).isGreaterThanOrEqualTo(optimum);
      assertThat(group.isConnected()).isEqualTo(isJoined(set));
      assertThat(group.remarks().stream().anyMatch(remark -> remark.contains("--connected")))
          .isEqualTo(set != 0 && !isJoined(set));
      if (set != 0) {
        assertThat(group.value()).isCloseTo(value(set), within(1e-12));
        checkPairs(group, set);
      }
      if (proves) {
        assertThat(group.stopReason())
            .isEqualTo(optimum == NONE ? StopReason.INFEASIBLE : StopReason.OPTIMAL);
      }
      if (overlapping && proves && group != groups.get(0)) {
        assertThat(group.positiveWeight()).isPositive();
      }
      take(set);
    }
    double next = optimum();
    if (proves && groups.size() < 4 && first.size() > 0 && next > NONE) {
      assertThat(overlapping).isTrue();
      assertThat(IntStream.range(1, 1 << size))
          .anyMatch(set -> value(set) >= next - 1e-9 && total(positiveLeft, set) == 0);
    }
  }
}
