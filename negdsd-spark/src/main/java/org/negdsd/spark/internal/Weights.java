package org.negdsd.spark.internal;

import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.lit;

import org.apache.spark.sql.Column;

/**
 * What a row adds to a group that holds both its ends, and what it takes. Both are zero or more.
 */
public record Weights(Column positive, Column negative) {
  /** The parts of one signed weight. */
  public static Weights signed(Column weight) {
    return new Weights(greatest(weight, lit(0.0)), greatest(lit(0.0).minus(weight), lit(0.0)));
  }
}
