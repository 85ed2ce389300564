package org.negdsd.testing;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Techniques;

/** Small seeded graphs with every awkward feature. */
public final class RandomGraphs {
  private RandomGraphs() {}

  /** Mixed signs, loops, parallel edges and forbidden pairs, with ties or wide scales. */
  public static SignedGraph<Integer> awkward(long seed, int maxSize) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 1 + Math.max(random.nextInt(maxSize), random.nextInt(maxSize));
    int style = random.nextInt(5);
    double negative = random.nextDouble(0.7);
    double forbidden = random.nextInt(3) == 0 ? random.nextDouble(0.2) : 0;
    boolean loops = random.nextBoolean();
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, size).forEach(builder::addVertex);
    for (int edges = random.nextInt(size * size + 1); edges > 0; edges--) {
      int u = random.nextInt(size);
      int v = random.nextInt(size);
      double weight =
          switch (style) {
            case 0 -> 1;
            case 1 -> 1 + random.nextInt(4);
            case 2 -> random.nextDouble();
            case 3 -> Math.pow(10, random.nextDouble(-9, 12));
            default -> new double[] {1e-9, 1e-9, 1, 1e12}[random.nextInt(4)];
          };
      if (u != v || loops) {
        builder.addEdge(
            u,
            v,
            random.nextDouble() < forbidden
                ? Double.NEGATIVE_INFINITY
                : random.nextDouble() < negative ? -weight : weight);
      }
    }
    return builder.build();
  }

  /** Small whole weights, with negative edges all through, so that no reduction finishes it. */
  public static SignedGraph<Integer> tangled(long seed, int size, double degree) {
    SplittableRandom random = new SplittableRandom(seed);
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, size).forEach(builder::addVertex);
    for (int u = 0; u < size; u++) {
      for (int v = u + 1; v < size; v++) {
        if (random.nextDouble() * size < degree) {
          builder.addEdge(
              u, v, random.nextInt(5) < 2 ? -1 - random.nextInt(8) : 1 + random.nextInt(3));
        }
      }
    }
    return builder.build();
  }

  /** One of the two kinds. */
  public static SignedGraph<Integer> any(long seed, int maxSize) {
    return seed % 3 == 0 ? tangled(seed, maxSize, maxSize * 0.8) : awkward(seed, maxSize);
  }

  /** At the scale of any of these graphs' weights, and often equal to some. */
  public static double pairPenalty(SplittableRandom random) {
    double[] penalties = {1e-9, 0.1, 0.25, 0.5, 0.5, 1, 1, 1.5, 2, 1e11, random.nextDouble()};
    return penalties[random.nextInt(penalties.length)];
  }

  /** Size limits, required vertices and tiny thresholds, each about half of the time. */
  public static Problem limited(long seed, SignedGraph<Integer> graph) {
    SplittableRandom random = new SplittableRandom(~seed);
    int size = graph.vertexCount();
    int min = random.nextBoolean() ? 1 : 1 + random.nextInt(size);
    int max = random.nextBoolean() ? Integer.MAX_VALUE : min + random.nextInt(size / 2 + 1);
    int[] required = random.ints(random.nextInt(3) == 0 ? 2 : 0, 0, size).distinct().toArray();
    return Way.of(Techniques.ALL, seed)
        .planned(Problems.of(GraphRows.of(graph), new Sizes(min, max), required, new BitSet()));
  }

  /** The pairs that have a positive weight, each with the weight 1. */
  public static SignedGraph<Integer> unweighted(SignedGraph<Integer> graph) {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    graph.vertices().forEach(builder::addVertex);
    graph.forEachEdge((u, v, weight) -> builder.addEdge(u, v, weight > 0 && u != v ? 1 : 0));
    return builder.build();
  }
}
