package org.negdsd.spark.internal;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.pmod;
import static org.apache.spark.sql.functions.sequence;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.functions.xxhash64;

import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Keeps the rows that have an end in a set of vertices, without giving a hub's rows to one task.
 */
final class Joins {
  /** A vertex is heavy from an eighth of a task's fair share of the rows: 50 of 400 in a sample. */
  private static final int SAMPLED_PER_TASK = 400;

  private static final int HEAVY_HITS = 50;
  private static final int MAX_SALTS = 1024;
  private static final String SALT = "salt";

  private final Dataset<Row> vertices;
  private final boolean few;
  private final int salts;

  /** About 16 for each task at most, whatever the size of the graph. */
  private final List<Object> heavy;

  /** For rows that are drawn from these pairs. */
  Joins(Pairs pairs, Dataset<Row> vertices, long vertexCount) {
    this.vertices = vertices;
    few = pairs.cluster().mayBroadcast(vertexCount);
    int tasks = vertices.sparkSession().sessionState().conf().numShufflePartitions();
    salts = (int) Math.min(MAX_SALTS, 8L * tasks);
    heavy = few ? List.of() : heavy(pairs, tasks);
  }

  private static List<Object> heavy(Pairs pairs, int tasks) {
    double share = Math.min(1, (double) SAMPLED_PER_TASK * tasks / Math.max(1, pairs.size()));
    Dataset<Row> frequent =
        pairs
            .rows()
            .sample(share, 1)
            .select(explode(array(Pairs.LOW, Pairs.HIGH)).as(Ids.ID))
            .groupBy(Ids.ID)
            .count()
            .where(col("count").geq(HEAVY_HITS));
    return pairs.cluster().call(frequent::collectAsList).stream().map(row -> row.get(0)).toList();
  }

  /** A heavy vertex's rows are spread by their other end, and it is copied to meet them all. */
  Dataset<Row> matching(Dataset<Row> rows, String end, String otherEnd) {
    Column same = col(end).equalTo(col(Ids.ID));
    if (few) {
      return rows.join(broadcast(vertices), same, "left_semi");
    }
    Column copies = when(col(Ids.ID).isInCollection(heavy), salts - 1L).otherwise(0L);
    Dataset<Row> salted = vertices.select(col(Ids.ID), explode(sequence(lit(0L), copies)).as(SALT));
    Column salt =
        when(col(end).isInCollection(heavy), pmod(xxhash64(col(otherEnd)), lit(salts)))
            .otherwise(0L);
    // The hint keeps Spark from broadcasting on a wrong guess at the size.
    return rows.join(salted.hint("merge"), same.and(salt.equalTo(col(SALT))), "left_semi");
  }
}
