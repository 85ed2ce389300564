package org.negdsd.spark;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.negdsd.DenseSubgraph;
import org.negdsd.graph.SignedGraph;
import org.negdsd.spark.internal.EdgeInput;
import org.negdsd.spark.internal.HubDiscount;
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
  private final double hubPower;
  private final Objective.Density objective;

  private SparkDenseSubgraph(
      Dataset<Row> edges,
      Settings settings,
      Function<EdgeInput, Column> weight,
      double hubPower,
      Objective.Density objective) {
    super(edges, settings);
    this.weight = weight;
    this.hubPower = hubPower;
    this.objective = objective;
  }

  /** Starts a query on a table with a row for each edge. */
  public static SparkDenseSubgraph of(Dataset<Row> edges) {
    return new SparkDenseSubgraph(
        edges,
        new Settings(),
        input -> input.columnOrOne("weight", "weight(%s)"),
        0,
        new Objective.Density(0));
  }

  /** Names the column of the signed weights. */
  public SparkDenseSubgraph weight(String column) {
    checkNotNull(column, "column");
    return new SparkDenseSubgraph(
        edges, settings, input -> input.column(column, "weight(name)"), hubPower, objective);
  }

  /** Weighs each row by an expression of your own. */
  public SparkDenseSubgraph weight(Column signed) {
    checkNotNull(signed, "signed");
    return new SparkDenseSubgraph(edges, settings, input -> signed, hubPower, objective);
  }

  /**
   * Counts the edges of busy vertices for less, as {@link SignedGraph#discountHubs} does. The whole
   * table is discounted before any other option applies, in three more passes over its pairs.
   */
  public SparkDenseSubgraph discountHubs(double power) {
    // Refuses the powers that one JVM refuses.
    checkNotNull(Group.NONE.subgraph().discountHubs(power));
    return new SparkDenseSubgraph(edges, settings, weight, power, objective);
  }

  /** Charges every pair of members, as {@link DenseSubgraph#pairPenalty} does. */
  public SparkDenseSubgraph pairPenalty(double penalty) {
    return new SparkDenseSubgraph(
        edges, settings, weight, hubPower, new Objective.Density(penalty));
  }

  @Override
  Reading<SparkResult> read(EdgeInput input) {
    return new Reading<>(
        Weights.signed(input.number("weight", weight.apply(input))),
        objective,
        cluster -> {},
        pairs -> HubDiscount.apply(pairs, hubPower),
        answer -> new SparkResult(answer, input));
  }

  @Override
  SparkDenseSubgraph with(Settings newSettings) {
    return new SparkDenseSubgraph(edges, newSettings, weight, hubPower, objective);
  }
}
