package org.negdsd.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.negdsd.CampsResult;
import org.negdsd.Progress;
import org.negdsd.Query;
import org.negdsd.Result;
import org.negdsd.StopReason;
import org.negdsd.TwoCamps;
import org.negdsd.graph.SignedGraph;

/** A small graph and options for two camps, judged over all three-way assignments. */
final class CampsCase {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  final Random random;
  private final int size;
  private final double[][] net;
  private final boolean[][] hasEdge;
  private final int minSize;
  private final int maxSize;
  private final int containing;
  private final int opposing;
  private final int around;
  private final int without;
  private final int hops;

  /** NaN leaves the choice to the query. */
  private final double hostility;

  private final SignedGraph<Integer> graph;
  private int taken;

  CampsCase(long seed) {
    random = new Random(seed);
    size = random.nextInt(1, 9);
    net = new double[size][size];
    hasEdge = new boolean[size][size];
    minSize = random.nextInt(3) == 0 ? random.nextInt(1, size + 2) : 1;
    maxSize = random.nextBoolean() ? minSize + random.nextInt(5) : Integer.MAX_VALUE;
    containing = few();
    opposing = few() & ~containing;
    around = few();
    without = few() & ~containing & ~opposing & ~around;
    hops = random.nextInt(1, 3);
    hostility = new double[] {Double.NaN, 1, 1, 0, 0.3, 4, 64}[random.nextInt(7)];
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, size).forEach(builder::addVertex);
    double unit = random.nextBoolean() ? 0.25 : random.nextInt(1, 2048) / 1024.0;
    for (int edges = random.nextInt(4 * size); edges > 0; edges--) {
      int u = random.nextInt(size);
      int v = random.nextInt(size);
      double weight = random.nextInt(25) == 0 ? NONE : random.nextInt(-6, 9) * unit;
      builder.addEdge(u, v, weight);
      net[Math.min(u, v)][Math.max(u, v)] += weight;
      hasEdge[Math.min(u, v)][Math.max(u, v)] |= weight != 0;
    }
    graph = builder.build();
  }

  private int few() {
    return random.nextInt(4) > 0
        ? 0
        : 1 << random.nextInt(size) | random.nextInt(2) << random.nextInt(size);
  }

  private List<Integer> listed(int set) {
    return IntStream.range(0, size).filter(v -> (set >> v & 1) == 1).boxed().toList();
  }

  TwoCamps<Integer> query() {
    TwoCamps<Integer> query =
        TwoCamps.of(graph)
            .minSize(minSize)
            .maxSize(maxSize)
            .containingAll(listed(containing))
            .withoutAll(listed(without));
    query = around == 0 ? query : query.aroundAll(listed(around)).hops(hops);
    query = query.opposingAll(listed(opposing));
    return Double.isNaN(hostility) ? query : query.hostility(hostility);
  }

  private int nearby() {
    int reached = around == 0 ? -1 : around;
    for (int step = 0; step < hops; step++) {
      int next = reached;
      for (int u = 0; u < size; u++) {
        for (int v = u + 1; v < size; v++) {
          int pair = 1 << u | 1 << v;
          next |= (reached & pair) != 0 && hasEdge[u][v] ? pair : 0;
        }
      }
      reached = next;
    }
    return reached;
  }

  private double value(int first, int second, double h, int allowed) {
    int set = first | second;
    int count = Integer.bitCount(set);
    int wanted = taken == 0 ? containing | (around & ~opposing) : 0;
    if (count < minSize
        || count > maxSize
        || (first & wanted) != wanted
        || (taken == 0 && (second & opposing) != opposing)
        || (set & ~allowed) != 0) {
      return NONE;
    }
    double total = 0;
    for (int u = 0; u < size; u++) {
      for (int v = u; v < size; v++) {
        boolean together = (first >> u & 1) == (first >> v & 1);
        double weight = (set >> u & set >> v & 1) == 1 ? net[u][v] : 0;
        total += together || weight == NONE ? weight : -h * weight;
      }
    }
    return total / count;
  }

  private int allowed() {
    return nearby() & ~without & ~taken;
  }

  private double optimum(double h) {
    int allowed = allowed();
    double best = NONE;
    for (int set = 1; set < 1 << size; set++) {
      for (int first = set, last = -1; last != 0; last = first, first = (first - 1) & set) {
        best = Math.max(best, value(first, set & ~first, h, allowed));
      }
    }
    return best;
  }

  private static int bits(Set<Integer> camp) {
    return camp.stream().mapToInt(v -> 1 << v).sum();
  }

  void check(Query<Integer, ?, ?> query, boolean proves) {
    taken = 0;
    List<Progress> reports = new ArrayList<>();
    List<? extends Result<Integer>> answers = query.onProgress(reports::add).top(3);
    double h = ((CampsResult<Integer>) answers.get(0)).hostility();
    assertThat(Double.isNaN(hostility) || h == hostility).isTrue();
    if (!reports.isEmpty() && !Double.isNaN(hostility)) {
      assertThat(reports.get(0).upperBound() + 1e-12).isGreaterThanOrEqualTo(optimum(h));
    }
    for (Result<Integer> answer : answers) {
      CampsResult<Integer> result = (CampsResult<Integer>) answer;
      int first = bits(result.camps().get(0));
      int second = bits(result.camps().get(1));
      double optimum = optimum(h);
      assertThat(result.hostility()).isEqualTo(h);
      assertThat(first & second).isZero();
      assertThat(result.vertices()).containsExactlyElementsOf(listed(first | second));
      assertThat(result.upperBound() + 1e-12).isGreaterThanOrEqualTo(optimum);
      if (result.size() > 0) {
        assertThat(
                List.of(value(first, second, h, allowed()), fromWeights(result), ofShares(result)))
            .allSatisfy(value -> assertThat(value).isCloseTo(result.value(), within(1e-11)));
      }
      if (proves) {
        assertThat(result.stopReason())
            .isEqualTo(optimum == NONE ? StopReason.INFEASIBLE : StopReason.OPTIMAL);
      }
      taken |= first | second;
    }
    if (proves && answers.size() < 3 && taken != 0) {
      assertThat(optimum(h)).isEqualTo(NONE);
    }
  }

  private static double fromWeights(CampsResult<Integer> result) {
    return (net(result.within(0))
            + net(result.within(1))
            - result.hostility() * net(result.between()))
        / result.size();
  }

  private static double net(CampsResult.Weights weights) {
    return weights.positive() - weights.negative();
  }

  private static double ofShares(CampsResult<Integer> result) {
    return result.shares().values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
