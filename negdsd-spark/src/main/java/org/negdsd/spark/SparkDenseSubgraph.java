package org.negdsd.spark;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.negdsd.DenseSubgraph;
import org.negdsd.spark.internal.EdgeInput;
import org.negdsd.spark.internal.Objective;
import org.negdsd.spark.internal.Weights;

/**
 * Finds the densest group of a signed graph in a Spark table, as {@link DenseSubgraph} does in one
 * JVM.
 *
 * <pre>{@code
 * SparkResult best = SparkDenseSubgraph.of(edges).run();
 * List<SparkResult> rings = SparkDenseSubgraph.of(payments)
 *     .ends("payer", "payee").weight(expr("amount - 10 * disputed")).maxSize(50).top(5);
 * }</pre>
 *
 * <p>The columns are {@code src}, {@code dst} and {@code weight} by default. A table with no other
 * numbers than its ends has weights of 1. The rows of a pair add up, in either direction; a loop
 * counts once; and a weight of negative infinity forbids its pair. {@link SparkQuery} has the
 * shared options and the thread contract.
 */
public final class SparkDenseSubgraph extends SparkQuery<SparkResult, SparkDenseSubgraph> {
  private final Function<EdgeInput, Column> weight;

  private SparkDenseSubgraph(
      Dataset<Row> edges, Settings settings, Function<EdgeInput, Column> weight) {
    super(edges, settings);
    this.weight = weight;
  }

  /** Starts a query on a table with a row for each edge. */
  public static SparkDenseSubgraph of(Dataset<Row> edges) {
    return new SparkDenseSubgraph(
        edges, new Settings(), input -> input.columnOrOne("weight", "weight(%s)"));
  }

  /** Names the column of the signed weights. */
  public SparkDenseSubgraph weight(String column) {
    checkNotNull(column, "column");
    return new SparkDenseSubgraph(edges, settings, input -> input.column(column, "weight(name)"));
  }

  /** Weighs each row by an expression of your own. */
  public SparkDenseSubgraph weight(Column signed) {
    checkNotNull(signed, "signed");
    return new SparkDenseSubgraph(edges, settings, input -> signed);
  }

  @Override
  Reading<SparkResult> read(EdgeInput input) {
    return new Reading<>(
        Weights.signed(input.number("weight", weight.apply(input))),
        new Objective.Density(),
        cluster -> {},
        answer -> new SparkResult(answer, input));
  }

  @Override
  SparkDenseSubgraph with(Settings newSettings) {
    return new SparkDenseSubgraph(edges, newSettings, weight);
  }
}
