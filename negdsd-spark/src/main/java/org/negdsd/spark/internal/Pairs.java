package org.negdsd.spark.internal;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.bool_and;
import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.rint;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.when;

import com.google.common.primitives.Ints;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * A graph on the cluster: a row for each pair, with the sum of its positive weights, that of its
 * negative ones, and the share by which either sum may be off.
 */
public final class Pairs {
  static final String LOW = "low";
  static final String HIGH = "high";
  static final String POSITIVE = "positive";
  static final String NEGATIVE = "negative";
  static final String SLACK = "slack";

  /** Multiples of 2^-10 add up without rounding while their sum stays below this. */
  private static final double EXACT_SUM = 0x1p42;

  private static final long ROWS_PER_TASK = 1_000_000;

  private final Cluster cluster;
  private final Ids ids;
  private final Snapshot snapshot;
  private final Dataset<Row> rows;
  private final long size;
  private final long edges;
  private final double positiveWeight;

  private Pairs(Cluster cluster, Ids ids, Snapshot snapshot, Dataset<Row> rows) {
    this.cluster = cluster;
    this.ids = ids;
    this.snapshot = snapshot;
    this.rows = rows;
    Row totals =
        cluster.call(
            () ->
                rows.agg(count(lit(1)), count_if(hasWeight()), coalesce(sum(POSITIVE), lit(0.0)))
                    .head());
    size = totals.getLong(0);
    edges = totals.getLong(1);
    positiveWeight = totals.getDouble(2);
  }

  static Pairs stored(Cluster cluster, Ids ids, Dataset<Row> plan) {
    Snapshot snapshot = cluster.store(plan);
    return new Pairs(cluster, ids, snapshot, snapshot.rows());
  }

  /**
   * Adds up the rows of each pair. In any order, a sum of k terms of one sign is off by less than k
   * · 2^-53 of itself. Twice that also covers the rounding of the correction.
   */
  public static Pairs of(Cluster cluster, EdgeInput input, Weights weights) {
    Dataset<Row> sums =
        input
            .weighed(weights)
            .groupBy(LOW, HIGH)
            .agg(
                sum(POSITIVE).as(POSITIVE),
                sum(NEGATIVE).as(NEGATIVE),
                greatest(count_if(col(POSITIVE).gt(0)), count_if(col(NEGATIVE).gt(0))).as("terms"),
                bool_and(isCoarse(POSITIVE).and(isCoarse(NEGATIVE))).as("coarse"));
    Column exact =
        col("terms")
            .leq(1)
            .or(col("coarse").and(col(POSITIVE).lt(EXACT_SUM)).and(col(NEGATIVE).lt(EXACT_SUM)));
    Pairs pairs =
        stored(
            cluster,
            input.ids(),
            sums.select(
                col(LOW),
                col(HIGH),
                col(POSITIVE),
                col(NEGATIVE),
                when(exact, 0.0).otherwise(col("terms").multiply(0x1p-52)).as(SLACK)));
    if (Double.isNaN(pairs.positiveWeight)) {
      throw input.refusal(cluster, weights);
    }
    return pairs;
  }

  private static Column isCoarse(String weight) {
    Column units = col(weight).multiply(0x1p10);
    return rint(units).equalTo(units);
  }

  /** A pair of weight zero only says that its ends exist. */
  static Column hasWeight() {
    return col(POSITIVE).notEqual(0.0).or(col(NEGATIVE).notEqual(0.0));
  }

  /** The number of rows. */
  public long size() {
    return size;
  }

  /** The number of rows that have a weight. */
  public long edges() {
    return edges;
  }

  /** About the sum of all positive weights. */
  double positiveWeight() {
    return positiveWeight;
  }

  Dataset<Row> rows() {
    return rows;
  }

  Snapshot snapshot() {
    return snapshot;
  }

  Cluster cluster() {
    return cluster;
  }

  Ids ids() {
    return ids;
  }

  /** Those of the names that are vertices. */
  public Set<String> verticesAmong(Collection<String> names) {
    if (names.isEmpty()) {
      return Set.of();
    }
    Dataset<Row> found =
        rows.select(explode(array(LOW, HIGH)).as(Ids.ID))
            .join(broadcast(ids.table(names)), Ids.ID, "left_semi")
            .distinct();
    return cluster.call(() -> Ids.names(found));
  }

  /** A view without these vertices. Their edges become loops of no weight at the ends that stay. */
  public Pairs without(Set<String> names) {
    if (names.isEmpty()) {
      return this;
    }
    Dataset<Row> marked = rows;
    for (String end : List.of(LOW, HIGH)) {
      marked =
          marked.join(
              broadcast(ids.table(names).toDF(end + "Out")),
              col(end).equalTo(col(end + "Out")),
              "left");
    }
    Column lowStays = col(LOW + "Out").isNull();
    Column highStays = col(HIGH + "Out").isNull();
    Function<String, Column> ifBothStay =
        name -> when(lowStays.and(highStays), col(name)).otherwise(0.0).as(name);
    return new Pairs(
        cluster,
        ids,
        snapshot,
        marked
            .where(lowStays.or(highStays))
            .select(
                when(lowStays, col(LOW)).otherwise(col(HIGH)).as(LOW),
                when(highStays, col(HIGH)).otherwise(col(LOW)).as(HIGH),
                ifBothStay.apply(POSITIVE),
                ifBothStay.apply(NEGATIVE),
                ifBothStay.apply(SLACK)));
  }

  /** Stores the edges that have both ends in a table of so many vertices. */
  Pairs among(Dataset<Row> vertices, long vertexCount) {
    Joins joins = new Joins(this, vertices, vertexCount);
    return keep(joins.matching(joins.matching(rows.where(hasWeight()), LOW, HIGH), HIGH, LOW));
  }

  /** Stores the edges that have no end in a table that may be broadcast. */
  Pairs avoiding(Dataset<Row> few) {
    Dataset<Row> left = rows.where(hasWeight());
    for (String end : List.of(LOW, HIGH)) {
      left = left.join(broadcast(few), col(end).equalTo(col(Ids.ID)), "left_anti");
    }
    return keep(left);
  }

  /** Fewer rows get fewer tasks, or the last rounds would cost as much to start as the first. */
  private Pairs keep(Dataset<Row> plan) {
    int cores = rows.sparkSession().sparkContext().defaultParallelism();
    return stored(
        cluster, ids, plan.coalesce(Math.max(cores, Ints.saturatedCast(size / ROWS_PER_TASK))));
  }
}
