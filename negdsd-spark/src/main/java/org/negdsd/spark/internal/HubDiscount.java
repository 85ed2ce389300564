package org.negdsd.spark.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.pow;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.when;

import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The weights of {@link SignedGraph#discountHubs}, on the cluster. Each vertex's factor is worked
 * out once and stored, so the graph that the bound is about does not depend on the order of a sum.
 */
public final class HubDiscount {
  /** No factor may fall below e to minus this power, or products of two could underflow. */
  private static final double MAX_EXPONENT = 300;

  /** Far more than the products round away, so that it covers the rounding of one JVM too. */
  private static final double ROUNDING = 0x1p-44;

  private static final String STRENGTH = "strength";
  private static final String FACTOR = "factor";

  private HubDiscount() {}

  public static Pairs apply(Pairs pairs, double power) {
    if (power == 0) {
      return pairs;
    }
    Cluster cluster = pairs.cluster();
    Snapshot strengths =
        cluster.store(
            pairs
                .rows()
                .where(isDiscounted().and(size().gt(0)))
                .select(explode(array(Pairs.LOW, Pairs.HIGH)).as(Ids.ID), size().as(STRENGTH))
                .groupBy(Ids.ID)
                .agg(sum(STRENGTH).as(STRENGTH)));
    Row totals =
        cluster.call(strengths.rows().agg(count(lit(1)), sum(STRENGTH), max(STRENGTH))::head);
    long vertices = totals.getLong(0);
    if (vertices == 0) {
      return pairs;
    }
    double total = totals.getDouble(1);
    double greatest = MAX_EXPONENT / Math.log1p(totals.getDouble(2) / total * vertices);
    checkArgument(
        power <= greatest,
        "the power that discounts hubs is %s, but on this graph weights underflow above %s",
        power,
        Math.floor(greatest));

    // In units of the mean, which the common factor undoes, so that nothing overflows.
    Dataset<Row> factors =
        strengths
            .rows()
            .select(
                col(Ids.ID), pow(col(STRENGTH).divide(total).multiply(vertices).plus(1.0), -power));
    Snapshot joined =
        cluster.store(withFactors(pairs.rows(), factors, cluster.mayBroadcast(vertices)));
    double kept =
        cluster
            .call(
                joined
                        .rows()
                        .where(isDiscounted())
                        .agg(sum(size().divide(total / 2).multiply(col(FACTOR))))
                    ::head)
            .getDouble(0);
    Pairs discounted =
        Pairs.stored(
            cluster,
            pairs.ids(),
            joined
                .rows()
                .select(
                    col(Pairs.LOW),
                    col(Pairs.HIGH),
                    scaled(Pairs.POSITIVE, 1 / kept),
                    scaled(Pairs.NEGATIVE, 1 / kept),
                    when(isDiscounted(), col(Pairs.SLACK).plus(ROUNDING))
                        .otherwise(col(Pairs.SLACK))
                        .as(Pairs.SLACK)));
    checkArgument(
        Double.isFinite(discounted.positiveWeight()),
        "the discounted weights overflow; scale them down");
    cluster.keepOnly(discounted);
    return discounted;
  }

  /** Loops and forbidden pairs stay as they are. */
  private static Column isDiscounted() {
    return col(Pairs.LOW)
        .notEqual(col(Pairs.HIGH))
        .and(col(Pairs.NEGATIVE).lt(Double.POSITIVE_INFINITY));
  }

  private static Column size() {
    return abs(col(Pairs.POSITIVE).minus(col(Pairs.NEGATIVE)));
  }

  /** A vertex without strength has the factor 1. Spark's adaptive joins split the rows of a hub. */
  private static Dataset<Row> withFactors(Dataset<Row> pairs, Dataset<Row> factors, boolean few) {
    Dataset<Row> rows = pairs;
    Column product = lit(1.0);
    for (String end : List.of(Pairs.LOW, Pairs.HIGH)) {
      Dataset<Row> own = factors.toDF(end + Ids.ID, end + FACTOR);
      rows =
          rows.join(
              few ? broadcast(own) : own.hint("merge"),
              col(end).equalTo(col(end + Ids.ID)),
              "left");
      product = product.multiply(coalesce(col(end + FACTOR), lit(1.0)));
    }
    return rows.select(
        col(Pairs.LOW),
        col(Pairs.HIGH),
        col(Pairs.POSITIVE),
        col(Pairs.NEGATIVE),
        col(Pairs.SLACK),
        product.as(FACTOR));
  }

  /** No weight may become zero. */
  private static Column scaled(String weight, double restore) {
    Column old = col(weight);
    return when(
            isDiscounted().and(old.gt(0)),
            greatest(old.multiply(col(FACTOR).multiply(restore)), lit(Double.MIN_VALUE)))
        .otherwise(old)
        .as(weight);
  }
}
