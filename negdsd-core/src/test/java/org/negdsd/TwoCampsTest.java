package org.negdsd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.negdsd.graph.SignedGraph;

class TwoCampsTest {
  private static final SignedGraph<String> FEUD =
      SignedGraph.<String>builder()
          .addEdge("a", "b", 3)
          .addEdge("x", "y", 2)
          .addEdge("y", "z", 2)
          .addEdge("x", "z", 2)
          .addEdge("a", "x", -4)
          .addEdge("b", "y", -3)
          .addEdge("a", "z", -2)
          .addEdge("b", "x", 0.5)
          .addEdge("p", "q", -1)
          .build();

  /** A clique of twelve, and a quarrel between two pairs that pays only under more hostility. */
  private static SignedGraph<Integer> cliqueAndQuarrel(double quarrel) {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    for (int u = 0; u < 12; u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(u, v, 1);
      }
    }
    builder.addEdge(20, 21, 1).addEdge(22, 23, 1);
    return builder.addEdge(20, 22, -quarrel).addEdge(21, 23, -quarrel).build();
  }

  @Test
  void tellsTheWeightsWithinAndBetween() {
    CampsResult<String> result = TwoCamps.of(FEUD).hostility(2).run();
    assertThat(result.camps()).containsExactly(Set.of("x", "y", "z"), Set.of("a", "b"));
    assertThat(result.value()).isEqualTo((9 + 2 * 8.5) / 5);
    assertThat(result.within(0)).isEqualTo(new CampsResult.Weights(6, 0));
    assertThat(result.within(1)).isEqualTo(new CampsResult.Weights(3, 0));
    assertThat(result.between()).isEqualTo(new CampsResult.Weights(0.5, 9));
    assertThat(result.shares()).containsEntry("a", (3 + 2 * 6) / 2.0 / 5);
    assertThat(result.remarks()).isEmpty();
    assertThatThrownBy(() -> result.within(2)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void laterAnswersAreNoMirrorImagesAndRemarkOnCampsWithoutFriends() {
    List<CampsResult<String>> answers = TwoCamps.of(FEUD).top(5);
    assertThat(answers).extracting(Result::size).containsExactly(5, 2);
    assertThat(answers.get(1).remarks()).hasSize(2).allMatch(text -> text.contains("no friendly"));
  }

  @Test
  void choosesTheLeastHostilityThatGivesTwoCamps() {
    assertThat(TwoCamps.of(FEUD).run().hostility()).isEqualTo(1);
    assertThat(TwoCamps.of(cliqueAndQuarrel(3)).run().hostility()).isEqualTo(4);
    assertThat(TwoCamps.of(cliqueAndQuarrel(0.2)).run().hostility()).isEqualTo(64);

    CampsResult<Integer> lonely = TwoCamps.of(cliqueAndQuarrel(0.1)).run();
    assertThat(lonely.hostility()).isEqualTo(1);
    assertThat(lonely.value()).isEqualTo(5.5);
    assertThat(lonely.remarks())
        .satisfiesExactly(
            remark -> assertThat(remark).contains("no second camp"),
            remark -> assertThat(remark).contains("second camp is empty"));
  }

  @Test
  void emptyGraphHasNoCamps() {
    CampsResult<String> result = TwoCamps.of(SignedGraph.<String>builder().build()).run();
    assertThat(result.camps()).containsExactly(Set.of(), Set.of());
    assertThat(result.stopReason()).isEqualTo(StopReason.INFEASIBLE);
  }

  @Test
  void refusesWhatMakesNoSenseForCamps() {
    TwoCamps<String> query = TwoCamps.of(FEUD);
    Map<String, Runnable> mistakes =
        Map.of(
            "--connected", query::connected,
            "--overlapping", query::overlapping,
            "peeler", () -> query.peeler(graph -> new int[0]),
            "but is -1", () -> query.hostility(-1),
            "NaN", () -> query.hostility(Double.NaN),
            "Infinity", () -> query.hostility(Double.POSITIVE_INFINITY),
            "both camps", () -> query.opposing("a").containing("a"),
            "left out", () -> query.without("a").opposing("a"),
            "nobody", () -> query.opposing("nobody"));
    mistakes.forEach(
        (cause, mistake) ->
            assertThatThrownBy(mistake::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause));
  }
}
