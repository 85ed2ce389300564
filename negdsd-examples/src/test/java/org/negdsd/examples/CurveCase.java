package org.negdsd.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.negdsd.DenseSubgraph;
import org.negdsd.Query;
import org.negdsd.TradeOffs;
import org.negdsd.graph.SignedGraph;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.multilayer.MultilayerGraph;
import org.negdsd.uncertain.RiskAverse;

/** A small graph with whole weights and options for its trade-offs, judged over all sets. */
final class CurveCase {
  private static final double SLACK = 1e-8;

  private enum Kind {
    DENSE,
    RISK,
    EXCLUSION
  }

  /** Twice a set's totals, which are whole numbers, so that the hull is exact. */
  private record Spot(long gains, long costs, int size) {
    double gain() {
      return gains / (2.0 * size);
    }

    double cost() {
      return costs / (2.0 * size);
    }

    boolean isAbove(Spot left, Spot right) {
      long x = costs * left.size - left.costs * size;
      long y = gains * left.size - left.gains * size;
      return y * (right.costs * left.size - left.costs * right.size)
          > x * (right.gains * left.size - left.gains * right.size);
    }
  }

  final Random random;
  private final Kind kind;
  private final int size;
  private final long[][] positive;
  private final long[][] negative;
  private final boolean[][] forbidden;
  private final int minSize;
  private final int maxSize;
  private final int containing;
  private final int around;
  private final int without;
  private final boolean connected;
  private final int pairPenalty;
  private final Query<Integer, ?, ?> plain;

  CurveCase(long seed) {
    random = new Random(seed);
    kind = Kind.values()[random.nextInt(3)];
    size = random.nextInt(2, 11);
    positive = new long[size][size];
    negative = new long[size][size];
    forbidden = new boolean[size][size];
    minSize = random.nextInt(4) == 0 ? random.nextInt(1, size / 2 + 2) : 1;
    maxSize = random.nextInt(4) == 0 ? minSize + random.nextInt(5) : Integer.MAX_VALUE;
    containing = one(5);
    around = one(6);
    without = one(5) & ~containing & ~around;
    connected = random.nextInt(3) == 0;
    pairPenalty = kind != Kind.DENSE && random.nextInt(4) == 0 ? 1 : 0;
    plain = draw();
  }

  private int one(int odds) {
    return random.nextInt(odds) == 0 ? 1 << random.nextInt(size) : 0;
  }

  private List<Integer> listed(int set) {
    return IntStream.range(0, size).filter(v -> (set >> v & 1) == 1).boxed().toList();
  }

  private Query<Integer, ?, ?> draw() {
    SignedGraph.Builder<Integer> signed = SignedGraph.builder();
    MultilayerGraph.Builder<Integer, String> layered = MultilayerGraph.builder();
    IntStream.range(0, size).forEach(signed::addVertex);
    IntStream.range(0, size).forEach(layered::addVertex);
    List.of("good", "dear", "barred").forEach(layered::addLayer);
    int greatest = random.nextBoolean() ? 1 : 9;
    boolean loops = random.nextInt(3) == 0;
    for (int edges = random.nextInt(size, 6 * size); edges > 0; edges--) {
      int u = random.nextInt(size);
      int v = loops ? random.nextInt(size) : (u + 1 + random.nextInt(size - 1)) % size;
      int layer = random.nextInt(40);
      int weight = 1 + random.nextInt(greatest);
      signed.addEdge(
          u, v, layer < 27 ? weight : layer < 39 ? -2 * weight : Double.NEGATIVE_INFINITY);
      layered.addEdge(u, v, layer < 27 ? "good" : layer < 39 ? "dear" : "barred", weight);
      positive[Math.min(u, v)][Math.max(u, v)] += layer < 27 ? weight : 0;
      negative[Math.min(u, v)][Math.max(u, v)] += layer >= 27 && layer < 39 ? 2 * weight : 0;
      forbidden[Math.min(u, v)][Math.max(u, v)] |= layer == 39;
    }
    return switch (kind) {
      case DENSE -> DenseSubgraph.of(signed.build());
      case RISK -> RiskAverse.of(signed.build()).pairPenalty(pairPenalty);
      case EXCLUSION ->
          Exclusion.of(layered.build())
              .penalize("dear", 2)
              .exclude("barred")
              .pairPenalty(pairPenalty);
    };
  }

  Query<Integer, ?, ?> query() {
    Query<Integer, ?, ?> query =
        plain
            .minSize(minSize)
            .maxSize(maxSize)
            .containingAll(listed(containing))
            .aroundAll(listed(around))
            .withoutAll(listed(without));
    return connected ? query.connected() : query;
  }

  static TradeOffs<?> tradeOffs(Query<Integer, ?, ?> query, int count) {
    if (query instanceof DenseSubgraph<?> dense) {
      return dense.tradeOffs(count);
    }
    return query instanceof RiskAverse<?> risk
        ? risk.tradeOffs(count)
        : ((Exclusion<?, ?>) query).tradeOffs(count);
  }

  /** The set with the vertices that have a tie to it. */
  private int grown(int set) {
    int next = set;
    for (int u = 0; u < size; u++) {
      for (int v = u + 1; v < size; v++) {
        boolean tie =
            kind == Kind.DENSE
                ? positive[u][v] > negative[u][v] && !forbidden[u][v]
                : positive[u][v] > 0;
        next |= tie && (set & (1 << u | 1 << v)) != 0 ? 1 << u | 1 << v : 0;
      }
    }
    return next;
  }

  private boolean allows(int set) {
    int reached = Integer.lowestOneBit(set);
    for (int step = 0; connected && step < size; step++) {
      reached = grown(reached) & set;
    }
    int count = Integer.bitCount(set);
    return count >= minSize
        && count <= maxSize
        && (~set & (containing | around)) == 0
        && (set & without) == 0
        && (around == 0 || (set & ~grown(around)) == 0)
        && (!connected || reached == set)
        && listed(set).stream().noneMatch(u -> listed(set).stream().anyMatch(v -> forbidden[u][v]));
  }

  private Spot spot(int set) {
    long gains = 0;
    long losses = 0;
    for (int u : listed(set)) {
      for (int v : listed(set)) {
        gains += 2 * positive[u][v];
        losses += 2 * negative[u][v];
      }
    }
    int count = Integer.bitCount(set);
    long pairs = count * (count - 1L);
    return kind == Kind.DENSE
        ? new Spot(gains - losses, pairs, count)
        : new Spot(gains - pairPenalty * pairs, losses, count);
  }

  private static List<Spot> hull(List<Spot> all) {
    List<Spot> hull = new ArrayList<>();
    for (Spot next :
        all.stream()
            .sorted(
                Comparator.comparingDouble(Spot::cost)
                    .thenComparingDouble(spot -> -spot.gain())
                    .thenComparingInt(Spot::size))
            .toList()) {
      if (hull.isEmpty() || next.gain() > hull.get(hull.size() - 1).gain()) {
        while (hull.size() > 1
            && !hull.get(hull.size() - 1).isAbove(hull.get(hull.size() - 2), next)) {
          hull.remove(hull.size() - 1);
        }
        hull.add(next);
      }
    }
    return hull;
  }

  /** Checks all that a curve says. Returns the number of true corners. */
  int check(TradeOffs<?> curve, int count, boolean proves) {
    List<Spot> all =
        IntStream.range(1, 1 << size).filter(this::allows).mapToObj(this::spot).toList();
    List<Spot> truth = hull(all).stream().filter(spot -> spot.size > 1 || spot.gains != 0).toList();
    List<Spot> found = new ArrayList<>();
    for (TradeOffs.Corner<?> corner : curve.corners()) {
      int set = corner.result().vertices().stream().mapToInt(v -> 1 << (Integer) v).sum();
      assertThat(allows(set)).isTrue();
      found.add(spot(set));
      check(corner, spot(set), all, curve);
    }
    assertThat(found)
        .hasSizeLessThanOrEqualTo(count)
        .isSortedAccordingTo(Comparator.comparingDouble(Spot::cost));
    assertThat(all).allMatch(spot -> spot.gain() <= curve.gainBound(spot.cost()) + 1e-12);
    boolean anchored = found.isEmpty() || Double.isFinite(curve.corners().get(0).toRate());
    List<Spot> line =
        hull(
            Stream.concat(
                    found.stream(),
                    all.stream().filter(spot -> anchored && spot.size == 1 && spot.gains == 0))
                .toList());
    assertThat(all)
        .allMatch(spot -> spot.gain() <= height(line, spot.cost()) + curve.missedGain() + SLACK);
    if (curve.isComplete()) {
      assertThat(found.stream().map(spot -> List.of(spot.cost(), spot.gain())))
          .containsExactlyElementsOf(
              truth.stream().map(spot -> List.of(spot.cost(), spot.gain())).toList());
    }
    assertThat(curve.remarks().isEmpty()).isEqualTo(curve.isComplete() && !found.isEmpty());
    if (proves) {
      assertThat(curve.isComplete())
          .as("%s %s of %s", curve.remarks(), curve.corners(), truth)
          .isEqualTo(truth.size() <= count);
      assertThat(found).hasSize(Math.min(count, truth.size()));
      assertThat(curve.corners()).allMatch(corner -> corner.result().isOptimal());
    }
    return truth.size();
  }

  private static void check(
      TradeOffs.Corner<?> corner, Spot own, List<Spot> all, TradeOffs<?> curve) {
    double rate = corner.rate();
    double slack = 1e-12 * (1 + rate * own.cost());
    assertThat(corner.gain()).isCloseTo(own.gain(), within(1e-12));
    assertThat(corner.cost()).isCloseTo(own.cost(), within(1e-12));
    assertThat(rate).isBetween(corner.fromRate(), corner.toRate());
    assertThat(corner.result().value()).isCloseTo(own.gain() - rate * own.cost(), within(slack));
    assertThat(all)
        .allMatch(spot -> spot.gain() - rate * spot.cost() <= corner.result().upperBound() + slack);
    for (double end :
        new double[] {corner.fromRate(), Math.min(corner.toRate(), corner.fromRate() + 1e3)}) {
      assertThat(curve.corners())
          .allMatch(
              other -> other.gain() - end * other.cost() <= own.gain() - end * own.cost() + SLACK);
    }
  }

  private static double height(List<Spot> line, double cost) {
    double height = line.isEmpty() ? 0 : line.get(0).gain();
    for (int i = 1; i < line.size() && cost > line.get(i - 1).cost(); i++) {
      Spot left = line.get(i - 1);
      Spot right = line.get(i);
      height =
          left.gain()
              + (right.gain() - left.gain())
                  * Math.min(1, (cost - left.cost()) / (right.cost() - left.cost()));
    }
    return height;
  }
}
