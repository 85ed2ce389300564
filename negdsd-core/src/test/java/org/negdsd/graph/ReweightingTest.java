package org.negdsd.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;

/** The graphs that are made of others, against their definitions pair by pair. */
class ReweightingTest {
  private static double size(SignedGraph<Integer> graph, int u, int v) {
    double net = graph.positiveWeight(u, v) - graph.negativeWeight(u, v);
    return u == v || Double.isInfinite(net) ? 0 : Math.abs(net);
  }

  @Property(tries = 400, seed = "1")
  void discountFollowsItsDefinition(@ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.any(seed, 8);
    double power = new SplittableRandom(seed).nextInt(9) / 4.0;
    int n = graph.vertexCount();
    double[] strength =
        IntStream.range(0, n)
            .mapToDouble(u -> IntStream.range(0, n).mapToDouble(v -> size(graph, u, v)).sum())
            .toArray();
    double mean = Arrays.stream(strength).filter(s -> s > 0).average().orElse(1);
    double[][] divisor = new double[n][n];
    double before = 0;
    double after = 0;
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        divisor[u][v] = Math.pow((strength[u] + mean) * (strength[v] + mean), power);
        before += size(graph, u, v);
        after += size(graph, u, v) / divisor[u][v];
      }
    }
    SignedGraph<Integer> discounted = graph.discountHubs(power);
    assertThat(discounted.vertices()).isEqualTo(graph.vertices());
    assertThat(discounted.edgeCount()).isEqualTo(graph.edgeCount());
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        boolean stays = u == v || Double.isInfinite(graph.negativeWeight(u, v)) || before == 0;
        double factor = stays ? 1 : before / after / divisor[u][v];
        BruteForce.assertClose(
            discounted.positiveWeight(u, v), factor * graph.positiveWeight(u, v), 1e-12);
        BruteForce.assertClose(
            discounted.negativeWeight(u, v), factor * graph.negativeWeight(u, v), 1e-12);
        assertThat(discounted.positiveWeight(u, v)).isEqualTo(discounted.positiveWeight(v, u));
      }
    }
  }

  @Example
  void discountWorksAtAnyScaleAndRefusesBadPowers() {
    for (double weight : new double[] {1e-310, 1e299}) {
      SignedGraph<Integer> star =
          SignedGraph.fromArrays(
              3, new int[] {0, 0}, new int[] {1, 2}, new double[] {weight, weight});
      BruteForce.assertClose(star.discountHubs(5).positiveWeight(0, 1), weight, 1e-9);
      for (double power : new double[] {-0.5, Double.NaN, Double.POSITIVE_INFINITY, 1e4}) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> star.discountHubs(power))
            .withMessageContaining("discounts hubs");
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void differenceMatchesVerticesByEqualityAndKeepsTheSignsApart(
      @ForAll(supplier = Seeds.class) long seed) {
    SignedGraph<Integer> graph = RandomGraphs.awkward(seed, 6);
    SignedGraph.Builder<Integer> builder = SignedGraph.<Integer>builder().addVertex(-1);
    RandomGraphs.awkward(~seed, 6)
        .forEachEdge((u, v, weight) -> builder.addEdge(7 - u, 7 - v, Math.max(weight, -1e15)));
    SignedGraph<Integer> other = builder.build();
    SignedGraph<Integer> difference = graph.minus(other);
    assertThat(difference.vertices())
        .containsExactlyElementsOf(
            Stream.concat(graph.vertices().stream(), other.vertices().stream())
                .distinct()
                .toList());
    for (int u : difference.vertices()) {
      for (int v : difference.vertices()) {
        assertThat(difference.positiveWeight(u, v))
            .isEqualTo(weight(graph, u, v, true) + weight(other, u, v, false));
        assertThat(difference.negativeWeight(u, v))
            .isEqualTo(weight(graph, u, v, false) + weight(other, u, v, true));
      }
    }
  }

  private static double weight(SignedGraph<Integer> graph, int u, int v, boolean positive) {
    if (!graph.vertices().contains(u) || !graph.vertices().contains(v)) {
      return 0;
    }
    return positive ? graph.positiveWeight(u, v) : graph.negativeWeight(u, v);
  }

  @Example
  void forbiddenPairCannotBeSubtracted() {
    SignedGraph<String> forbidding =
        SignedGraph.<String>builder().addEdge("a", "b", Double.NEGATIVE_INFINITY).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forbidding.minus(forbidding))
        .withMessageContaining("cannot subtract the forbidden pair (a, b)");
  }
}
