package org.negdsd.examples.generate;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;

/**
 * A seeded Chung-Lu graph without loops or repeated pairs. Degrees follow a power law with exponent
 * 2.5, there are ten edges a vertex, and weights are uniform in 0.05 to 1, a fifth of them
 * negative. The vertices' numbers and the order of the edges are random.
 */
public final class PowerLawGraph implements IndexedEdges {
  private static final int EDGES_PER_VERTEX = 10;
  private static final int MIN_EDGES = 1000;
  private static final int MAX_EDGES = 500_000_000;
  private static final int MILLION = 1_000_000;

  private final int vertexCount;
  private final long[] pairs;
  private final int[] weights;

  /** Draws the graph, in about 30 bytes an edge. */
  public PowerLawGraph(int edges, long seed) {
    checkArgument(
        edges >= MIN_EDGES && edges <= MAX_EDGES,
        "the edges must number from %s to %s, but are %s",
        MIN_EDGES,
        MAX_EDGES,
        edges);
    vertexCount = edges / EDGES_PER_VERTEX;
    Random random = new Random(seed);
    int[] names = IntArrays.shuffle(IntStream.range(0, vertexCount).toArray(), random);
    LongOpenHashSet taken = new LongOpenHashSet(edges);
    pairs = new long[edges];
    for (int edge = 0; edge < edges; ) {
      long u = names[rank(random)];
      long v = names[rank(random)];
      if (u != v && taken.add(Math.min(u, v) << 32 | Math.max(u, v))) {
        pairs[edge++] = u << 32 | v;
      }
    }
    // Pairs of hubs are drawn early, so the order of drawing is not random yet.
    LongArrays.shuffle(pairs, random);
    weights = new int[edges];
    Arrays.setAll(
        weights,
        edge ->
            (random.nextInt(5) == 0 ? -1 : 1)
                * (MILLION / 20 + random.nextInt(MILLION - MILLION / 20 + 1)));
  }

  /** Rank r has a weight of r^(−2/3), whose sum grows as the cube root. */
  private int rank(Random random) {
    double root = 1 + random.nextDouble() * (StrictMath.cbrt(vertexCount + 1) - 1);
    return Math.min(vertexCount - 1, (int) (root * root * root) - 1);
  }

  /** The number of vertices. */
  public int vertexCount() {
    return vertexCount;
  }

  /** An edge's signed weight, in millionths. */
  public int millionths(int edge) {
    return weights[edge];
  }

  /** The graph in memory. */
  public SignedGraph<Integer> toGraph() {
    return SignedGraph.fromEdges(IntStream.range(0, vertexCount).boxed().toList(), this);
  }

  @Override
  public int size() {
    return pairs.length;
  }

  @Override
  public int source(int edge) {
    return (int) (pairs[edge] >> 32);
  }

  @Override
  public int target(int edge) {
    return (int) pairs[edge];
  }

  @Override
  public double positive(int edge) {
    return Math.max(weights[edge], 0) / (double) MILLION;
  }

  @Override
  public double negative(int edge) {
    return Math.max(-weights[edge], 0) / (double) MILLION;
  }
}
