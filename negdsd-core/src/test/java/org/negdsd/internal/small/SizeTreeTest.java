package org.negdsd.internal.small;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.TinyThresholds;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.TieGraph;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.sorted.Probe;
import org.negdsd.internal.sorted.SortedGraph;
import org.negdsd.internal.sorted.Units;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.RoundedCase;
import org.negdsd.testing.Seeds;

class SizeTreeTest {
  /** A kernel with the exact weight of each of its sets, in the tree's own units. */
  private static final class Case {
    final SignedGraph<Integer> source;
    final Kernel kernel;
    final SortedGraph graph;
    final long[] weight;
    final long[] heaviest;

    Case(long seed) {
      source =
          seed % 3 == 0
              ? RandomGraphs.awkward(seed, 11)
              : RandomGraphs.tangled(seed, 12, 3 + seed % 7);
      Problem problem = RandomGraphs.limited(seed, source);
      kernel = Kernel.of(problem, problem.constraints.free(), Budget.unlimited());
      graph = SortedGraph.of(kernel, new Units(kernel), Budget.unlimited());
      weight = new long[1 << graph.size];
      heaviest = new long[graph.size + 1];
      Arrays.fill(heaviest, 1, heaviest.length, Units.FLOOR);
      for (int set = 1; set < weight.length; set++) {
        int v = Integer.numberOfTrailingZeros(set);
        weight[set] = weight[set & set - 1] + graph.loop[v];
        for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
          weight[set] += RoundedCase.holds(set, graph.target[i]) ? graph.weight[i] : 0;
        }
        int size = Integer.bitCount(set);
        heaviest[size] = Math.max(heaviest[size], weight[set]);
      }
    }

    /** A weight that a few sets of this size reach. */
    long need(int size, long seed) {
      long[] weights =
          reaching(size, Units.FLOOR + 1).stream().mapToLong(set -> weight[set]).sorted().toArray();
      return weights.length == 0
          ? 0
          : weights[Math.max(0, weights.length - 1 - (int) (seed / 5 % 12))];
    }

    List<Integer> reaching(int size, long need) {
      return IntStream.range(0, weight.length)
          .filter(set -> Integer.bitCount(set) == size && weight[set] >= need)
          .boxed()
          .toList();
    }

    List<Integer> visited(int size, long need, Thresholds thresholds, Reach reach) {
      SizeTree tree =
          new SizeTree(
              new PairRule(graph, heaviest, thresholds), new Survivors(graph), heaviest, reach);
      List<Integer> visited = new ArrayList<>();
      tree.open(size, need, Budget.unlimited());
      while (tree.isOpen()) {
        tree.advance(
            need,
            (set, worth) -> {
              assertThat(worth).isEqualTo(weight[BruteForce.mask(set)]);
              visited.add(BruteForce.mask(set));
              return need;
            },
            50,
            Budget.unlimited());
      }
      return visited;
    }
  }

  @Property(tries = 600, seed = "50")
  void visitsExactlyTheSetsThatReachTheWeight(@ForAll(supplier = Seeds.class) long seed) {
    Case test = new Case(seed);
    for (int size = 1; size <= test.graph.size; size++) {
      long need = test.need(size, seed);
      for (Thresholds thresholds : List.of(TinyThresholds.LEAST, Thresholds.STANDARD)) {
        assertThat(test.visited(size, need, thresholds, null))
            .containsExactlyInAnyOrderElementsOf(test.reaching(size, need));
      }
    }
  }

  @Property(tries = 600, seed = "54")
  void probeRulesOutNoMemberOfAnySetThatReachesTheWeight(
      @ForAll(supplier = Seeds.class) long seed) {
    Case test = new Case(seed);
    int[] all = IntStream.range(0, test.graph.size).toArray();
    for (int size = 1; size <= all.length; size++) {
      long need = test.need(size, seed);
      int members = test.reaching(size, need).stream().reduce(0, (a, b) -> a | b);
      Probe probe =
          new Probe(
              test.graph,
              all,
              all.length,
              test.heaviest,
              Probe.strangerShares(test.graph, all, all.length, size),
              need);
      // If no two parts reach the weight apart, there is always a neighbour to branch on.
      boolean complete = true;
      for (int part = 1; part < size; part++) {
        complete &= test.heaviest[part] + test.heaviest[size - part] < need;
      }
      for (int v : all) {
        boolean out = probe.rulesOut(v, Integer.MAX_VALUE);
        if (complete || out) {
          assertThat(out)
              .as("size %s, vertex %s", size, v)
              .isEqualTo(!RoundedCase.holds(members, v));
        }
      }
    }
  }

  @Property(tries = 400, seed = "51")
  void missesNoConnectedSet(@ForAll(supplier = Seeds.class) long seed) {
    Case test = new Case(seed);
    BruteForce oracle = new BruteForce(test.source);
    Ties ties = seed % 2 == 0 ? Ties.NET : Ties.POSITIVE;
    Reach reach = new Reach(test.kernel, new TieGraph(test.kernel.problem.rows, ties, steps -> {}));
    for (int size = 1;
        size <= test.graph.size && !test.kernel.problem.constraints.isContradictory();
        size++) {
      long need = test.need(size, seed);
      List<Integer> visited = test.visited(size, need, TinyThresholds.LEAST, reach);
      for (int set : test.reaching(size, need)) {
        int[] members =
            IntStream.range(0, test.graph.size).filter(v -> RoundedCase.holds(set, v)).toArray();
        if (oracle.isJoined(BruteForce.mask(test.kernel.lift(members)), ties)) {
          assertThat(visited).contains(set);
        }
      }
    }
  }

  /** Passes share a tree, aim anywhere, and are given up halfway, as the loose ones are. */
  @Property(tries = 600, seed = "53")
  void anyPassLeavesTrueBounds(@ForAll(supplier = Seeds.class) long seed) {
    Case test = new Case(seed);
    Assume.that(!test.kernel.problem.constraints.isContradictory());
    SplittableRandom random = new SplittableRandom(seed);
    SizeBounds bounds = new SizeBounds(test.kernel, new Units(test.kernel), test.graph);
    SizeTree tree =
        new SizeTree(
            new PairRule(test.graph, bounds.heaviest, TinyThresholds.LEAST),
            new Survivors(test.graph),
            bounds.heaviest,
            null);
    for (int passes = 0; passes < 4; passes++) {
      long[] targets = new long[bounds.room + 1];
      Arrays.fill(targets, Units.FLOOR);
      SizePass pass =
          new SizePass(
              bounds,
              tree,
              new SizePass.Goal() {
                @Override
                public long target(int size, Incumbent incumbent) {
                  return targets[size];
                }

                @Override
                public void found(int[] set, long weight, Incumbent incumbent, Budget budget) {
                  targets[set.length] = weight;
                }

                @Override
                public void refuted(int size, long weight) {
                  assertThat(size).isPositive();
                  assertThat(weight).isGreaterThanOrEqualTo(test.heaviest[size]);
                  bounds.limit(size, weight);
                }
              });
      for (int turns = 1 << random.nextInt(8); turns > 0 && !pass.isDone(); turns--) {
        pass.advance(
            new Incumbent(test.kernel.problem), 20L << random.nextInt(8), Budget.unlimited());
      }
    }
  }

  @Property(tries = 600, seed = "52")
  void boundsCarryOverToLargerSizes(@ForAll(supplier = Seeds.class) long seed) {
    Case test = new Case(seed);
    Assume.that(!test.kernel.problem.constraints.isContradictory());
    SizeBounds bounds = new SizeBounds(test.kernel, new Units(test.kernel), test.graph);
    for (int size = 1; size <= bounds.room; size++) {
      bounds.limit(size, test.heaviest[size]);
      for (int larger = size; larger <= bounds.room; larger++) {
        assertThat(bounds.heaviest[larger]).isGreaterThanOrEqualTo(test.heaviest[larger]);
      }
    }
  }
}
