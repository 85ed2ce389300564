package org.negdsd.multilayer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableMap;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.negdsd.Member;
import org.negdsd.StopReason;
import org.negdsd.graph.WeightingScheme;
import org.negdsd.io.EdgeTable;

class ExclusionTest {
  private static final MultilayerGraph<String, String> TALK =
      MultilayerGraph.<String, String>builder()
          .addEdge("a", "b", "reply", 3)
          .addEdge("a", "b", "reply")
          .addEdge("b", "c", "quote", 5)
          .addEdge("a", "c", "follow", 0)
          .build();

  private static EdgeTable table(String text) {
    return EdgeTable.from(new ByteArrayInputStream(text.getBytes(UTF_8)), "test");
  }

  /** Layers 0 to 2 are allowed, 3 is soft, 4 is hard and 5 is ignored. */
  private static double density(MultilayerGraph<Integer, Integer> graph, double penalty, int set) {
    return graph.edges().stream()
            .filter(edge -> (set >> edge.source() & set >> edge.target() & 1) == 1)
            .mapToDouble(
                edge ->
                    switch (edge.layer()) {
                      case 3 -> -penalty * edge.weight();
                      case 4 -> Double.NEGATIVE_INFINITY;
                      case 5 -> 0;
                      default -> edge.weight();
                    })
            .sum()
        / Integer.bitCount(set);
  }

  @Property(tries = 1000, seed = "50")
  void everyMethodAvoidsHardLayersAndBoundsTheBest(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 2 + random.nextInt(8);
    MultilayerGraph.Builder<Integer, Integer> builder = MultilayerGraph.builder();
    IntStream.range(0, 6).forEach(builder::addLayer);
    IntStream.rangeClosed(0, size).forEach(builder::addVertex);
    IntStream.range(0, random.nextInt(5 * size))
        .forEach(
            e ->
                builder.addEdge(
                    random.nextInt(size),
                    random.nextInt(size),
                    random.nextInt(6),
                    random.nextInt(4)));
    MultilayerGraph<Integer, Integer> graph = builder.build();
    double penalty = Math.scalb(1.0, random.nextInt(-2, 30));
    double best =
        IntStream.range(1, 2 << size)
            .mapToDouble(set -> density(graph, penalty, set))
            .max()
            .orElseThrow();
    Exclusion<Integer, Integer> query =
        Exclusion.of(graph).layers(0, 1, 2).penalize(3, penalty).exclude(4);
    for (Exclusion<Integer, Integer> method :
        List.of(
            query,
            query.charikar(),
            query.heuristic(1e-300),
            query.heuristic(1e300),
            query.peeler(g -> IntStream.range(0, g.vertexCount()).toArray()))) {
      ExclusionResult<Integer, Integer> result = method.run();
      assertThat(result.density())
          .isFinite()
          .isEqualTo(
              density(graph, penalty, result.vertices().stream().mapToInt(v -> 1 << v).sum()));
      assertThat(result.layers().get(4).edges()).isZero();
      assertThat(result.upperBound()).isGreaterThanOrEqualTo(best);
    }
    assertThat(query.run().density()).isEqualTo(best);
  }

  @Test
  void countsEachLayerInsideTheGroup() {
    assertThat(Exclusion.of(TALK).run().layers())
        .containsExactly(
            Map.entry("reply", new LayerDensity(2, 4, 4 / 3.0)),
            Map.entry("quote", new LayerDensity(1, 5, 5 / 3.0)),
            Map.entry("follow", new LayerDensity(1, 0, 0)));
  }

  @Test
  void customSchemeLeavesExclusionsInForce() {
    Exclusion<String, String> query = Exclusion.of(TALK).scheme(WeightingScheme.signed(edge -> 1));
    assertThat(query.run().density()).isEqualTo(4 / 3.0);
    assertThat(query.exclude("follow").run().vertices()).containsExactly("a", "b");
  }

  @Test
  void provesThatExclusionsLeaveNoGroup() {
    assertThat(Exclusion.of(TALK).exclude("follow").minSize(3).run().stopReason())
        .isEqualTo(StopReason.INFEASIBLE);
    assertThat(
            Exclusion.of(TALK).exclude("follow").containing("a", "c").charikar().run().stopReason())
        .isEqualTo(StopReason.INFEASIBLE);
  }

  @Test
  void readsOneTableOrOneForEachLayer() throws IOException {
    List<LayerEdge<String, String>> expected =
        List.of(new LayerEdge<>("a", "b", "x", 2), new LayerEdge<>("b", "c", "y", 1));
    assertThat(MultilayerGraph.read(table("a,b,x,2\nb,c,y,1\n")).edges()).isEqualTo(expected);
    assertThat(
            MultilayerGraph.loadLayers(ImmutableMap.of("x", table("a b 2\n"), "y", table("b c\n")))
                .graph()
                .edges())
        .isEqualTo(expected);
  }

  @Test
  void laterExclusionOfLayerReplacesTheEarlier() {
    Exclusion<String, String> query = Exclusion.of(TALK).excludeAll(List.of("quote", "follow"));
    assertThat(query.weightedGraph().negativeWeight("b", "c")).isInfinite();
    assertThat(query.penalize("quote", 2).weightedGraph().negativeWeight("b", "c")).isEqualTo(10);
    assertThat(
            query
                .penalize("quote", 2)
                .penalize("quote", Double.POSITIVE_INFINITY)
                .weightedGraph()
                .negativeWeight("b", "c"))
        .isInfinite();
  }

  @Test
  void ignoredLayersWeighNothingButAreListed() {
    ExclusionResult<String, String> result =
        Exclusion.of(TALK).layersIn(List.of("reply")).penalize("quote", 0.5).minSize(3).run();
    assertThat(List.of(result.positiveWeight(), result.negativeWeight(), result.density()))
        .containsExactly(4.0, 2.5, 0.5);
    assertThat(result.edges()).isEqualTo(TALK.edges());
    assertThat(Exclusion.of(TALK).layers("quote").run().edges())
        .containsExactly(new LayerEdge<>("b", "c", "quote", 5));
  }

  @Test
  void emptyGroupHasNoEdgeInAnyLayer() {
    ExclusionResult<String, String> none = Exclusion.of(TALK).minSize(4).run();
    assertThat(none.edges()).isEmpty();
    assertThat(none.layers().values()).hasSize(3).containsOnly(new LayerDensity(0, 0, 0));
  }

  @Test
  void localQueryWeighsAsTheWholeDoes() {
    ExclusionResult<String, String> local = Exclusion.of(TALK).exclude("follow").around("a").run();
    assertThat(local.members()).containsExactly(new Member<>("a", 4, 0), new Member<>("b", 4, 0));
    assertThat(local.subgraph().positiveWeight("a", "b")).isEqualTo(4);
  }

  @Test
  void refusesNullsAnEmptyChoiceAndBadScheme() {
    Exclusion<String, String> query = Exclusion.of(TALK);
    assertThatNullPointerException().isThrownBy(() -> query.exclude("reply", null));
    assertThatNullPointerException().isThrownBy(() -> query.scheme(null));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> query.layersIn(List.of()))
        .withMessageContaining("empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> query.penalize("reply", Double.NaN))
        .withMessageContaining("W must be positive");
    Exclusion<String, String> broken = query.scheme(WeightingScheme.signed(edge -> Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(broken::run).withMessageContaining("NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(broken.around("a")::run)
        .withMessageContaining("NaN");
  }

  @Test
  void refusesUnknownLayersAndBadNumbers() {
    Exclusion<String, String> query = Exclusion.of(TALK);
    for (Runnable fault :
        List.<Runnable>of(
            () -> query.exclude("like"),
            () -> query.penalize("like", 1),
            () -> query.layers("reply", "like"))) {
      assertThatThrownBy(fault::run)
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessage("there is no layer like; the layers are [reply, quote, follow]");
    }
    assertThatThrownBy(() -> query.penalize("reply", 0))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("W must be positive");
    assertThatThrownBy(() -> MultilayerGraph.builder().addEdge("a", "b", "x", -1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("(a, b) in layer x");
  }

  @Test
  void listsEveryLayerOrThoseInsideTheGroup() {
    ExclusionResult<String, String> group =
        Exclusion.of(
                MultilayerGraph.<String, String>builder()
                    .addEdge("x", "y", "far")
                    .addEdge("a", "b", "near", 4)
                    .addEdge("a", "b", "idle", 0)
                    .build())
            .run();
    Map.Entry<String, LayerDensity> near = Map.entry("near", new LayerDensity(1, 4, 2));
    Map.Entry<String, LayerDensity> idle = Map.entry("idle", new LayerDensity(1, 0, 0));
    assertThat(group.layersInside()).containsExactly(near, idle);
    assertThat(group.layers())
        .containsExactly(Map.entry("far", new LayerDensity(0, 0, 0)), near, idle)
        .isUnmodifiable();
  }
}
