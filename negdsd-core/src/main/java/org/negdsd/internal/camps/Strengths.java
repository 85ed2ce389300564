package org.negdsd.internal.camps;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.negdsd.internal.math.Selection;
import org.negdsd.internal.problem.Constraints;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/**
 * The most that each vertex can add to two camps: its loop, its positive weights, and H times its
 * negative ones. That is the degree of the degree rule, on the graph before it is doubled.
 */
final class Strengths {
  private final Rows rows;
  private final Constraints constraints;
  private final double hostility;
  private final int[] free;
  private final double[] strength;

  Strengths(Problem problem, double hostility, LongConsumer checkpoint) {
    rows = problem.rows;
    constraints = problem.constraints;
    this.hostility = hostility;
    free = constraints.free();
    strength = new double[rows.size];
    for (int v : constraints.withRequired(free)) {
      double hostile = -rows.negativeSum(v);
      if (hostile == Double.POSITIVE_INFINITY) {
        hostile =
            -IntStream.range(rows.split[v], rows.start[v + 1])
                .mapToDouble(rows::weight)
                .filter(Double::isFinite)
                .sum();
      }
      strength[v] = withLoop(v, rows.positiveSum(v) + Up.multiply(hostility, hostile));
      checkpoint.accept(1);
    }
  }

  /** The margin covers the rounding of the terms, of their sum and of every later subtraction. */
  private double withLoop(int v, double edges) {
    return Up.add(Up.ofSum(edges, 4 * rows.length(v)), rows.loop(v, 1));
  }

  private double gain(double weight) {
    return weight > 0
        ? weight
        : weight == Double.NEGATIVE_INFINITY ? 0 : Up.multiply(hostility, -weight);
  }

  /** No two camps are worth more. */
  double greatest() {
    return Arrays.stream(constraints.withRequired(free))
        .mapToDouble(v -> strength[v])
        .max()
        .orElseThrow();
  }

  int strongest(int[] vertices) {
    return Arrays.stream(vertices)
        .reduce((a, b) -> strength[b] > strength[a] ? b : a)
        .orElseThrow();
  }

  /** So many of the strongest free vertices, or all. */
  int[] hubs(int wanted) {
    if (wanted >= free.length) {
      return free;
    }
    double[] all = Arrays.stream(free).mapToDouble(v -> strength[v]).toArray();
    return Arrays.stream(Selection.greatest(all, wanted)).map(place -> free[place]).toArray();
  }

  /** Those of these free vertices that camps above the price need, if these are enough for them. */
  int[] survivors(int[] candidates, double price, LongConsumer checkpoint) {
    int[] strong = Arrays.stream(candidates).filter(v -> strength[v] > price).toArray();
    boolean[] alive = new boolean[rows.size];
    Arrays.stream(constraints.withRequired(strong)).forEach(v -> alive[v] = true);
    double[] surplus = new double[rows.size];
    Arrays.fill(surplus, Double.POSITIVE_INFINITY);
    IntArrayList doomed = new IntArrayList();
    for (int v : strong) {
      double edges = 0;
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        edges += alive[rows.target[i]] ? gain(rows.weight(i)) : 0;
      }
      charge(v, Up.add(withLoop(v, edges), -price), surplus, doomed);
      checkpoint.accept(rows.length(v) / 4 + 1L);
    }
    while (!doomed.isEmpty()) {
      int v = doomed.popInt();
      alive[v] = false;
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        int u = rows.target[i];
        if (alive[u]) {
          charge(u, surplus[u] - gain(rows.weight(i)), surplus, doomed);
        }
      }
      checkpoint.accept(rows.length(v) / 4 + 1L);
    }
    return Arrays.stream(strong).filter(v -> alive[v]).toArray();
  }

  private static void charge(int v, double left, double[] surplus, IntArrayList doomed) {
    surplus[v] = left > 0 ? left : Double.POSITIVE_INFINITY;
    if (left <= 0) {
      doomed.add(v);
    }
  }

  /** The entries that lead from one of these vertices to another. */
  long entriesAmong(int[] vertices, LongConsumer checkpoint) {
    boolean[] inside = new boolean[rows.size];
    Arrays.stream(vertices).forEach(v -> inside[v] = true);
    long count = 0;
    for (int v : vertices) {
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        count += inside[rows.target[i]] ? 1 : 0;
      }
      checkpoint.accept(rows.length(v) / 8 + 1L);
    }
    return count;
  }
}
