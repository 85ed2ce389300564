package org.negdsd.spark.internal;

import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.spark_partition_id;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.negdsd.spark.LocalSpark;

/** Where the rows of a hub go when the survivors are too many to broadcast. */
class JoinsTest {
  private static final int LEAVES = 8000;

  @Test
  void spreadsAHubOverTheTasksAndKeepsEachRowOnce() {
    SparkSession spark = LocalSpark.session().newSession();
    spark.conf().set("spark.sql.shuffle.partitions", 16);
    try (Cluster cluster = new Cluster(spark, Duration.ofDays(1), 0)) {
      EdgeInput input =
          new EdgeInput(spark.range(1, LEAVES + 1).selectExpr("0 src", "id dst"), "src", "dst");
      Pairs star = Pairs.of(cluster, input, Weights.signed(lit(1.0)));
      Dataset<Row> kept =
          new Joins(star, spark.range(LEAVES).toDF(), LEAVES)
              .matching(star.rows(), Pairs.LOW, Pairs.HIGH);
      List<Long> rowsByTask =
          kept.groupBy(spark_partition_id()).count().collectAsList().stream()
              .map(row -> row.getLong(1))
              .toList();
      assertThat(rowsByTask.stream().mapToLong(Long::longValue).sum()).isEqualTo(LEAVES);
      assertThat(rowsByTask).allMatch(rows -> rows < LEAVES / 4);
    }
  }
}
