package org.negdsd.spark.internal;

import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkContext;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.execution.LogicalRDD;
import org.apache.spark.storage.StorageLevel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A table cut off from the plan that made it, so that plans do not grow with the rounds. The first
 * job that reads it stores it.
 */
final class Snapshot {
  private static final Logger LOG = LoggerFactory.getLogger(Snapshot.class);

  /** The heap is left to the shuffles, and the system's file cache serves the reads. */
  private static final StorageLevel STORAGE = StorageLevel.DISK_ONLY();

  private final Dataset<Row> rows;
  private final RDD<?> stored;

  /** Lazy, since an eager checkpoint that is cancelled leaves no handle to release it by. */
  Snapshot(Dataset<Row> plan) {
    boolean reliable = plan.sparkSession().sparkContext().getCheckpointDir().isDefined();
    rows = reliable ? plan.checkpoint(false) : plan.localCheckpoint(false, STORAGE);
    stored = ((LogicalRDD) rows.queryExecution().logical()).rdd();
    if (reliable) {
      // Else Spark works the table out a second time to write it.
      stored.persist(STORAGE);
    }
  }

  Dataset<Row> rows() {
    return rows;
  }

  void release() {
    SparkContext context = stored.context();
    if (context.isStopped()) {
      return;
    }
    // RDD.unpersist does the same, but logs a warning for every checkpoint.
    context.unpersistRDD(stored.id(), false);
    if (stored.getCheckpointFile().isDefined()) {
      Path folder = new Path(stored.getCheckpointFile().get());
      try {
        folder.getFileSystem(context.hadoopConfiguration()).delete(folder, true);
      } catch (IOException e) {
        LOG.warn("could not delete the checkpoint {}", folder, e);
      }
    }
  }
}
