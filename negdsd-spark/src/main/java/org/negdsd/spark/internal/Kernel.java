package org.negdsd.spark.internal;

import static org.apache.spark.sql.functions.col;

import com.google.common.base.Suppliers;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Collection;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;

/** A small graph on the driver, in an order that does not depend on how Spark had spread it. */
public final class Kernel {
  private static final int ROWS_PER_FETCH = 250_000;

  private final IntArrayList lows = new IntArrayList();
  private final IntArrayList highs = new IntArrayList();
  private final DoubleArrayList positives = new DoubleArrayList();
  private final DoubleArrayList negatives = new DoubleArrayList();
  private final DoubleArrayList slacks = new DoubleArrayList();
  private final List<String> vertices;
  private final int[] order;
  private final Supplier<SignedGraph<String>> graph =
      Suppliers.memoize(() -> build(positives::getDouble, negatives::getDouble));

  /** All the pairs and their ends, and these vertices too. */
  public static Kernel whole(Pairs pairs, Collection<String> more) {
    return new Kernel(pairs, pairs.rows(), pairs.size(), more);
  }

  /** As {@link #whole}, without the pairs of weight zero. */
  public static Kernel ofEdges(Pairs pairs, Collection<String> more) {
    return new Kernel(pairs, pairs.rows().where(Pairs.hasWeight()), pairs.edges(), more);
  }

  Kernel(Pairs origin, Dataset<Row> rows, long size, Collection<String> more) {
    Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
    more.forEach(name -> number(numbers, name));
    Dataset<Row> batches =
        rows.select(Pairs.LOW, Pairs.HIGH, Pairs.POSITIVE, Pairs.NEGATIVE, Pairs.SLACK)
            .repartition((int) (size / ROWS_PER_FETCH) + 1, col(Pairs.LOW), col(Pairs.HIGH));
    vertices =
        origin
            .cluster()
            .call(
                () -> {
                  batches.toLocalIterator().forEachRemaining(row -> add(row, numbers));
                  return numbers.keySet().stream().sorted(origin.ids().order()).toList();
                });
    int[] places = new int[vertices.size()];
    for (int place = 0; place < places.length; place++) {
      places[numbers.getInt(vertices.get(place))] = place;
    }
    order = IntStream.range(0, lows.size()).toArray();
    for (int edge : order) {
      lows.set(edge, places[lows.getInt(edge)]);
      highs.set(edge, places[highs.getInt(edge)]);
    }
    IntArrays.radixSortIndirect(order, lows.toIntArray(), highs.toIntArray(), false);
  }

  private static int number(Object2IntOpenHashMap<String> numbers, String name) {
    int number = numbers.getOrDefault(name, numbers.size());
    numbers.put(name, number);
    return number;
  }

  private void add(Row row, Object2IntOpenHashMap<String> numbers) {
    lows.add(number(numbers, row.get(0).toString()));
    highs.add(number(numbers, row.get(1).toString()));
    positives.add(row.getDouble(2));
    negatives.add(row.getDouble(3));
    slacks.add(row.getDouble(4));
  }

  /** With the weights as Spark added them up. */
  public SignedGraph<String> graph() {
    return graph.get();
  }

  /**
   * A graph to take bounds from: no set is truly denser than it is there, plus the allowance.
   *
   * @param graph has the same ties as the kernel
   */
  public record Generous(SignedGraph<String> graph, double allowance) {
    /** Turns a bound on the graph into one on the kernel. */
    public double widen(double bound) {
      return allowance == 0 || Double.isInfinite(bound) ? bound : Math.nextUp(bound + allowance);
    }
  }

  /**
   * Moves each sum that may be off to the safe side, unless that would turn its pair into a tie.
   */
  public Generous generous(Objective objective) {
    if (slacks.doubleStream().allMatch(slack -> slack == 0)) {
      return new Generous(graph(), 0);
    }
    double[] positive = positives.toDoubleArray();
    double[] negative = negatives.toDoubleArray();
    double allowance = 0;
    for (int edge : order) {
      double up = positive[edge] * (1 + slacks.getDouble(edge));
      double down = negative[edge] * (1 - slacks.getDouble(edge));
      if (objective.netsTies() && positive[edge] <= negative[edge] && up > down) {
        allowance =
            Math.nextUp(allowance + Math.nextUp(up - down) + (negative[edge] - positive[edge]));
      } else {
        positive[edge] = up;
        negative[edge] = down;
      }
    }
    return new Generous(build(edge -> positive[edge], edge -> negative[edge]), 2 * allowance);
  }

  private SignedGraph<String> build(IntToDoubleFunction positive, IntToDoubleFunction negative) {
    return SignedGraph.fromEdges(
        vertices,
        IndexedEdges.of(
            order.length,
            i -> lows.getInt(order[i]),
            i -> highs.getInt(order[i]),
            i -> positive.applyAsDouble(order[i]),
            i -> negative.applyAsDouble(order[i])));
  }
}
