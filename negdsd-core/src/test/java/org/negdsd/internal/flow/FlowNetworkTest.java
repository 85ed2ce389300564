package org.negdsd.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.internal.run.Budget;
import org.negdsd.testing.Seeds;

class FlowNetworkTest {
  @Property(tries = 1000, seed = "10")
  void leavesTheExcessOfTheBestCut(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 2 + random.nextInt(8);
    List<int[]> links =
        Stream.generate(
                () ->
                    new int[] {
                      random.nextInt(size),
                      random.nextInt(size),
                      random.nextInt(6),
                      random.nextInt(3)
                    })
            .limit(random.nextInt(3 * size))
            .filter(link -> link[0] != link[1])
            .toList();
    int[] degree = new int[size];
    links.forEach(link -> IntStream.of(link[0], link[1]).forEach(v -> degree[v]++));
    FlowNetwork network = new FlowNetwork(degree);
    links.forEach(link -> network.link(link[0], link[1], link[2], link[3]));
    int[] excess = random.ints(size, -9, 10).toArray();
    IntStream.range(0, size).forEach(v -> network.addExcess(v, excess[v]));
    network.drain(Budget.unlimited());

    IntUnaryOperator trapped =
        set ->
            IntStream.range(0, size).map(v -> (set >> v & 1) * excess[v]).sum()
                - links.stream()
                    .mapToInt(
                        link ->
                            (set >> link[0] & ~(set >> link[1]) & 1) * link[2]
                                + (set >> link[1] & ~(set >> link[0]) & 1) * link[3])
                    .sum();
    int most = IntStream.range(0, 1 << size).map(trapped).max().orElseThrow();
    assertThat(IntStream.range(0, size).mapToLong(v -> Math.max(0, network.excess(v))).sum())
        .isEqualTo(most);
    assertThat(
            trapped.applyAsInt(
                IntStream.range(0, size).map(v -> network.reachesDeficit(v) ? 0 : 1 << v).sum()))
        .isEqualTo(most);
  }
}
