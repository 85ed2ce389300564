package org.negdsd.multilayer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.InputException;
import org.negdsd.io.Loaded;

/** Building and reading multilayer graphs. */
class MultilayerGraphTest {
  private final MultilayerGraph.Builder<String, String> builder = MultilayerGraph.builder();

  private static EdgeTable table(String text) {
    return EdgeTable.from(new ByteArrayInputStream(text.getBytes(UTF_8)), "test");
  }

  @Test
  void keepsEverythingInTheOrderGiven() {
    MultilayerGraph<String, String> graph =
        builder
            .addVertex("lone")
            .addLayer("unused")
            .addEdge("b", "a", "reply")
            .addEdge("b", "a", "reply", 2)
            .addVertex("a", "flag", 3)
            .build();
    assertThat(graph.vertices()).containsExactly("lone", "b", "a");
    assertThat(graph.layers()).containsExactly("unused", "reply", "flag");
    assertThat(graph.edges())
        .containsExactly(
            new LayerEdge<>("b", "a", "reply", 1),
            new LayerEdge<>("b", "a", "reply", 2),
            new LayerEdge<>("a", "a", "flag", 3));
    assertThat(List.of(graph.vertexCount(), graph.edgeCount())).containsExactly(3, 3);
    assertThat(graph).hasToString("MultilayerGraph[3 vertices, 3 edges, 3 layers]");
  }

  @Test
  void builderGoesOnWithoutChangingWhatItBuilt() {
    MultilayerGraph<String, String> first = builder.addEdge("a", "b", "x").build();
    assertThat(builder.addEdge("b", "c", "y").build().edgeCount()).isEqualTo(2);
    assertThat(first).hasToString("MultilayerGraph[2 vertices, 1 edges, 1 layers]");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesBadWeightAndAddsNothing(double bad) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addEdge("a", "b", "x", bad))
        .withMessageContaining("(a, b) in layer x");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addVertex("a", "x", bad))
        .withMessageContaining("(a, a) in layer x");
    assertThat(builder.build()).hasToString("MultilayerGraph[0 vertices, 0 edges, 0 layers]");
  }

  @Test
  void refusesNullsAndAddsNothing() {
    assertThatNullPointerException().isThrownBy(() -> builder.addVertex(null));
    assertThatNullPointerException().isThrownBy(() -> builder.addLayer(null));
    assertThatNullPointerException().isThrownBy(() -> builder.addEdge(null, "b", "x"));
    assertThatNullPointerException().isThrownBy(() -> builder.addEdge("a", null, "x"));
    assertThatNullPointerException().isThrownBy(() -> builder.addEdge("a", "b", null));
    assertThat(builder.build()).hasToString("MultilayerGraph[0 vertices, 0 edges, 0 layers]");
  }

  @Test
  void loadingReportsTheColumns() throws IOException {
    Loaded<MultilayerGraph<String, String>> loaded =
        MultilayerGraph.load(table("type,from,to\nreply,a,b\n"));
    assertThat(loaded.graph().edges()).containsExactly(new LayerEdge<>("a", "b", "reply", 1));
    assertThat(loaded.report().columns()).containsKey(Column.LAYER);
  }

  @Test
  void badInputsThrowWhatIsDocumented() {
    Map.of(
            "layer",
            table("from,to\na,b\n"),
            "negative",
            table("a,b,x,-1\n"),
            "no such file",
            EdgeTable.from(Path.of("absent.csv")))
        .forEach(
            (cause, table) ->
                assertThatThrownBy(() -> MultilayerGraph.read(table))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(cause));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MultilayerGraph.loadLayers(Map.of("x", table("a,b,-1\n"))))
        .withMessageContaining("(a, b) in layer x");

    IOException failure = new IOException();
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw failure;
          }
        };
    EdgeTable failing = EdgeTable.from(broken, "broken");
    assertThatIOException().isThrownBy(() -> MultilayerGraph.read(failing)).isSameAs(failure);
    assertThatIOException()
        .isThrownBy(() -> MultilayerGraph.loadLayers(Map.of("x", failing)))
        .isSameAs(failure);
  }
}
