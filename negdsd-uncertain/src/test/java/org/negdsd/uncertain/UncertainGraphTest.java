package org.negdsd.uncertain;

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
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.InputException;
import org.negdsd.io.Loaded;

/** Building and reading uncertain graphs, with their rewards. */
class UncertainGraphTest {
  private record Own(double mean, double variance) implements Reward {}

  private final UncertainGraph.Builder<String> builder = UncertainGraph.builder();

  private static EdgeTable table(String text) {
    return EdgeTable.from(new ByteArrayInputStream(text.getBytes(UTF_8)), "test");
  }

  @Test
  void bernoulliRewardHasThePapersMoments() {
    Reward reward = Reward.bernoulli(0.25, 8);
    assertThat(List.of(reward.mean(), reward.variance())).containsExactly(2.0, 12.0);
    assertThat(Reward.bernoulli(1, 8)).isEqualTo(Reward.of(8, 0));
    assertThat(Reward.bernoulli(0, 8)).isEqualTo(Reward.of(0, 0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void everyWayInRefusesBadNumberByName(double bad) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Reward.of(bad, 1))
        .withMessageContaining("a mean");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Reward.of(1, bad))
        .withMessageContaining("a variance");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Reward.bernoulli(bad, 1))
        .withMessageContaining("a probability");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Reward.bernoulli(1, bad))
        .withMessageContaining("a reward");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addEdge("a", "b", 0.5, bad))
        .withMessageContaining("(a, b): a reward");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addEdge("a", "b", new Own(1, bad)))
        .withMessageContaining("(a, b): a variance");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addVertex("a", bad))
        .withMessageContaining("(a, a): a reward");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addVertex("a", new Own(bad, 1)))
        .withMessageContaining("(a, a): a mean");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CoMembership.builder().addGroup(List.of("a"), bad))
        .withMessageContaining("a score");
    assertThat(builder.build().vertices()).isEmpty();
  }

  @Test
  void refusesNullAndUnknownVertices() {
    assertThatNullPointerException().isThrownBy(() -> builder.addVertex(null));
    assertThatNullPointerException().isThrownBy(() -> builder.addEdge("a", null, 0.5));
    assertThatNullPointerException()
        .isThrownBy(() -> CoMembership.builder().addGroup(Arrays.asList("a", null), 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addVertex("a").build().reward("a", "z"))
        .withMessageContaining("vertex z");
  }

  @Test
  void parallelEdgesAndLoopsAddTheirMoments() {
    UncertainGraph<String> graph =
        builder
            .addVertex("lone")
            .addEdge("b", "a", 0.5)
            .addEdge("a", "b", new Own(1, 2))
            .addVertex("a", 3)
            .addVertex("a", Reward.of(1, 5))
            .addEdge("a", "c", 0)
            .build();
    assertThat(graph.vertices()).containsExactly("lone", "b", "a", "c");
    assertThat(List.of(graph.vertexCount(), graph.edgeCount())).containsExactly(4, 2);
    assertThat(graph.reward("a", "b")).isEqualTo(Reward.of(1.5, 2.25));
    assertThat(graph.reward("a", "a")).isEqualTo(Reward.of(4, 5));
    assertThat(graph.reward("a", "lone")).isEqualTo(Reward.of(0, 0));
    assertThat(graph).hasToString("UncertainGraph[4 vertices, 2 edges]");
  }

  @Test
  void buildersGoOnWithoutChangingWhatTheyBuilt() {
    UncertainGraph<String> first = builder.addEdge("a", "b", 1).build();
    assertThat(builder.addEdge("a", "b", 1).build().reward("a", "b").mean()).isEqualTo(2);
    assertThat(first.reward("a", "b").mean()).isEqualTo(1);

    CoMembership<String> films = CoMembership.<String>builder().addGroup(List.of("a", "b"), 4);
    UncertainGraph<String> before = films.build();
    assertThat(films.addGroup(List.of("a"), 1).build().reward("a", "b"))
        .isEqualTo(Reward.bernoulli(0.5, 4));
    assertThat(before.reward("a", "b")).isEqualTo(Reward.of(4, 0));
  }

  @Test
  void loneThirdColumnIsProbability() throws IOException {
    Loaded<UncertainGraph<String>> loaded = UncertainGraph.load(table("a,b,0.5\nb,c,0.25\n"));
    assertThat(loaded.graph().reward("a", "b")).isEqualTo(Reward.of(0.5, 0.25));
    assertThat(loaded.report().columns()).containsKey(Column.PROBABILITY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b,1.5|probability",
        "a,b,0.5,2|a mean and a variance",
        "u,v,mean,variance;a,b,-1,1|mean",
        "u,v,mean;a,b,1|variance"
      })
  void refusesMalformedOrAmbiguousTable(String rows, String cause) {
    assertThatThrownBy(() -> UncertainGraph.read(table(rows.replace(';', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void missingAndFailingInputsThrowWhatIsDocumented() {
    assertThatThrownBy(() -> UncertainGraph.read(EdgeTable.from(Path.of("absent.csv"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no such file");
    IOException failure = new IOException();
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw failure;
          }
        };
    assertThatIOException()
        .isThrownBy(() -> UncertainGraph.read(EdgeTable.from(broken, "broken")))
        .isSameAs(failure);
  }
}
