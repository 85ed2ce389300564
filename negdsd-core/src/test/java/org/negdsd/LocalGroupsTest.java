package org.negdsd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.negdsd.graph.SignedGraph;
import org.negdsd.peel.CharikarPeeler;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;

class LocalGroupsTest {
  /** A knot, a chain that leads away from it to a triangle, and a vertex with a foe alone. */
  private static final SignedGraph<String> GRAPH =
      SignedGraph.<String>builder()
          .addEdge("a", "b", 9)
          .addEdge("b", "c", 9)
          .addEdge("a", "c", 9)
          .addEdge("c", "link", 0.5)
          .addEdge("link", "x", 0.5)
          .addEdge("x", "y", 1)
          .addEdge("y", "z", 1)
          .addEdge("x", "z", 1)
          .addEdge("z", "hermit", -1)
          .build();

  private static final DenseSubgraph<String> QUERY = DenseSubgraph.of(GRAPH);

  @Test
  void namesTheOptionsForLooseVertex() {
    assertThat(QUERY.containing("x").run().remarks())
        .singleElement()
        .asString()
        .contains("2 parts", "vertex x lies loose", "--connected", "--around");
    assertThat(QUERY.containing("x").connected().run().vertices())
        .containsExactly("a", "b", "c", "link", "x");
    Result<String> local = QUERY.around("x").run();
    assertThat(local.vertices()).containsExactly("x", "y", "z");
    assertThat(local.remarks()).isEmpty();
  }

  @Test
  void advisesTwoHopsForStar() {
    assertThat(QUERY.around("link").run().remarks())
        .singleElement()
        .asString()
        .contains("--hops 2");
    assertThat(QUERY.around("link").hops(2).run().remarks()).isEmpty();
    assertThat(QUERY.around("hermit").hops(3).run().remarks())
        .containsExactly("No other vertex has a tie to hermit.");
  }

  @Test
  void refusesOptionsThatMakeNoSense() {
    assertThatThrownBy(() -> QUERY.around("nobody"))
        .hasMessage("required vertex nobody is not in the graph");
    assertThatThrownBy(() -> QUERY.without("nobody"))
        .hasMessage("left-out vertex nobody is not in the graph");
    assertThatThrownBy(() -> QUERY.around("a").hops(0))
        .hasMessage("hops must be at least 1, but is 0");
    assertThatThrownBy(() -> QUERY.hops(2).run())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("around");
    List<Runnable> clashes =
        List.of(
            () -> QUERY.containing("a").without("a"),
            () -> QUERY.without("a").containing("a"),
            () -> QUERY.without("b", "a").around("a"));
    clashes.forEach(
        clash ->
            assertThatThrownBy(clash::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("vertex a is both required and left out"));
  }

  @Test
  void vertexWeightCountsOnceInGroup() {
    SignedGraph.Builder<String> builder =
        SignedGraph.<String>builder().addVertex("a", 1).addVertex("a", 2).addEdge("a", "b", 5);
    assertThat(DenseSubgraph.of(builder.build()).run().density()).isEqualTo(4);
    assertThat(
            DenseSubgraph.of(builder.addVertex("b", Double.NEGATIVE_INFINITY).build())
                .run()
                .vertices())
        .containsExactly("a");
    assertThatThrownBy(() -> builder.addVertex("c", Double.NaN))
        .hasMessageStartingWith("vertex c: its weight");
  }

  @Test
  void topLooksAtUntouchedPartsOnlyFewTimes() {
    int pairs = 4000;
    SignedGraph<Integer> graph =
        SignedGraph.fromArrays(
            2 * pairs,
            IntStream.range(0, pairs).map(i -> 2 * i).toArray(),
            IntStream.range(0, pairs).map(i -> 2 * i + 1).toArray(),
            new SplittableRandom(1).doubles(pairs, 1, 2).toArray());
    long[] shown = {0};
    List<Result<Integer>> groups =
        DenseSubgraph.of(graph)
            .peeler(
                piece -> {
                  shown[0] += piece.vertexCount();
                  return new CharikarPeeler().removalOrder(piece);
                })
            .top(pairs + 1);
    assertThat(groups)
        .hasSize(pairs)
        .allMatch(group -> group.size() == 2)
        .isSortedAccordingTo(Comparator.comparingDouble(group -> -group.value()));
    assertThat(shown[0]).isLessThan(20L * graph.vertexCount());
  }

  @Property(tries = 200, seed = "28")
  void progressOfLaterGroupsHasTrueBounds(@ForAll(supplier = Seeds.class) long seed) {
    DenseSubgraph<Integer> query =
        TinyThresholds.halfTheTime(DenseSubgraph.of(RandomGraphs.tangled(seed, 30, 2)), seed);
    List<Progress> one = new ArrayList<>();
    List<Progress> two = new ArrayList<>();
    query.onProgress(one::add).run();
    double second = query.onProgress(two::add).top(2).get(1).value();
    assertThat(two.subList(one.size(), two.size()))
        .allMatch(report -> report.upperBound() >= second);
  }
}
