package org.negdsd.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.sum;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.negdsd.spark.internal.EdgeInput;

/**
 * A group of a multilayer graph in a Spark table. Its negative weight is the penalty that it pays.
 * Immutable and safe to share between threads.
 */
public final class SparkExclusionResult extends SparkResult {
  private final EdgeInput input;
  private final Column layer;
  private final Column weight;

  SparkExclusionResult(Group.Answer answer, EdgeInput input, Column layer, Column weight) {
    super(answer, input);
    this.input = input;
    this.layer = layer;
    this.weight = weight;
  }

  /**
   * A row for each layer that has an edge inside the group, ignored layers too: the {@code layer}
   * as text, the number of its {@code edges}, the sum of their own {@code weight}, and that sum per
   * member as {@code density}. An action on it reads your table.
   */
  public Dataset<Row> layersFrame() {
    return input
        .cellsAmong(vertices())
        .groupBy(layer.as("layer"))
        .agg(count(lit(1)).as("edges"), sum(weight).as("weight"))
        .withColumn("density", col("weight").divide(Math.max(1, size())));
  }
}
